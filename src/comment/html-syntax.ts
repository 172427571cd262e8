import { type Cursor, namePattern } from './cursor.ts';
import type {
  Attribute,
  AttributeValue,
  Content,
  EndTag,
  Entity,
  Fault,
  HtmlDeclaration,
  StartTag,
} from './doc-tree.ts';

const ELEMENT_NAME = namePattern('unicode');
const ATTRIBUTE_NAME = namePattern('unicode', '\\-');
const NUMBER = /#(?:\d+|[xX][\da-fA-F]*)?/y;
const UNQUOTED_STOP = /[ \t\n\f\r"'`=<>&]|\{(?=@)/g;
const UNQUOTED_SNIPPET_STOP = /[ \t\n\f\r"'`=<>:}]/g;
const QUOTED_STOP = /["'&]|\{(?=@)/g;
const QUOTED_SNIPPET_STOP = /["']/g;
const PART_OF_CDATA = /\[(?:C(?:D(?:A(?:T(?:A)?)?)?)?)?/y;

/** Reads the inline tag that begins at the cursor, with any content. */
export type SkipInlineTag = (cursor: Cursor) => Content;

export function readEntity(cursor: Cursor): Entity | Fault {
  const start = cursor.at++;
  const name = cursor.skip(NUMBER) ? cursor.text.slice(start + 1, cursor.at) : cursor.readName(ELEMENT_NAME);
  if (/^(?:#[xX]?)?$/.test(name)) return cursor.faultFrom(start, 'bad-entity');
  if (!cursor.accept(';')) return cursor.faultFrom(start, 'missing-semicolon');
  return { kind: 'entity', start, end: cursor.at, name };
}

export function readHtml(cursor: Cursor, skipTag: SkipInlineTag): StartTag | EndTag | HtmlDeclaration | Fault {
  const start = cursor.at++;
  const node = cursor.accept('/')
    ? readEndTag(cursor, start)
    : cursor.accept('!')
      ? readDeclaration(cursor, start)
      : readStartTag(cursor, start, skipTag);
  if (node) return node;
  cursor.at = start + 1;
  return cursor.faultFrom(start, 'malformed-html');
}

function readStartTag(cursor: Cursor, start: number, skipTag: SkipInlineTag): StartTag | undefined {
  const name = cursor.readName(ELEMENT_NAME);
  if (name === '') return undefined;
  const attributes = cursor.sees('>') ? [] : readAttributes(cursor, skipTag);
  const selfClosing = cursor.accept('/');
  return cursor.accept('>') ? { kind: 'start-tag', start, end: cursor.at, name, attributes, selfClosing } : undefined;
}

function readEndTag(cursor: Cursor, start: number): EndTag | undefined {
  const name = cursor.readName(ELEMENT_NAME);
  cursor.skipSpace();
  return name !== '' && cursor.accept('>') ? { kind: 'end-tag', start, end: cursor.at, name } : undefined;
}

function readDeclaration(cursor: Cursor, start: number): HtmlDeclaration | Fault | undefined {
  if (cursor.sees('-')) {
    return cursor.accept('--') && cursor.skipPast('-->') ? { kind: 'html-comment', start, end: cursor.at } : undefined;
  }
  if (cursor.accept('[CDATA[')) {
    if (cursor.skipPast(']]>')) return { kind: 'cdata', start, end: cursor.at };
    cursor.at = cursor.text.length;
  } else if (!cursor.skip(PART_OF_CDATA)) {
    if (cursor.readName(ELEMENT_NAME).toLowerCase() === 'doctype') {
      // javac passes over the next character, even if it is the `>`.
      cursor.at++;
      return cursor.skipPast('>') ? { kind: 'doctype', start, end: cursor.at } : undefined;
    }
    cursor.at = start + '<!'.length;
  }
  return cursor.faultFrom(start, 'invalid-html');
}

/** Those of an HTML tag or, without `skipTag`, those of a snippet, whose values are plain text. */
export function readAttributes(cursor: Cursor, skipTag: SkipInlineTag | undefined): Attribute[] {
  const attributes: Attribute[] = [];
  for (;;) {
    cursor.skipSpace();
    const start = cursor.at;
    const name = cursor.readName(ATTRIBUTE_NAME);
    if (name === '') return attributes;
    let end = cursor.at;
    let value: AttributeValue | undefined;
    cursor.skipSpace();
    if (cursor.accept('=')) {
      cursor.skipSpace();
      value = readValue(cursor, skipTag);
      end = cursor.at;
    }
    attributes.push({ kind: 'attribute', start, end, name, value });
  }
}

function readValue(cursor: Cursor, skipTag: SkipInlineTag | undefined): AttributeValue {
  const quote = cursor.accept('"') ? '"' : cursor.accept("'") ? "'" : undefined;
  const quotedStop = skipTag ? QUOTED_STOP : QUOTED_SNIPPET_STOP;
  const unquotedStop = skipTag ? UNQUOTED_STOP : UNQUOTED_SNIPPET_STOP;
  const start = cursor.at;
  const content: Content[] = [];
  for (let textStart = start; ;) {
    const stop = cursor.seek(quote ? quotedStop : unquotedStop);
    if (quote && stop !== quote && (stop === '"' || stop === "'")) {
      cursor.at++;
      continue;
    }
    if (cursor.at > textStart) content.push({ kind: 'text', start: textStart, end: cursor.at });
    if (!skipTag || (stop !== '&' && stop !== '{')) break;
    content.push(stop === '&' ? readEntity(cursor) : skipTag(cursor));
    textStart = cursor.at;
  }
  const value = { start, end: cursor.at, text: cursor.text.slice(start, cursor.at), content };
  if (quote) cursor.accept(quote);
  return value;
}
