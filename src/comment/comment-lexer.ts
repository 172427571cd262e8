import { createToken, type IToken, type TokenType } from 'chevrotain';
import { Cursor, ESCAPE } from './cursor.ts';
import type { Content, DocComment } from './doc-tree.ts';
import { readEntity, readHtml } from './html-syntax.ts';
import { keepsLineStart } from './line-start.ts';
import { MarkdownLines } from './markdown-lines.ts';
import type { ReferenceParser } from './reference-parser.ts';
import { type BlockHead, readBlockTag, readInlineTag } from './tag-syntax.ts';

// What the grammar sees. The payload of all but `InlineTagEnd` is a node of the doc tree, or the head of one.
// Plain text is what lies between them: as tokens it would double the grammar's work.
/** A node that is whole in one token: an entity, an HTML tag, an inline tag without content, or a fault. */
export const Leaf = createToken({ name: 'Leaf' });
export const InlineTagStart = createToken({ name: 'InlineTagStart' });
export const InlineTagEnd = createToken({ name: 'InlineTagEnd' });
export const BlockTagStart = createToken({ name: 'BlockTagStart' });
export const COMMENT_TOKENS = [Leaf, InlineTagStart, InlineTagEnd, BlockTagStart];

/** Its `endOffset` is that of its last character, as in Chevrotain. */
export type CommentToken = IToken & { readonly endOffset: number };

const AT_ESCAPE = new RegExp(ESCAPE, 'y');
const CARRIED_ESCAPE = /@[@*]/y;
const BLOCK_TEXT_STOP = /[<&{@]/g;
const INLINE_TEXT_STOP = /[<&{}@]/g;

/** After these javac goes on to the text, however far it is indented. */
const SKIPS_TO_TEXT = ['param', 'serialField', 'spec'];

/**
 * Cuts a comment's text into tokens. It follows the braces, since a block tag cannot begin inside an inline tag.
 * No token has a fixed pattern, so Chevrotain's own lexer would add nothing but its cost.
 */
export class CommentLexer {
  /** Of the last comment. */
  mayHaveStraySigns = false;
  private cursor = new Cursor('');
  private markdown: MarkdownLines | undefined;
  private tokens: CommentToken[] = [];
  /** The open braces, from that of the outermost inline tag on. */
  private readonly braces: ('tag' | 'text')[] = [];

  constructor(private readonly references: ReferenceParser) {}

  tokenize(text: string, style: DocComment['style']): CommentToken[] {
    const cursor = (this.cursor = new Cursor(text));
    this.markdown = style === 'markdown' ? new MarkdownLines(cursor) : undefined;
    this.tokens = [];
    this.mayHaveStraySigns = style === 'markdown';
    if (this.braces.length > 0) this.braces.length = 0;
    while (cursor.at < text.length) {
      if (!this.readMarkup(cursor.at)) this.skipText();
    }
    return this.tokens;
  }

  /** Says whether any begins here. */
  private readMarkup(start: number): boolean {
    const { cursor } = this;
    switch (cursor.text[start]) {
      case '@':
        return this.readEscape(start) || this.readBlockHead(start) || this.noteStraySign();
      case '{':
        return this.readInlineHead(start) || this.noteStraySign() || this.readLeftBrace();
      case '}':
        return this.readRightBrace(start);
      case '<':
        return !this.markdown && this.add(Leaf, start, readHtml(cursor, this.skipTag));
      case '&':
        return !this.markdown && this.add(Leaf, start, readEntity(cursor));
      default:
        return false;
    }
  }

  private noteStraySign(): false {
    this.mayHaveStraySigns = true;
    return false;
  }

  /** The token ends at the cursor. */
  private add(tokenType: TokenType, startOffset: number, payload: Content | BlockHead | undefined): true {
    if (payload) this.carryLineStart(payload);
    const endOffset = Math.min(this.cursor.at, this.cursor.text.length) - 1;
    const tokenTypeIdx = tokenType.tokenTypeIdx as number;
    this.tokens.push({ image: '', startOffset, endOffset, tokenType, tokenTypeIdx, payload });
    return true;
  }

  private carryLineStart(node: Content | BlockHead): void {
    const { text, at } = this.cursor;
    let next = at;
    while (next < text.length && (text[next] === ' ' || text[next] === '\t')) next++;
    if (next < text.length && text[next] === '@' && keepsLineStart(node, text.slice(node.start, at)))
      this.cursor.carriedAt = next;
  }

  private skipText(): void {
    const { cursor } = this;
    const isInline = this.braces.length > 0;
    if (cursor.at < cursor.carriedAt) cursor.at = cursor.carriedAt;
    else if (this.markdown) this.markdown.skipText(isInline);
    else {
      cursor.at += cursor.sees('{@') ? 2 : 1;
      cursor.seek(isInline ? INLINE_TEXT_STOP : BLOCK_TEXT_STOP);
    }
  }

  private readEscape(start: number): boolean {
    const { cursor } = this;
    // Nearly always a tag's name follows.
    if (cursor.text.charAt(start + 1) >= 'a') return false;
    this.noteStraySign();
    const isEscape = cursor.skip(start === cursor.carriedAt ? CARRIED_ESCAPE : AT_ESCAPE);
    return isEscape && this.add(Leaf, start, { kind: 'text', start, end: cursor.at });
  }

  private readBlockHead(start: number): boolean {
    const { cursor, markdown } = this;
    if (this.braces.length > 0 || (start !== cursor.carriedAt && !(markdown ?? cursor).atBlockTag())) return false;
    const head = readBlockTag(cursor, this.references);
    markdown?.startSection(head.kind === 'tag' && !SKIPS_TO_TEXT.includes(head.name));
    return this.add(BlockTagStart, start, head);
  }

  private readInlineHead(start: number): boolean {
    const { cursor } = this;
    if (!cursor.text.startsWith('{@', start) || cursor.text.startsWith('{@@', start)) return false;
    this.markdown?.sawInlineTag();
    const { follows, node } = readInlineTag(cursor, this.references);
    if (follows === 'content') this.braces.push('tag');
    return this.add(follows === 'content' ? InlineTagStart : Leaf, start, node);
  }

  private readLeftBrace(): boolean {
    if (this.braces.length === 0) return false;
    this.braces.push('text');
    this.cursor.at++;
    return true;
  }

  private readRightBrace(start: number): boolean {
    const opener = this.braces.pop();
    if (opener === undefined) return false;
    this.cursor.at++;
    return opener === 'text' || this.add(InlineTagEnd, start, undefined);
  }

  /** In an attribute's value, where only the tag's extent matters. */
  private readonly skipTag = (cursor: Cursor): Content => {
    const head = readInlineTag(cursor, this.references);
    if (head.follows === 'content' && cursor.seekClosingBrace()) head.node.end = ++cursor.at;
    return head.node;
  };
}
