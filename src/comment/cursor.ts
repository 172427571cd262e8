import { asciiTable, endOfRun } from '../util/ascii-table.ts';
import type { FaultKind } from './doc-tree.ts';

/** `Character.isWhitespace`, which leaves out the no-break spaces. */
export const JAVA_SPACE = '\\t-\\r\\x1c-\\x20\\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000';
export const VISIBLE = new RegExp(`[^${JAVA_SPACE}]`);

/** An `@` that is the first thing on its line. */
export const BLOCK_TAG_AT = '@(?<=(?:^|\\n)[ \\t]*@)';
/** `@@` and `@*` where a block tag could begin, and `@/` after a star. */
export const ESCAPE = `${BLOCK_TAG_AT}[@*]|@(?<=\\*@)/`;

/** `Character.isIdentifierIgnorable`. */
const IGNORABLE = '\\0-\\x08\\x0e-\\x1b\\x7f-\\x9f\\p{Cf}';

const LINE_FEED = 10;
const SPACES = new RegExp(`[${JAVA_SPACE}]*`, 'y');
const ASCII_SPACE = asciiTable(new RegExp(`[${JAVA_SPACE}]`));
const SPACE_OR_TAB = asciiTable(/[ \t]/);
const AT_BLOCK_TAG = new RegExp(BLOCK_TAG_AT, 'y');
const BRACE = /[{}]/g;

/** A kind of name. Patterns with Unicode classes are slow to compile, so they wait until a name needs them. */
export interface NamePattern {
  readonly asciiFirst: Uint8Array;
  readonly asciiRest: Uint8Array;
  readonly unicode: () => RegExp;
}

/** Outside references javac reads names by UTF-16 unit, so that they end at a surrogate. */
export function namePattern(
  kind: 'java' | 'unicode',
  alsoInside = '',
  by: 'unit' | 'code-point' = 'unit',
): NamePattern {
  const dollar = kind === 'java' ? '$' : '';
  const first = kind === 'java' ? '\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}' : '\\p{L}\\p{Nl}';
  const rest = `${first}\\p{Pc}\\p{Nd}\\p{Mn}\\p{Mc}${IGNORABLE}${alsoInside}`;
  const among = (characters: string) => (by === 'unit' ? `[[${characters}]&&[\\0-\\uffff]]` : `[${characters}]`);
  let unicode: RegExp | undefined;
  return {
    asciiFirst: asciiTable(new RegExp(`[a-zA-Z${dollar && '_$'}]`)),
    asciiRest: asciiTable(new RegExp(`[\\w${dollar}${alsoInside}]`)),
    unicode: () => (unicode ??= new RegExp(`${among(first)}${among(rest)}*`, 'vy')),
  };
}

/** What is wrong with a fault token or a reference, and where javac points. */
export class Failure {
  constructor(
    readonly fault: FaultKind,
    /** Without it, javac points at the last visible character that it gives up. */
    readonly caret?: number,
  ) {}
}

/** A position in a text, with the moves that token patterns are made of. */
export class Cursor {
  at = 0;
  /** An `@` that javac takes for the first thing on its line, although it is not. */
  carriedAt = -1;
  /** Strings that do not occur again, so that a run of unclosed openers is not searched once for each. */
  private exhausted: Map<string, number> | undefined;
  /** Where each `{` that a search has passed is closed, or else the end of the text. Later searches jump there. */
  private closingBraces: Map<number, number> | undefined;

  constructor(readonly text: string) {}

  atEnd(): boolean {
    return this.at >= this.text.length;
  }

  /** The code of the character here. The end of the text counts as a line end. */
  private code(): number {
    return this.at < this.text.length ? this.text.charCodeAt(this.at) : LINE_FEED;
  }

  sees(expected: string): boolean {
    const { text, at } = this;
    return at < text.length && text[at] === expected[0] && (expected.length === 1 || text.startsWith(expected, at));
  }

  accept(expected: string): boolean {
    if (!this.sees(expected)) return false;
    this.at += expected.length;
    return true;
  }

  /** Moves past a match of a sticky pattern. */
  skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  /** Moves to the next match of a global pattern that matches one character, or to the end, and returns it. */
  seek(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const isFound = pattern.test(this.text);
    this.at = isFound ? pattern.lastIndex - 1 : this.text.length;
    return isFound ? this.text.charAt(this.at) : '';
  }

  skipPast(closer: string): boolean {
    if (this.at >= (this.exhausted?.get(closer) ?? Infinity)) return false;
    const index = this.text.indexOf(closer, this.at);
    if (index < 0) (this.exhausted ??= new Map()).set(closer, this.at);
    else this.at = index + closer.length;
    return index >= 0;
  }

  skipSpace(): void {
    this.at = endOfRun(ASCII_SPACE, this.text, this.at);
    if (this.code() > 127) this.skip(SPACES);
  }

  /** Moves past spaces and tabs. */
  skipBlanks(): void {
    this.at = endOfRun(SPACE_OR_TAB, this.text, this.at);
  }

  atBlockTag(): boolean {
    AT_BLOCK_TAG.lastIndex = this.at;
    return this.at === this.carriedAt || AT_BLOCK_TAG.test(this.text);
  }

  /** Moves to the `}` that closes a brace which is already open, or else to the end or to an `@` that `stop` matches. */
  seekClosingBrace(stop = BRACE): boolean {
    const open: number[] = [];
    for (let sign; (sign = this.seek(stop)) !== '' && sign !== '@'; this.at++) {
      if (sign === '{') {
        const close = stop === BRACE ? this.closingBraces?.get(this.at) : undefined;
        if (close === undefined) open.push(this.at);
        else this.at = close;
      } else if (open.length === 0) return true;
      else this.notePair(open.pop() ?? 0);
    }
    if (this.atEnd()) for (const start of open) this.notePair(start);
    return false;
  }

  private notePair(openingBrace: number): void {
    (this.closingBraces ??= new Map()).set(openingBrace, this.at);
  }

  /** Returns an empty string if no name begins here. */
  readName({ asciiFirst, asciiRest, unicode }: NamePattern): string {
    const start = this.at;
    if (asciiFirst[this.code()]) this.at = endOfRun(asciiRest, this.text, start + 1);
    const next = this.code();
    if (next >= 127 || next < 9 || (next > 13 && next < 28)) {
      this.at = start;
      this.skip(unicode());
    }
    return this.text.slice(start, this.at);
  }
}

export function trimmedEnd(text: string, start: number, end: number): number {
  let trimmed = end;
  while (trimmed > start && isBlank(text.charCodeAt(trimmed - 1))) trimmed--;
  return trimmed;
}

function isBlank(code: number): boolean {
  return code === 32 || code === 10 || code === 9 || code === 12 || code === 13;
}
