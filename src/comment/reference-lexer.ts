import { createToken, type IToken, Lexer, type TokenType } from 'chevrotain';
import { words } from '../html/elements.ts';
import { Cursor, namePattern } from './cursor.ts';

const JAVA_NAME = namePattern('java', '', 'code-point');
const PRIMITIVES = words('boolean byte char short int long float double');
const KEYWORDS = words(`
  abstract break case catch class const continue default do else false final finally for goto if implements import
  instanceof interface native new null package private protected public return static strictfp switch synchronized
  throw throws transient true try volatile while`);

/**
 * The `start_chars_hint` of a token that may begin with anything. Chevrotain keeps a list for each of the first 256
 * characters and one for each later run of 255, so one character from each is enough.
 */
const ANY_CHARACTER: number[] = Array.from({ length: 513 }, (_, at) => (at <= 256 ? at : (at - 255) * 255));

const symbol = (name: string, pattern: RegExp | string): TokenType => createToken({ name, pattern });
const wordKind = (name: string, ...categories: TokenType[]) => createToken({ name, pattern: Lexer.NA, categories });

/** What javac reads where it wants a name, even if it complains afterwards. */
export const Name = wordKind('Name');
export const TypeName = wordKind('TypeName', Name);
export const Identifier = createToken({
  name: 'Identifier',
  categories: TypeName,
  pattern(text, offset) {
    const cursor = new Cursor(text);
    cursor.at = offset;
    const name = cursor.readName(JAVA_NAME);
    return name === '' ? null : [name];
  },
  start_chars_hint: ANY_CHARACTER,
  line_breaks: false,
});
const FormerIdentifier = wordKind('FormerIdentifier', TypeName);
const This = wordKind('This', Name);
export const Primitive = wordKind('Primitive');
export const Void = wordKind('Void');
export const Bound = wordKind('Bound');
export const Dot = symbol('Dot', '.');
export const Comma = symbol('Comma', ',');
export const Less = symbol('Less', '<');
export const Greater = symbol('Greater', '>');
export const LeftBracket = symbol('LeftBracket', '[');
export const RightBracket = symbol('RightBracket', ']');
export const Question = symbol('Question', '?');
export const At = symbol('At', '@');
const LongOperator = symbol('LongOperator', /\.\.|\.\d|<[<=]/);
const Space = createToken({ name: 'Space', pattern: /[ \t\n\f]+|\/\/.*/, group: Lexer.SKIPPED });
const Other = createToken({
  name: 'Other',
  pattern: (text, offset) => [text.charAt(offset)],
  start_chars_hint: ANY_CHARACTER,
  line_breaks: false,
});

export const REFERENCE_TOKENS = [
  ...[Space, LongOperator, Dot, Comma, Less, Greater, LeftBracket, RightBracket, Question, At, Identifier, Other],
  ...[Name, TypeName, FormerIdentifier, This, Primitive, Void, Bound],
];

const WORD_KINDS = new Map([
  ...[...KEYWORDS].map((word) => [word, Other] as const),
  ...[...PRIMITIVES].map((word) => [word, Primitive] as const),
  ...['enum', 'assert', '_'].map((word) => [word, FormerIdentifier] as const),
  ['this', This],
  ['void', Void],
  ['extends', Bound],
  ['super', Bound],
]);

/** Whether the word is one of Java's own, and so is no identifier. */
export function isReserved(word: string): boolean {
  return WORD_KINDS.has(word);
}

/** Java's tokens, as far as a reference has a use for them. */
export class ReferenceLexer {
  private readonly lexer: Lexer;

  constructor(validate: boolean) {
    this.lexer = new Lexer(REFERENCE_TOKENS, { positionTracking: 'onlyOffset', skipValidations: !validate });
  }

  tokenize(text: string): IToken[] {
    const { tokens } = this.lexer.tokenize(text);
    for (const token of tokens) {
      const kind = WORD_KINDS.get(token.image);
      if (kind) Object.assign(token, { tokenType: kind, tokenTypeIdx: kind.tokenTypeIdx });
    }
    return tokens;
  }
}
