import { EOF, type IToken } from 'chevrotain';
import type { CommentSyntax } from '../../dialect/jdk-capabilities.ts';
import { InputError } from '../../util/errors.ts';
import { LIMITS } from '../../util/limits.ts';
import { Cursor, Failure, trimmedEnd } from '../cursor.ts';
import type {
  Attribute,
  AttributeValue,
  Content,
  DocComment,
  DocTree,
  EndTag,
  Fault,
  Range,
  Reference,
  ReferenceTarget,
  StartTag,
  Tag,
  Word,
} from '../doc-tree.ts';
import { endOf } from '../lexer/define-token.ts';
import { standardTagsOf } from '../standard-tags.ts';

/** The indentation of Markdown code is what makes it code, so it stays in the text. */
const BEFORE_INDENTED_CODE = /(?<=^|\n)(?:[ \t\f\n]*\n)?(?=(?: {4}| {0,3}\t)[ \t]*\S)/y;

const isPre = (name: string) => name.length === 'pre'.length && name.toLowerCase() === 'pre';

/** What a production has read between a tag's name and its content. */
export type TagArguments = Partial<Pick<Tag, 'reference' | 'argument' | 'attributes'>>;

/** The opening token of a block tag, and its arguments or what is wrong with them. */
export interface BlockHead {
  readonly open: IToken;
  readonly rest: TagArguments | Failure;
}

export function tagNode(
  name: string,
  form: Tag['form'],
  { start, end }: Range,
  { reference, argument, attributes = [] }: TagArguments,
  content: readonly Content[],
): Tag {
  return { kind: 'tag', start, end, name, form, reference, argument, attributes, content };
}

export function rangeOf(first: IToken, last = first): Range {
  return { start: first.startOffset, end: endOf(last) };
}

export function wordOf(token: IToken): Word {
  return { start: token.startOffset, end: endOf(token), text: token.image };
}

export function referenceNode(token: IToken): Reference {
  const target = token.payload as ReferenceTarget;
  return { kind: 'reference', start: token.startOffset, end: endOf(token), text: token.image, target };
}

export function attributeNode(name: IToken, value: AttributeValue | undefined, last: IToken): Attribute {
  return { kind: 'attribute', start: name.startOffset, end: endOf(last), name: name.image, value };
}

