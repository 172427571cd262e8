import type { TypeRef } from '../java/type-syntax.ts';
import type { ReferenceTarget } from './doc-tree.ts';
import { isReserved } from './reference-lexer.ts';
import type { ReferenceForm } from './reference-parser.ts';

// Nearly all references are written the usual way, and have no fault. Reading them needs no grammar.

const CAPITALISED = '(?:(?:[a-z]\\w*\\.)*[A-Z]\\w*(?:\\.[A-Z]\\w*)*)';
const PARAMETER = `(?:${CAPITALISED}|boolean|byte|char|short|int|long|float|double)(?:\\[\\])?`;
const PLAIN = new RegExp(`^(${CAPITALISED})?(?:#([a-zA-Z]\\w*)(?:\\((${PARAMETER}(?:, ?${PARAMETER})*|)\\))?)?$`);
const QUALIFIER = /\b\w+(?=\.)/g;
const LONGEST = 300;

/** `undefined` if it takes the grammar to tell. */
export function readPlainReference(text: string, form: ReferenceForm): ReferenceTarget | undefined {
  const match = text !== '' && text.length <= LONGEST && PLAIN.exec(text);
  if (!match) return undefined;
  const { 1: type, 2: member, 3: list } = match;
  if (member === undefined ? form === 'member' : form === 'type' || isReserved(member)) return undefined;
  if (text.includes('.') && text.match(QUALIFIER)?.some(isReserved)) return undefined;
  const parameters = list === undefined ? undefined : list === '' ? [] : list.split(',').map(toType);
  return {
    module: undefined,
    type: type === undefined ? undefined : toType(type),
    member,
    parameters,
    fragment: undefined,
  };
}

function toType(written: string): TypeRef {
  const dimensions = written.endsWith(']') ? 1 : 0;
  return { name: written.slice(0, written.length - dimensions * '[]'.length).trim(), args: [], dimensions };
}
