import { createToken, type CustomPatternMatcherReturn, type IToken, type ITokenConfig, Lexer } from 'chevrotain';
import { BLOCK_TAG_AT, Cursor, ESCAPE } from './cursor.ts';
import type { Content, DocComment } from './doc-tree.ts';
import { readEntity, readHtml } from './html-syntax.ts';
import { keepsLineStart } from './line-start.ts';
import { MarkdownLines } from './markdown-lines.ts';
import type { ReferenceParser } from './reference-parser.ts';
import { ANY_CHARACTER } from './start-characters.ts';
import { type BlockHead, readBlockTag, readInlineTag, type TagHead } from './tag-syntax.ts';

const category = (name: string) => createToken({ name, pattern: Lexer.NA });

// What the grammar sees. The payload of all but `InlineTagEnd` is a node of the doc tree, or the head of one.
// Plain text is what lies between them: as tokens it would double the grammar's work.
/** A node that is whole in one token: an entity, an HTML tag, an inline tag without content, or a fault. */
export const Leaf = category('Leaf');
export const InlineTagStart = category('InlineTagStart');
export const InlineTagEnd = category('InlineTagEnd');
export const BlockTagStart = category('BlockTagStart');
const CATEGORIES = [Leaf, InlineTagStart, InlineTagEnd, BlockTagStart];

const AT_ESCAPE = new RegExp(ESCAPE, 'y');
const BLOCK_TEXT_STOP = new RegExp(`[<&]|\\{(?=@)|${BLOCK_TAG_AT}|@(?<=\\*@)(?=/)`, 'g');
const INLINE_TEXT_STOP = new RegExp(`[<&{}]|(?=${ESCAPE})@`, 'g');

/** After these javac goes on to the text, however far it is indented. */
const SKIPS_TO_TEXT = ['param', 'serialField', 'spec'];

/** Gives the token's payload, `true` if it has none, or `false` if the text holds no such token here. */
type ReadToken = () => Content | BlockHead | boolean;

/** Cuts a comment's text into tokens. Its modes follow the braces, since a block tag cannot begin inside an inline tag. */
export class CommentLexer {
  readonly tokenTypes;
  private readonly lexer: Lexer;
  private cursor = new Cursor('');
  /** Chevrotain copies what it needs, so one serves for all tokens. */
  private readonly lastMatch: CustomPatternMatcherReturn = [''];
  private markdown: MarkdownLines | undefined;
  /** The token types that begin with `{@` would each read the same head. */
  private inlineHead: { readonly start: number; readonly end: number; readonly head: TagHead } | undefined;

  constructor(
    private readonly references: ReferenceParser,
    validate: boolean,
  ) {
    const token = (config: ITokenConfig, firstCharacters: ITokenConfig['start_chars_hint'], read: ReadToken) =>
      createToken({
        ...config,
        pattern: (_, offset) => this.match(offset, read),
        start_chars_hint: firstCharacters ?? [],
        line_breaks: false,
      });
    const leaves = [
      token({ name: 'Escape', categories: Leaf }, ['@'], () => this.readEscape()),
      token({ name: 'Entity', categories: Leaf }, ['&'], () => !this.markdown && readEntity(this.cursor)),
      token({ name: 'Html', categories: Leaf }, ['<'], () => !this.markdown && readHtml(this.cursor, this.skipTag)),
      token({ name: 'WholeInlineTag', categories: Leaf }, ['{'], () => this.readInline('done')),
      token({ name: 'InlineHead', categories: InlineTagStart, push_mode: 'inline' }, ['{'], () =>
        this.readInline('content'),
      ),
    ];
    const blockHead = token({ name: 'BlockHead', categories: BlockTagStart }, ['@'], () => this.readBlock());
    const blockText = token({ name: 'BlockText', group: Lexer.SKIPPED }, ANY_CHARACTER, () => this.readText(false));
    const inlineText = token({ name: 'InlineText', group: Lexer.SKIPPED }, ANY_CHARACTER, () => this.readText(true));
    const leftBrace = createToken({ name: 'LeftBrace', pattern: '{', group: Lexer.SKIPPED, push_mode: 'braces' });
    const rightBrace = createToken({ name: 'RightBrace', pattern: '}', group: Lexer.SKIPPED, pop_mode: true });
    const tagEnd = createToken({ name: 'TagEnd', pattern: '}', categories: InlineTagEnd, pop_mode: true });
    const modes = {
      block: [...leaves, blockHead, blockText],
      inline: [...leaves, leftBrace, tagEnd, inlineText],
      braces: [...leaves, leftBrace, rightBrace, inlineText],
    };
    this.tokenTypes = [...CATEGORIES, ...new Set(Object.values(modes).flat())];
    this.lexer = new Lexer(
      { modes, defaultMode: 'block' },
      { positionTracking: 'onlyOffset', ensureOptimizations: true, skipValidations: !validate },
    );
  }

