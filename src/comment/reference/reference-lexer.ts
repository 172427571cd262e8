import { createToken, type IToken, Lexer, type TokenType } from 'chevrotain';
import { words } from '../../html/elements.ts';
import { Cursor, namePattern } from '../cursor.ts';

const JAVA_NAME = namePattern('java', '', 'code-point');
const PRIMITIVES = words('boolean byte char short int long float double');
const KEYWORDS = words(`
  abstract break case catch class const continue default do else false final finally for goto if implements import
  instanceof interface native new null package private protected public return static strictfp switch synchronized
  throw throws transient true try volatile while`);

const LINE_COMMENT = /\/\/.*/y;

/**
 * Where the parts of `module/type#member(parameters)` meet, or -1 for a sign that is absent. javac finds these signs
 * before it reads any Java, so the first `/` ends a module's name wherever it stands.
 */
export interface Separators {
  readonly slash: number;
  readonly hash: number;
  readonly leftParenthesis: number;
  readonly rightParenthesis: number;
}

export function findSeparators(text: string, mayNameModule = true): Separators {
  const slash = mayNameModule ? text.indexOf('/') : -1;
  const hash = text.indexOf('#', slash + 1);
  const leftParenthesis = text.indexOf('(', Math.max(slash, hash) + 1);
  const rightParenthesis = leftParenthesis < 0 ? -1 : text.indexOf(')', leftParenthesis);
  return { slash, hash, leftParenthesis, rightParenthesis };
}

/** Chevrotain has no way to hand a pattern a context, so those of the reference that is being cut are kept here. */
let separators = findSeparators('');
let mayHaveFragment = false;

/** A sign between two parts of the reference. */
const Separator = createToken({ name: 'Separator', pattern: Lexer.NA });
/** Any token inside a part. */
export const JavaToken = createToken({ name: 'JavaToken', pattern: Lexer.NA });

const separator = (name: string, sign: string, key: keyof Separators): TokenType =>
  createToken({
    name,
    categories: Separator,
    pattern: (text, offset) => (offset === separators[key] && text[offset] === sign ? [sign] : null),
    line_breaks: false,
  });
const symbol = (name: string, pattern: RegExp | string) => createToken({ name, pattern, categories: JavaToken });
const wordKind = (name: string, category = JavaToken) => createToken({ name, pattern: Lexer.NA, categories: category });

export const Slash = separator('Slash', '/', 'slash');
export const Hash = separator('Hash', '#', 'hash');
export const LeftParenthesis = separator('LeftParenthesis', '(', 'leftParenthesis');
export const RightParenthesis = separator('RightParenthesis', ')', 'rightParenthesis');
/** A `#` directly after the `Hash`, where that begins a fragment. */
export const SecondHash = createToken({
  name: 'SecondHash',
  pattern: (text, offset) =>
    mayHaveFragment && offset > 0 && offset === separators.hash + 1 && text[offset] === '#' ? ['#'] : null,
  line_breaks: false,
});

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
const Space = createToken({ name: 'Space', pattern: /[ \t\n\f]+/, group: Lexer.SKIPPED });
/** A `//` comment ends with its line or with its part of the reference. */
const LineComment = createToken({
  name: 'LineComment',
  group: Lexer.SKIPPED,
  pattern(text, offset) {
    if (!text.startsWith('//', offset)) return null;
    const { hash, leftParenthesis, rightParenthesis } = separators;
    const partEnd = [hash, leftParenthesis, rightParenthesis].find((at) => at > offset);
    LINE_COMMENT.lastIndex = offset;
    return LINE_COMMENT.exec(text.slice(0, partEnd));
  },
  line_breaks: false,
});
const Other = createToken({
  name: 'Other',
  categories: JavaToken,
  pattern: (text, offset) => [text.charAt(offset)],
  line_breaks: false,
});

export const REFERENCE_TOKENS = [
  ...[Identifier, Slash, Hash, SecondHash, LeftParenthesis, RightParenthesis, Space, LineComment],
  ...[LongOperator, Dot, Comma, Less, Greater, LeftBracket, RightBracket, Question, At, Other],
  ...[Separator, JavaToken, Name, TypeName, FormerIdentifier, This, Primitive, Void, Bound],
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

/** Cuts a reference into its separators and Java's tokens, as far as a reference has a use for those. */
export class ReferenceLexer {
  private readonly lexer: Lexer;

  constructor(validate: boolean) {
    // Safe mode tries the patterns in order. For texts this short, tables by first character cost more than they save.
    this.lexer = new Lexer(REFERENCE_TOKENS, {
      positionTracking: 'onlyOffset',
      safeMode: true,
      skipValidations: !validate,
    });
  }

  tokenize(text: string, found: Separators, readsFragment: boolean): IToken[] {
    separators = found;
    mayHaveFragment = readsFragment;
    const { tokens } = this.lexer.tokenize(text);
    for (const token of tokens) {
      const kind = WORD_KINDS.get(token.image);
      if (kind) Object.assign(token, { tokenType: kind, tokenTypeIdx: kind.tokenTypeIdx });
    }
    return tokens;
  }
}
