import type { OffsetMap } from '../source/offset-map.ts';
import { asciiTable } from '../util/ascii-table.ts';
import { lazy } from '../util/memoize.ts';
import type { CommentRange, ScanFault } from './declarations.ts';
import { decodeUnicodeEscapes, type Escapes } from './unicode-escapes.ts';

export type TokenKind = 'word' | 'number' | 'string' | 'symbol' | 'end';

export interface SeenComment extends CommentRange {
  readonly inBody: boolean;
}

/** Characters such as the zero-width space may stand in a name, and are no part of it (JLS 3.8). */
const IGNORABLE_CONTROLS = String.raw`\x00-\x08\x0e-\x19\x1b\x7f-\x9f`;
const IGNORABLE = String.raw`\p{Cf}${IGNORABLE_CONTROLS}`;
const ignorablesPattern = lazy(() => new RegExp(`[${IGNORABLE}]`, 'gu'));
const wordPattern = lazy(() => new RegExp(String.raw`[\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}${IGNORABLE}]+`, 'uy'));
const NUMBER = /0[xX](?:[pP][+-]|[\w.])*|(?:[eE][+-]|[\w.])+/y;
const DOTTED_WORDS = /(?:\.[a-zA-Z_$][\w$]*(?![\w$]|[^\t-\r -~])){0,64}/y;
const REST_OF_LINE = /[^\n\r]*/y;
const NEXT_MARKDOWN_LINE = /(?:\r\n?|\n)[ \t\f]*\/\/\/[^\n\r]*/y;
/** Code up to a brace, a block comment or whatever else needs a closer look. The bound keeps the matcher's stack small. */
const PLAIN_CODE = /(?:[^{}"'/]+|"[^"\\\n\r]+"|'[^'\\\n\r]'|\/\/(?!\/)[^\n\r]*){0,64}/y;
const PLAIN_STRING = /(?:[^"'\\\n\r]+|\\[^]){0,64}/y;
const CONFLICT_MARKER = '<<<<<<< ';
/** The ellipsis is one token, so that no reader takes its first dot for part of the name before it. */
const ELLIPSIS = '...';

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const CONTROL_Z = 26;
const QUOTE = 34;
const APOSTROPHE = 39;
const STAR = 42;
const DOT = 46;
const SLASH = 47;
const ZERO = 48;
const NINE = 57;
const BACKSLASH = 92;
const OPEN_BRACE = 123;
const CLOSE_BRACE = 125;

function skip(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : from;
}

function isDigit(code: number): boolean {
  return code >= ZERO && code <= NINE;
}

const IS_SPACE = asciiTable(/[ \t\n\f\r]/);
const IS_IGNORABLE = asciiTable(new RegExp(`[${IGNORABLE_CONTROLS}]`));
const IS_WORD_PART = asciiTable(/[\w$]/);

function findConflict(text: string, from: number): number {
  let at = text.indexOf(CONFLICT_MARKER, from);
  while (at >= 0 && text[at - 1] !== '\n') at = text.indexOf(CONFLICT_MARKER, at + 1);
  return at;
}

/** Gives Java's tokens one at a time, with operators as single characters. Public offsets count into the source. */
export class Lexer {
  kind: TokenKind = 'end';
  /** The text of the token. */
  value = '';
  /** The last doc comment between the token before and this one. */
  comment: SeenComment | undefined;
  readonly comments: SeenComment[] = [];
  fault: ScanFault | undefined;
  /** Whether there was a backslash outside comments and literals. */
  hasMetEscape = false;

  private readonly text: string;
  private readonly map: OffsetMap | undefined;
  private tokenStart = 0;
  private position = 0;
  private lastTokenEnd = 0;
  private conflictAt: number;
  /** The start of the last word that has more than ASCII letters and digits. */
  private unusualWordAt = -1;

  constructor(
    source: string,
    private readonly readsMarkdown = false,
    escapes: Escapes = 'all',
  ) {
    const { text, map } = decodeUnicodeEscapes(source, escapes);
    this.text = text;
    this.map = map;
    this.conflictAt = findConflict(this.text, 0);
    this.next();
  }

  get start(): number {
    return this.toSource(this.tokenStart);
  }

  get previousEnd(): number {
    return this.toSource(this.lastTokenEnd);
  }

  /** A merge-conflict marker explains whatever else went wrong, so it comes first. */
  get firstFault(): ScanFault | undefined {
    if (this.conflictAt < 0) return this.fault;
    return { message: 'merge-conflict marker', offset: this.toSource(this.conflictAt) };
  }

  // These are methods because the type checker would not expect `next` to change a field that it has narrowed.
  at(value: string): boolean {
    return this.value === value;
  }

  atWord(): boolean {
    return this.kind === 'word';
  }

  atEnd(): boolean {
    return this.kind === 'end';
  }

  accept(value: string): boolean {
    if (this.value !== value) return false;
    this.next();
    return true;
  }

  take(): string {
    const { value } = this;
    this.next();
    return value;
  }

  /** Takes a word, and with it the `.word`s that follow it without a gap, as nearly all in a dotted name do. */
  takeDotted(): string {
    const { text, position } = this;
    if (position >= text.length || text.charCodeAt(position) !== DOT) return this.take();
    this.position = skip(DOTTED_WORDS, text, position);
    this.value = this.tokenText();
    return this.take();
  }

  mark(): number {
    return this.lastTokenEnd;
  }

  reset(mark: number): void {
    this.position = mark;
    this.next();
  }

  peek(): string {
    const mark = this.mark();
    this.next();
    const { value } = this;
    this.reset(mark);
    return value;
  }

  fail(message: string, offset = this.start): void {
    this.fault ??= { message, offset };
  }

  next(): void {
    const { text } = this;
    this.lastTokenEnd = this.position;
    this.comment = undefined;
    let start = this.position;
    let code = 0;
    while (start < text.length) {
      code = text.charCodeAt(start);
      const after = code < 128 && IS_SPACE[code] ? start + 1 : code === SLASH ? this.skipComment(start, false) : start;
      if (after === start) break;
      start = after;
    }
    this.tokenStart = start;
    this.position = this.readToken(start, code);
    this.value = this.tokenText();
  }

  private tokenText(): string {
    const written = this.text.slice(this.tokenStart, this.position);
    return this.tokenStart === this.unusualWordAt ? written.replace(ignorablesPattern(), '') : written;
  }

  /** At a `{`, moves to the token after its `}`. */
  skipBlock(): void {
    const { text } = this;
    let at = this.position;
    for (let depth = 1; depth > 0;) {
      at = skip(PLAIN_CODE, text, at);
      if (at >= text.length) {
        this.fail('this brace is never closed');
        break;
      }
      const code = text.charCodeAt(at);
      if (code === SLASH) at = Math.max(this.skipComment(at, true), at + 1);
      else if (code === QUOTE || code === APOSTROPHE) at = this.skipLiteral(at);
      else {
        depth += code === OPEN_BRACE ? 1 : code === CLOSE_BRACE ? -1 : 0;
        at++;
      }
    }
    this.position = at;
    this.next();
  }

  /** The text from a mark to the end of the last token that was passed. */
  textSince(mark: number): string {
    return this.text.slice(mark, this.lastTokenEnd);
  }

  private readToken(start: number, code: number): number {
    const { text } = this;
    if (start >= text.length || code === CONTROL_Z) {
      this.kind = 'end';
      return start;
    }
    if (code === QUOTE || code === APOSTROPHE) {
      this.kind = 'string';
      return this.skipLiteral(start);
    }
    if (code <= NINE && isDigit(code === DOT ? text.charCodeAt(start + 1) : code)) {
      this.kind = 'number';
      return skip(NUMBER, text, start);
    }
    if (code === DOT && text.startsWith(ELLIPSIS, start)) {
      this.kind = 'symbol';
      return start + ELLIPSIS.length;
    }
    let end = start;
    let next = code;
    while (next < 128 && IS_WORD_PART[next] && ++end < text.length) next = text.charCodeAt(end);
    if (next === BACKSLASH) this.hasMetEscape = true;
    if (next > 127 || (end > start && IS_IGNORABLE[next])) {
      end = skip(wordPattern(), text, end);
      this.unusualWordAt = start;
    }
    this.kind = end > start ? 'word' : 'symbol';
    return end > start ? end : start + 1;
  }

  /** The lexer stays where it is if the slash begins no comment. */
  private skipComment(start: number, inBody: boolean): number {
    const { text } = this;
    const second = text.charCodeAt(start + 1);
    if (second === SLASH) {
      let end = skip(REST_OF_LINE, text, start);
      if (!this.readsMarkdown || text.charCodeAt(start + 2) !== SLASH) return end;
      for (let more; (more = skip(NEXT_MARKDOWN_LINE, text, end)) > end;) end = more;
      this.seeComment(start, end, 'markdown', inBody);
      return end;
    }
    if (second !== STAR) return start;
    const close = text.indexOf('*/', start + 2);
    if (close < 0) {
      this.fail('this comment is never closed', this.toSource(start));
      return text.length;
    }
    if (text.charCodeAt(start + 2) === STAR) this.seeComment(start, close + 2, 'traditional', inBody);
    return close + 2;
  }

  private seeComment(start: number, end: number, style: CommentRange['style'], inBody: boolean): void {
    this.comment = { start: this.toSource(start), end: this.toSource(end), style, inBody };
    // After a reset the same comments come by again.
    if (this.comment.start > (this.comments.at(-1)?.start ?? -1)) this.comments.push(this.comment);
  }

  private skipLiteral(start: number): number {
    const { text } = this;
    if (text.startsWith('"""', start)) return this.skipTextBlock(start);
    const quote = text.charCodeAt(start);
    for (let at = start + 1; ; at++) {
      at = skip(PLAIN_STRING, text, at);
      const code = text.charCodeAt(at);
      if (code === quote) return at + 1;
      if (code === BACKSLASH) at++;
      else if (at >= text.length || code === LINE_FEED || code === CARRIAGE_RETURN) {
        this.fail(`this ${quote === QUOTE ? 'string' : 'character'} is never closed`, this.toSource(start));
        return Math.min(at, text.length);
      }
    }
  }

  private skipTextBlock(start: number): number {
    const { text } = this;
    const escapeOrEnd = /\\[^]|"""/g;
    escapeOrEnd.lastIndex = start + 3;
    for (let match; (match = escapeOrEnd.exec(text));) {
      if (match[0] !== '"""') continue;
      const end = escapeOrEnd.lastIndex;
      if (this.conflictAt > start && this.conflictAt < end) this.conflictAt = findConflict(text, end);
      return end;
    }
    this.fail('this text block is never closed', this.toSource(start));
    return text.length;
  }

  private toSource(offset: number): number {
    return this.map ? this.map.toOriginal(offset) : offset;
  }
}