  tokenize(text: string, style: DocComment['style']): IToken[] {
    this.cursor = new Cursor(text);
    this.markdown = style === 'markdown' ? new MarkdownLines(this.cursor) : undefined;
    this.inlineHead = undefined;
    return this.lexer.tokenize(text).tokens;
  }

  private match(offset: number, read: ReadToken): CustomPatternMatcherReturn | null {
    // Chevrotain's validation tries the patterns on text of its own.
    if (offset >= this.cursor.text.length) return null;
    this.cursor.at = offset;
    const payload = read();
    if (!payload) return null;
    if (payload !== true) this.carryLineStart(payload);
    this.lastMatch[0] = this.cursor.text.slice(offset, this.cursor.at);
    this.lastMatch.payload = payload;
    return this.lastMatch;
  }

  private carryLineStart(node: Content | BlockHead): void {
    const { text, at } = this.cursor;
    let next = at;
    while (next < text.length && (text[next] === ' ' || text[next] === '\t')) next++;
    if (next < text.length && text[next] === '@' && keepsLineStart(node, text.slice(node.start, at)))
      this.cursor.carriedAt = next;
  }

  private readEscape(): Content | false {
    const { cursor } = this;
    const start = cursor.at;
    const isEscape = start === this.cursor.carriedAt ? cursor.skip(/@[@*]/y) : cursor.skip(AT_ESCAPE);
    return isEscape && { kind: 'text', start, end: cursor.at };
  }

  private readText(inline: boolean): true {
    if (this.cursor.at < this.cursor.carriedAt) this.cursor.at = this.cursor.carriedAt;
    else if (this.markdown) this.markdown.skipText(inline);
    else {
      this.cursor.at += this.cursor.sees('{@') ? 2 : 1;
      this.cursor.seek(inline ? INLINE_TEXT_STOP : BLOCK_TEXT_STOP);
    }
    return true;
  }

  private readInline(follows: 'content' | 'done'): Content | false {
    const { cursor } = this;
    if (!cursor.sees('{@') || cursor.sees('{@@')) return false;
    this.markdown?.sawInlineTag();
    if (this.inlineHead?.start !== cursor.at) {
      const start = cursor.at;
      const head = readInlineTag(cursor, this.references);
      this.inlineHead = { start, end: cursor.at, head };
    }
    const { head, end } = this.inlineHead;
    cursor.at = end;
    return 'tag' in head ? head.follows === follows && head.tag : follows === 'done' && head;
  }

  private readBlock(): BlockHead | false {
    if (this.cursor.at !== this.cursor.carriedAt && !(this.markdown ?? this.cursor).atBlockTag()) return false;
    const head = readBlockTag(this.cursor, this.references);
    this.markdown?.startSection(head.kind === 'tag' && !SKIPS_TO_TEXT.includes(head.name));
    return head;
  }

  /** In an attribute's value, where only the tag's extent matters. */
  private readonly skipTag = (cursor: Cursor): Content => {
    const head = readInlineTag(cursor, this.references);
    if (!('tag' in head)) return head;
    if (head.follows === 'content' && cursor.seekClosingBrace()) head.tag.end = ++cursor.at;
    return head.tag;
  };
}