/** A snippet's attribute value is plain text. Its closing quote is missing only in a snippet that is given up. */
export function snippetValue(token: IToken): AttributeValue {
  const quote = /^["']/.test(token.image) ? 1 : 0;
  const [start, end] = [token.startOffset + quote, endOf(token) - quote];
  const text = token.image.slice(quote, token.image.length - quote);
  return { start, end, text, content: start < end ? [{ kind: 'text', start, end }] : [] };
}

/** Makes the nodes of one comment for the grammar, with the ranges that javac gives them. */
export class TreeBuilder {
  /** The names of the tags that have been read and not given up. */
  readonly tagNames: string[] = [];
  private readonly cursor: Cursor;
  private depth = 0;
  /** Where the `<pre>` began that has had no end tag yet. */
  private preStart: number | undefined;

  constructor(
    readonly text: string,
    private readonly style: DocComment['style'],
    private readonly syntax: CommentSyntax,
  ) {
    this.cursor = new Cursor(text);
  }

  comment(description: Content[], blockTags: (Tag | Fault)[]): DocTree {
    this.trimEnd(description);
    // To javac a comment of unusual white space is not empty.
    if (description.length + blockTags.length === 0 && /[^ \t\n]/.test(this.text)) {
      description.push({ kind: 'text', start: 0, end: this.text.length });
    }
    return { description, blockTags };
  }

  /** Content begins at its first visible character. */
  addText(nodes: Content[], token: IToken, followsEscape: boolean): void {
    const { cursor } = this;
    const end = endOf(token);
    const last = nodes.at(-1);
    cursor.at = token.startOffset;
    if (last?.kind === 'text' && !followsEscape) {
      nodes.pop();
      cursor.at = last.start;
    } else if (!last && !(this.style === 'markdown' && cursor.skip(BEFORE_INDENTED_CODE))) cursor.skipSpace();
    if (cursor.at < end) nodes.push({ kind: 'text', start: cursor.at, end });
  }

  /** A faulty block tag takes everything up to the next one with it, the tags in its content too. */
  blockTag({ open, rest }: BlockHead, headEnd: number, content: Content[], next: IToken, mark: number): Tag | Fault {
    const start = open.startOffset;
    if (rest instanceof Failure) {
      this.forgetTagsSince(mark);
      return this.faultIn({ start, end: next.tokenType === EOF ? this.text.length : next.startOffset }, rest);
    }
    this.trimEnd(content);
    const end = content.at(-1)?.end ?? trimmedEnd(this.text, rest.reference?.end ?? start, headEnd);
    return this.tag(open, 'block', { start, end }, rest, content);
  }

  /** One space after the name is no part of the tag's text. */
  literalTag(token: IToken): Tag | Fault {
    const nameEnd = token.startOffset + '{@'.length + (token.payload as string).length;
    const start = this.text[nameEnd] === ' ' ? nameEnd + 1 : nameEnd;
    const end = endOf(token) - '}'.length;
    return this.inlineTag(token, { argument: { start, end, text: this.text.slice(start, end) } }, token);
  }

  inlineTag(open: IToken, parts: TagArguments, close: IToken): Tag | Fault {
    if (this.syntax.rejectsBlockTagInBraces && standardTagsOf(this.syntax.jdk).get(open.payload as string)?.block) {
      return this.faultIn(rangeOf(open, close), new Failure('no-tag-name'));
    }
    return this.tag(open, 'inline', rangeOf(open, close), parts, []);
  }

  /** @throws InputError if inline tags are nested too deep */
  enterInlineContent(open: IToken): number {
    if (++this.depth <= LIMITS.nestingDepth) return this.mark();
    throw new InputError(`inline tags are nested more than ${LIMITS.nestingDepth} deep`, open.startOffset);
  }

  /** `close` is the `}`, or else the offset at which the tag was given up. In that case its content is one fault. */
  leaveInlineContent(open: IToken, parts: TagArguments, content: Content[], close: IToken | number, mark: number) {
    this.depth--;
    if (typeof close !== 'number')
      return this.tag(open, 'inline', rangeOf(open, close), parts, this.withoutLostNodes(content));
    this.forgetTagsSince(mark);
    const range = { start: open.startOffset, end: close };
    const failure = new Failure('unterminated-inline-tag', content.length > 0 ? undefined : range.end - 1);
    const fault = this.faultIn(range, failure);
    if (!this.syntax.pointsAtFaultStart) return this.tag(open, 'inline', range, parts, [fault]);
    this.cursor.at = (parts.reference ?? parts.argument)?.end ?? endOf(open);
    this.cursor.skipSpace();
    return this.tag(open, 'inline', range, parts, [{ ...fault, caret: this.cursor.at }]);
  }

  /** The node for a fault token, and for what was given up with it from `first` on. */
  fault(token: IToken, first = token): Fault {
    return this.faultIn(rangeOf(first, token), token.payload as Failure);
  }

  bareStartTag(token: IToken): StartTag {
    return this.startTagNode(token.image.slice('<'.length, -'>'.length), rangeOf(token), [], false);
  }

  startTag(open: IToken, attributes: Attribute[], close: IToken): StartTag {
    return this.startTagNode(open.image.slice('<'.length), rangeOf(open, close), attributes, close.image === '/>');
  }

  private startTagNode(name: string, { start, end }: Range, attributes: Attribute[], selfClosing: boolean): StartTag {
    if (isPre(name)) this.preStart ??= start;
    return { kind: 'start-tag', start, end, name, attributes, selfClosing };
  }

  endTag(token: IToken): EndTag {
    const name = token.payload as string;
    if (isPre(name)) this.preStart = undefined;
    return { kind: 'end-tag', start: token.startOffset, end: endOf(token), name };
  }

  /** `content` is what lies between the tokens that open and close the value. */
  attributeValue(open: IToken, content: Content[], close: IToken): AttributeValue {
    const [start, end] = [endOf(open), close.startOffset];
    return { start, end, text: this.text.slice(start, end), content };
  }

  /** Marks a place in `tagNames`, for `forgetTagsSince`. */
  mark(): number {
    return this.tagNames.length;
  }

  forgetTagsSince(mark: number): void {
    if (this.tagNames.length > mark) this.tagNames.length = mark;
  }

  private tag(open: IToken, form: Tag['form'], range: Range, parts: TagArguments, content: readonly Content[]): Tag {
    const name = open.payload as string;
    this.tagNames.push(name);
    return tagNode(name, form, range, parts, content);
  }

  /** White space at the end of the range is not given up. */
  private faultIn(range: Range, { fault, caret }: Failure): Fault {
    const end = trimmedEnd(this.text, range.start + 1, range.end);
    return {
      kind: 'fault',
      start: range.start,
      end,
      fault,
      caret: this.syntax.pointsAtFaultStart ? range.start : (caret ?? end - 1),
    };
  }

  /** Inside `<pre>`, javac loses an inline tag's content up to and including its first piece of HTML. */
  private withoutLostNodes(content: Content[]): Content[] {
    const { preStart, text } = this;
    if (preStart === undefined || !this.syntax.losesLabelsInPre) return content;
    return content.slice(content.findIndex(({ start }) => start >= preStart && text[start] === '<') + 1);
  }

  private trimEnd(nodes: Content[]): void {
    const last = nodes.at(-1);
    if (last?.kind !== 'text') return;
    const end = trimmedEnd(this.text, last.start, last.end);
    if (end > last.start) nodes[nodes.length - 1] = { kind: 'text', start: last.start, end };
    else nodes.pop();
  }
}
