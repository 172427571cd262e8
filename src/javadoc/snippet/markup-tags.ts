import type { Range, Word } from '../../comment/doc-tree.ts';
import { lazy } from '../../util/memoize.ts';
import { at, fail } from './snippet-fault.ts';

/** An attribute of a markup tag. Its range covers only its name. */
export interface MarkupAttribute extends Range {
  readonly name: string;
  readonly value: Word | undefined;
}

/** A markup tag such as `@highlight`. Its range covers only its name, without the `@`. */
export interface MarkupTag extends Range {
  readonly name: string;
  readonly attributes: readonly MarkupAttribute[];
  /** Whether the comment ends with a colon. */
  readonly isForNextLine: boolean;
}

const namePattern = lazy(() => /[\p{L}\p{Nl}][\p{L}\p{Nl}\p{Nd}\p{Pc}\p{Mn}\p{Mc}-]*/uy);

/** Where the comment marker of a line's markup lies. If several markers could begin markup, the last one does. */
export function findMarkupMarker(line: string, language: string | undefined): Range | undefined {
  const isProperties = language === 'properties';
  if (!line.includes('@') || (isProperties && !/^[ \t]*[#!]/.test(line))) return undefined;
  const markers = [...line.matchAll(isProperties ? /[#!](?=\s*@\s*\w.)/g : /\/(?=\/\s*@\s*\w.)/g)];
  const start = markers.at(-1)?.index;
  return start === undefined ? undefined : { start, end: start + (isProperties ? 1 : 2) };
}

/**
 * Reads what follows the comment marker, which lies at `offset`.
 * @returns `undefined` if it only begins like markup
 * @throws SnippetFault
 */
export function readMarkupTags(markup: string, offset: number): MarkupTag[] | undefined {
  const isForNextLine = markup.trimEnd().endsWith(':');
  let position = 0;
  const take = (pattern: RegExp): Word => {
    const start = offset + (pattern.lastIndex = position);
    const text = pattern.exec(markup)?.[0] ?? '';
    position += text.length;
    return { start, end: offset + position, text };
  };
  const readValue = (): Word => {
    const quote = take(/["']/y).text;
    if (quote === '') return take(/[^\s"'`=<>:]*/y);
    const value = take(quote === '"' ? /[^"]*/y : /[^']*/y);
    return take(/["']/y).text === '' ? fail('unterminated-value', at(value.end - 1)) : value;
  };
  const tags: MarkupTag[] = [];
  while (take(/[^@]*@/y).text !== '') {
    const name = take(namePattern());
    if (name.text === '') continue;
    const attributes: MarkupAttribute[] = [];
    for (;;) {
      take(/\s*/y);
      const { text, start, end } = take(namePattern());
      if (text === '') break;
      attributes.push({ name: text, start, end, value: take(/\s*=\s*/y).text === '' ? undefined : readValue() });
    }
    if (!/^(?:@|:?\s*$)/.test(markup.slice(position))) return undefined;
    tags.push({ start: name.start, end: name.end, name: name.text, attributes, isForNextLine });
  }
  return tags;
}

export function attributeOf({ attributes }: MarkupTag, name: string): MarkupAttribute | undefined {
  return attributes.find((attribute) => attribute.name === name);
}

export function valueOf({ attributes }: MarkupTag, name: string): Word | undefined {
  return attributes.find((attribute) => attribute.name === name && attribute.value)?.value;
}
