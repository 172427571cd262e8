import type { TokenType } from 'chevrotain';
import { Failure } from '../cursor.ts';
import type { ReferenceForm } from '../reference/reference-parser.ts';
import { category, type Mode, token } from './define-token.ts';

/** What javac gives up when a tag's argument is wrong or missing. Its payload is a `Failure`. */
export const ArgumentFault = category('ArgumentFault');

/** The text of a reference. Its payload is the `ReferenceTarget` that the reference grammar has read from it. */
export const Reference = category('Reference');

/**
 * A reference token and its fault token. javac gives a tag up at a malformed reference and reads the rest as text, so
 * the lexer has to ask the reference grammar which of the two it sees.
 */
export function referenceTokens(
  name: string,
  form: ReferenceForm,
  next: Mode | 'leave',
  afterFault: Mode | 'leave',
): TokenType[] {
  const wellFormed = token(name, {
    category: Reference,
    match(scan) {
      const start = scan.at;
      const target = scan.skipReference() && scan.host.references.parse(scan.text.slice(start, scan.at), form);
      return !(target instanceof Failure) && target;
    },
    next,
  });
  const malformed = token(`Malformed${name}`, {
    category: ArgumentFault,
    match(scan) {
      const start = scan.at;
      if (!scan.skipReference()) return new Failure('unterminated-signature');
      const failure = scan.host.references.parse(scan.text.slice(start, scan.at), form);
      return failure instanceof Failure ? new Failure(failure.fault, start + (failure.caret ?? 0)) : false;
    },
    next: afterFault,
  });
  return [wellFormed, malformed];
}
