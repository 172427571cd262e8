import { BLOCK_TAG_AT, type Cursor, fail, Failure, JAVA_SPACE, namePattern } from './cursor.ts';
import type { Attribute, Content, Fault, Reference, Tag, Word } from './doc-tree.ts';
import { readAttributes } from './html-syntax.ts';
import type { ReferenceForm, ReferenceParser } from './reference-parser.ts';

/** A tag whose head is read. The grammar adds its content and its end. */
export type OpenTag = { -readonly [Key in keyof Tag]: Tag[Key] };

type Follows = 'content' | 'done';

/** Reads what follows a tag's name. It says whether content follows, or throws a `Failure`. */
type ReadHead = (cursor: Cursor, tag: OpenTag, references: ReferenceParser) => Follows;

const TAG_NAME = namePattern('unicode', '.:\\-');
const JAVA_NAME = namePattern('java');
const REFERENCE_STOP = new RegExp(`[ \\t\\n\\f\\r(<)>}]|${BLOCK_TAG_AT}`, 'g');
/** After a line end in a string, javac takes any `@` for a block tag. */
const OPEN_STRING = /"[^"\n]*(?:\n[^"@]*)?/y;
const WORD_STOP = /[ \t\n\f\r{}]/g;
const FORMAT = new RegExp(`%[^${JAVA_SPACE}}]*`, 'y');
const NOTHING: readonly never[] = [];

function readReference(cursor: Cursor, references: ReferenceParser, form: ReferenceForm): Reference {
  const start = cursor.at;
  let depth = 0;
  for (let stop; (stop = cursor.seek(REFERENCE_STOP)) !== '' && stop !== '}' && stop !== '@'; cursor.at++) {
    if (stop === '(' || stop === '<') depth++;
    else if (stop === ')' || stop === '>') depth--;
    else if (depth === 0) break;
  }
  if (depth > 0) fail('unterminated-signature');
  const text = cursor.text.slice(start, cursor.at);
  const target = references.parse(text, form);
  if (target instanceof Failure) fail(target.fault, start + (target.caret ?? 0));
  return { kind: 'reference', start, end: cursor.at, text, target };
}

function readOptionalReference(
  cursor: Cursor,
  references: ReferenceParser,
  form: ReferenceForm,
): Reference | undefined {
  return cursor.sees('}') ? undefined : readReference(cursor, references, form);
}

function readString(cursor: Cursor): Word | undefined {
  const start = cursor.at;
  cursor.skip(OPEN_STRING);
  if (cursor.accept('"')) return cursor.wordFrom(start);
  cursor.carriedAt = cursor.at;
  return undefined;
}

/** Up to white space, or to a brace that the word did not open. */
function readWord(cursor: Cursor): Word | undefined {
  const start = cursor.at;
  if (cursor.atBlockTag()) return undefined;
  for (let depth = 0, stop; (stop = cursor.seek(WORD_STOP)) !== ''; cursor.at++) {
    if (stop === '{') depth++;
    else if (stop !== '}' || depth-- === 0) return cursor.wordFrom(start);
  }
  return undefined;
}

function readIdentifier(cursor: Cursor): void {
  if (cursor.readName(JAVA_NAME) === '') fail('identifier-expected');
}

function atSectionEnd(cursor: Cursor): boolean {
  cursor.skipSpace();
  return cursor.atEnd() || cursor.atBlockTag();
}

/** For a tag that takes nothing more. What is in the way is given up as far as the tag's brace, or only one character. */
function close(cursor: Cursor, recovery: 'to-brace' | 'one-character'): 'done' {
  cursor.skipSpace();
  if (cursor.accept('}')) return 'done';
  const caret = cursor.atEnd() ? undefined : cursor.at;
  if (recovery === 'to-brace' && !cursor.seekClosingBrace()) fail('unterminated-inline-tag');
  cursor.at++;
  return fail('unexpected-content', caret);
}

const readOpaqueBody: ReadHead = (cursor, tag) => {
  const start = cursor.at;
  if (!cursor.seekClosingBrace()) fail('unterminated-inline-tag');
  tag.argument = cursor.wordFrom(start);
  cursor.at++;
  return 'done';
};

const readContentOnly: ReadHead = () => 'content';

const readLink: ReadHead = (cursor, tag, references) => {
  tag.reference = readOptionalReference(cursor, references, 'any');
  return tag.reference && cursor.accept('}') ? 'done' : 'content';
};

const readIndex: ReadHead = (cursor, tag) => {
  if (cursor.sees('}')) fail('no-content');
  tag.argument = (cursor.sees('"') ? readString(cursor) : readWord(cursor)) ?? fail('no-content');
  return 'content';
};

const readInheritDoc: ReadHead = (cursor, tag, references) => {
  tag.reference = readOptionalReference(cursor, references, 'type');
  return close(cursor, 'to-brace');
};

const readSnippet: ReadHead = (cursor, tag, references) => {
  tag.attributes = readAttributes(cursor, undefined);
  if (cursor.accept('}')) return 'done';
  const hasColon = cursor.accept(':');
  if (hasColon) cursor.skip(/[ \t\f]*/y);
  if (hasColon && cursor.accept('\n')) return readOpaqueBody(cursor, tag, references);
  return fail(cursor.atEnd() ? 'no-content' : 'unexpected-content');
};

const readSystemProperty: ReadHead = (cursor, tag) => {
  if (cursor.sees('}')) fail('no-content');
  const start = cursor.at++;
  cursor.skip(/[\w.]*/y);
  if (!cursor.sees('}')) cursor.skip(/[\p{L}\p{Nl}\p{Pc}\p{Nd}\p{Mn}\p{Mc}\p{Cf}.]*/uy);
  tag.argument = cursor.wordFrom(start);
  return close(cursor, 'one-character');
};

const readValue: ReadHead = (cursor, tag, references) => {
  const start = cursor.at;
  if (cursor.sees('"')) tag.argument = readString(cursor);
  else if (cursor.skip(FORMAT)) tag.argument = cursor.wordFrom(start);
  cursor.skipSpace();
  tag.reference = readOptionalReference(cursor, references, 'member');
  return close(cursor, 'one-character');
};

const readParam: ReadHead = (cursor, tag) => {
  const start = cursor.at;
  const isTypeParameter = cursor.accept('<');
  cursor.skipSpace();
  readIdentifier(cursor);
  if (isTypeParameter && !cursor.accept('>')) fail('gt-expected', cursor.at);
  tag.argument = cursor.wordFrom(start);
  return 'content';
};

const readTypeAndContent: ReadHead = (cursor, tag, references) => {
  tag.reference = readReference(cursor, references, 'type');
  return 'content';
};

const readSee: ReadHead = (cursor, tag, references) => {
  if (atSectionEnd(cursor)) fail('no-content');
  if (cursor.sees('<')) return 'content';
  if (cursor.sees('"')) {
    tag.argument = readString(cursor);
    return tag.argument && atSectionEnd(cursor) ? 'content' : fail('unexpected-content');
  }
  const start = cursor.at;
  if (!cursor.sees('#') && cursor.readName(JAVA_NAME) === '') fail('unexpected-content');
  cursor.at = start;
  tag.reference = readReference(cursor, references, 'any');
  return 'content';
};

const readSerialField: ReadHead = (cursor, tag, references) => {
  const start = cursor.at;
  readIdentifier(cursor);
  tag.argument = cursor.wordFrom(start);
  cursor.skipSpace();
  return readTypeAndContent(cursor, tag, references);
};

const readSpec: ReadHead = (cursor, tag) => {
  tag.argument = readWord(cursor);
  if (!tag.argument?.text) fail('no-url');
  return atSectionEnd(cursor) && !cursor.sees('@@') && !cursor.sees('@*') ? fail('no-title') : 'content';
};

const INLINE_TAGS = new Map<string, ReadHead>([
  ['code', readOpaqueBody],
  ['docRoot', (cursor) => close(cursor, 'to-brace')],
  ['index', readIndex],
  ['inheritDoc', readInheritDoc],
  ['link', readLink],
  ['linkplain', readLink],
  ['literal', readOpaqueBody],
  ['return', readContentOnly],
  ['snippet', readSnippet],
  ['summary', readContentOnly],
  ['systemProperty', readSystemProperty],
  ['value', readValue],
]);

const BLOCK_TAGS = new Map<string, ReadHead>([
  ['author', readContentOnly],
  ['deprecated', readContentOnly],
  ['exception', readTypeAndContent],
  ['hidden', readContentOnly],
  ['param', readParam],
  ['provides', readTypeAndContent],
  ['return', readContentOnly],
  ['see', readSee],
  ['serial', readContentOnly],
  ['serialData', readContentOnly],
  ['serialField', readSerialField],
  ['since', readContentOnly],
  ['spec', readSpec],
  ['throws', readTypeAndContent],
  ['uses', readTypeAndContent],
  ['version', readContentOnly],
]);

export const INLINE_TAG_NAMES: readonly string[] = [...INLINE_TAGS.keys()];
export const BLOCK_TAG_NAMES: readonly string[] = [...BLOCK_TAGS.keys()];

interface TagSyntax {
  readonly name: string;
  readonly inline: ReadHead | undefined;
  readonly block: ReadHead | undefined;
}

const STANDARD_TAGS = new Map(
  [...INLINE_TAG_NAMES, ...BLOCK_TAG_NAMES].map((name): [string, TagSyntax] => [
    name,
    { name, inline: INLINE_TAGS.get(name), block: BLOCK_TAGS.get(name) },
  ]),
);

/** Rules compare a name many times, which is quickest if it is the very string that they hold. */
function readTagName(cursor: Cursor): TagSyntax {
  const name = cursor.readName(TAG_NAME);
  return STANDARD_TAGS.get(name) ?? { name, inline: undefined, block: undefined };
}

export function openTag(name: string, form: Tag['form'], start: number): OpenTag {
  const attributes: readonly Attribute[] = NOTHING;
  const content: readonly Content[] = NOTHING;
  return { kind: 'tag', start, end: start, name, form, reference: undefined, argument: undefined, attributes, content };
}

export type InlineHead =
  { readonly follows: 'content'; readonly node: OpenTag } | { readonly follows: 'done'; readonly node: Tag | Fault };

/** At `{@`. After a fault the text goes on from where the fault was met. */
export function readInlineTag(cursor: Cursor, references: ReferenceParser): InlineHead {
  const start = cursor.at;
  cursor.at += 2;
  const { name, inline = readOpaqueBody } = readTagName(cursor);
  if (name === '') return { follows: 'done', node: cursor.faultFrom(start, 'no-tag-name', start + 2) };
  const node = openTag(name, 'inline', start);
  const follows = readHead(cursor, node, inline, references);
  if (typeof follows === 'string') return { follows, node };
  return { follows: 'done', node: cursor.faultFrom(start, follows.fault, follows.caret) };
}

/** A faulty one takes all up to the next block tag with it. */
export type BlockHead = OpenTag | { readonly kind: 'failure'; readonly start: number; readonly failure: Failure };

/** At `@`. */
export function readBlockTag(cursor: Cursor, references: ReferenceParser): BlockHead {
  const start = cursor.at++;
  const { name, inline, block } = readTagName(cursor);
  if (name === '') return { kind: 'failure', start, failure: new Failure('no-tag-name', start + 1) };
  if (inline && !block) {
    // javac reads no more of the comment.
    const failure = new Failure('inline-tag-as-block', cursor.at - 1);
    cursor.at = cursor.text.length;
    return { kind: 'failure', start, failure };
  }
  const tag = openTag(name, 'block', start);
  const follows = readHead(cursor, tag, block ?? readContentOnly, references);
  return typeof follows === 'string' ? tag : { kind: 'failure', start, failure: follows };
}

function readHead(cursor: Cursor, tag: OpenTag, read: ReadHead, references: ReferenceParser): Follows | Failure {
  if (read === readOpaqueBody) cursor.accept(' ');
  else if (read !== readContentOnly) cursor.skipSpace();
  try {
    const follows = read(cursor, tag, references);
    tag.end = cursor.at;
    return follows;
  } catch (error) {
    if (error instanceof Failure) return error;
    throw error;
  }
}
