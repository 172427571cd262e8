import { InputError } from '../util/errors.ts';
import { LIMITS } from '../util/limits.ts';
import type { Annotation } from './declarations.ts';
import type { Lexer } from './lexer.ts';
import type { TypeParameter, TypeRef } from './type-syntax.ts';

/** One empty list serves all the declarations that have no annotations, type arguments or the like. */
export const NONE: readonly never[] = [];

/** A longer name is stored as a slice of its file's text, so sharing it would keep that text in memory. */
const LONGEST_SHARED_NAME = 12;
const MOST_SHARED_TYPES = 20_000;
const sharedTypes = new Map<string, TypeRef>();

export function checkDepth(lexer: Lexer, depth: number): void {
  if (depth <= LIMITS.nestingDepth) return;
  throw new InputError(`types or expressions are nested more than ${LIMITS.nestingDepth} deep`, lexer.start);
}

export function readQualifiedName(lexer: Lexer): string {
  let name = lexer.atWord() ? lexer.takeDotted() : '';
  while (lexer.accept('.')) name += `.${lexer.atWord() || lexer.at('*') ? lexer.take() : ''}`;
  return name;
}

/** At an opening parenthesis, moves past the one that closes it. */
export function skipParentheses(lexer: Lexer): void {
  const { start } = lexer;
  let depth = 0;
  do {
    if (lexer.atEnd() || lexer.at(';') || lexer.at('}')) {
      lexer.fail('this parenthesis is never closed', start);
      return;
    }
    if (lexer.at('(')) depth++;
    else if (lexer.at(')')) depth--;
    if (lexer.at('{')) lexer.skipBlock();
    else lexer.next();
  } while (depth > 0);
}

/** Reads what follows the `@`. */
export function readAnnotation(lexer: Lexer): Annotation {
  const name = readQualifiedName(lexer);
  if (!lexer.at('(')) return { name, arguments: undefined };
  const start = lexer.start + 1;
  skipParentheses(lexer);
  return { name, arguments: { start, end: lexer.previousEnd - 1 } };
}

function skipAnnotations(lexer: Lexer): void {
  while (lexer.accept('@')) readAnnotation(lexer);
}

/** Counts `[]` pairs and `...`. It stops at the `[` of `new int[3]`. */
export function readDimensions(lexer: Lexer): number {
  const { value } = lexer;
  if (value !== '[' && value !== '...' && value !== '@') return 0;
  for (let dimensions = 0; ; dimensions++) {
    skipAnnotations(lexer);
    if (lexer.at('[') && lexer.peek() === ']') {
      lexer.next();
      lexer.next();
    } else if (!lexer.accept('...')) return dimensions;
  }
}

export function withDimensions(type: TypeRef, more: number): TypeRef {
  return more === 0 ? type : { name: type.name, args: type.args, dimensions: type.dimensions + more };
}

export function readType(lexer: Lexer, depth = 0): TypeRef | undefined {
  checkDepth(lexer, depth);
  skipAnnotations(lexer);
  if (lexer.accept('?')) return readWildcard(lexer, depth);
  if (!lexer.atWord()) return undefined;
  let name = lexer.takeDotted();
  let args: readonly TypeRef[] = NONE;
  for (;;) {
    if (lexer.at('<')) args = readTypeArguments(lexer, depth);
    if (!lexer.accept('.')) break;
    skipAnnotations(lexer);
    if (!lexer.atWord()) break;
    name += `.${lexer.take()}`;
    args = NONE;
  }
  const dimensions = readDimensions(lexer);
  const isShared = args === NONE && dimensions === 0 && name.length <= LONGEST_SHARED_NAME;
  return isShared ? sharedType(name) : { name, args, dimensions };
}

/** Most declarations name the same few types, so one object for each of them saves much memory. */
function sharedType(name: string): TypeRef {
  let type = sharedTypes.get(name);
  if (type) return type;
  if (sharedTypes.size >= MOST_SHARED_TYPES) sharedTypes.clear();
  sharedTypes.set(name, (type = { name, args: NONE, dimensions: 0 }));
  return type;
}

function readWildcard(lexer: Lexer, depth: number): TypeRef {
  const isLower = lexer.accept('super');
  const bound = isLower || lexer.accept('extends') ? readType(lexer, depth + 1) : undefined;
  const args = bound ? [bound] : NONE;
  return isLower ? { name: '?', args, dimensions: 0, lowerBound: true } : { name: '?', args, dimensions: 0 };
}

export function readTypeArguments(lexer: Lexer, depth: number): readonly TypeRef[] {
  lexer.next();
  const args = readTypeList(lexer, ',', depth + 1);
  lexer.accept('>');
  return args;
}

export function readTypeList(lexer: Lexer, separator: ',' | '&', depth = 0): readonly TypeRef[] {
  const first = readType(lexer, depth);
  const types = first ? [first] : [];
  while (lexer.accept(separator)) {
    const type = readType(lexer, depth);
    if (type) types.push(type);
  }
  return types;
}

export function readTypeParameters(lexer: Lexer): readonly TypeParameter[] {
  if (!lexer.accept('<')) return NONE;
  const parameters: TypeParameter[] = [];
  do {
    skipAnnotations(lexer);
    if (!lexer.atWord()) break;
    const name = lexer.take();
    parameters.push({ name, bounds: lexer.accept('extends') ? readTypeList(lexer, '&') : NONE });
  } while (lexer.accept(','));
  lexer.accept('>');
  return parameters;
}
