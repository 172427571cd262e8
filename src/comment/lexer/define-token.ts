import { createToken, type CustomPatternMatcherFunc, type IToken, Lexer, type TokenType } from 'chevrotain';
import type { Failure } from '../cursor.ts';
import type { ReferenceTarget } from '../doc-tree.ts';
import type { Scan } from './scan.ts';

/** The lexer's modes. `comment-lexer.ts` lists the tokens of each. */
export type Mode =
  | 'description'
  | 'inlineContent'
  | 'braces'
  | 'startTag'
  | 'attributeValue'
  | 'lookAhead'
  | 'linkReference'
  | 'supertype'
  | 'indexTerm'
  | 'propertyName'
  | 'valueFormat'
  | 'valueReference'
  | 'snippetAttributes'
  | 'snippetBody'
  | 'tagEnd'
  | 'strictTagEnd'
  | 'parameterName'
  | 'fieldName'
  | 'typeName'
  | 'seeTarget'
  | 'url';

/**
 * Moves the scan past the token, which may be empty, or returns `false`. Any other value in place of `true`
 * becomes the token's payload.
 */
export type Pattern = (scan: Scan, previous: readonly IToken[]) => boolean | string | Failure | ReferenceTarget;

export interface TokenOptions {
  readonly match: Pattern;
  /** The characters that the token can begin with. Only the modes that have many tokens need to know them. */
  readonly first?: string | readonly number[];
  readonly category?: TokenType;
  /** The grammar does not see the token. */
  readonly skipped?: boolean;
  /** The mode that the token enters, until another token leaves it. */
  readonly enter?: Mode;
  /** The mode that takes the place of the current one after the token, or `leave` to go back to the enclosing one. */
  readonly next?: Mode | 'leave';
}

/**
 * The `start_chars_hint` of a token that may begin with anything. Chevrotain keeps a list for each of the first 256
 * characters and one for each later run of 255, so one character from each is enough.
 */
export const ANY_CHARACTER = Array.from({ length: 513 }, (_, at) => (at <= 256 ? at : (at - 255) * 255));

/** Chevrotain has no way to hand a pattern a context, so the comment that is being cut is kept here. */
let current: Scan;

/** Chevrotain reads a match at once and does not keep it, so one object serves for all. */
const lastMatch: [string] & { payload?: unknown } = [''];

export function beginScan(scan: Scan): void {
  current = scan;
}

export function category(name: string, ...categories: TokenType[]): TokenType {
  return createToken({ name, pattern: Lexer.NA, categories });
}

export function token(name: string, { match, first, category, skipped, enter, next }: TokenOptions): TokenType {
  const pushed = enter ?? (next === 'leave' ? undefined : next);
  const pattern: CustomPatternMatcherFunc = (text, offset, previous) => {
    current.at = offset;
    const payload = match(current, previous);
    if (payload === false) return null;
    lastMatch[0] = text.slice(offset, current.at);
    lastMatch.payload = payload === true ? undefined : payload;
    return lastMatch;
  };
  // Chevrotain acts on the mere presence of these keys.
  return createToken({
    name,
    pattern,
    line_breaks: true,
    ...(first && { start_chars_hint: typeof first === 'string' ? first.split('') : [...first] }),
    ...(category && { categories: category }),
    ...(skipped && { group: Lexer.SKIPPED }),
    ...(pushed && { push_mode: pushed }),
    ...(next && { pop_mode: true }),
  });
}

export function endOf({ startOffset, image }: IToken): number {
  return startOffset + image.length;
}
