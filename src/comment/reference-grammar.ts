import { createToken, EmbeddedActionsParser, type IToken, Lexer, type TokenType } from 'chevrotain';
import { InputError } from '../errors.ts';
import type { TypeRef } from '../java/type-syntax.ts';
import { LIMITS } from '../limits.ts';
import { Cursor, namePattern } from './cursor.ts';
import { ANY_CHARACTER } from './start-characters.ts';

const JAVA_NAME = namePattern('java');

function words(list: string): ReadonlySet<string> {
  return new Set(list.split(' '));
}

const PRIMITIVES = words('boolean byte char short int long float double void');
/** javac reads past these where it wants a name, and complains afterwards. */
const FORMER_NAMES = words('this enum assert _');
const KEYWORDS = words(
  'abstract break case catch class const continue default do else false final finally for goto if implements import ' +
    'instanceof interface native new null package private protected public return static strictfp switch ' +
    'synchronized throw throws transient true try volatile while',
);

const Identifier = createToken({
  name: 'Identifier',
  pattern(text, offset) {
    const cursor = new Cursor(text);
    cursor.at = offset;
    const name = cursor.readName(JAVA_NAME);
    return name === '' ? null : [name];
  },
  start_chars_hint: ANY_CHARACTER,
  line_breaks: false,
});
const symbol = (name: string, pattern: RegExp | string): TokenType => createToken({ name, pattern });
const wordKind = (name: string): TokenType => createToken({ name, pattern: Lexer.NA });
const Primitive = wordKind('Primitive');
const Extends = wordKind('Extends');
const Super = wordKind('Super');
const Ellipsis = symbol('Ellipsis', '...');
const Operator = symbol('Operator', /\.\.|\.\d|<[<=]/);
const Dot = symbol('Dot', '.');
const Comma = symbol('Comma', ',');
const Less = symbol('Less', '<');
const Greater = symbol('Greater', '>');
const LeftBracket = symbol('LeftBracket', '[');
const RightBracket = symbol('RightBracket', ']');
const Question = symbol('Question', '?');
const At = symbol('At', '@');
const Space = createToken({ name: 'Space', pattern: /[ \t\n\f]+|\/\*[\s\S]*?\*\/|\/\/.*/, group: Lexer.SKIPPED });
const Other = createToken({
  name: 'Other',
  pattern: (text, offset) => [text.charAt(offset)],
  start_chars_hint: ANY_CHARACTER,
  line_breaks: false,
});
const TOKENS = [
  ...[Space, Ellipsis, Operator, Dot, Comma, Less, Greater, LeftBracket, RightBracket, Question, At, Identifier, Other],
  ...[Primitive, Extends, Super],
];

function kindOfWord(word: string): TokenType {
  if (PRIMITIVES.has(word)) return Primitive;
  if (word === 'extends') return Extends;
  if (word === 'super') return Super;
  return KEYWORDS.has(word) ? Other : Identifier;
}

/** Why part of a reference is not what Java allows there. The offset is into that part. */
export interface PartFault {
  readonly fault: 'reference-syntax' | 'unexpected-text' | 'annotation-in-reference';
  readonly offset: number;
}

/** The Java syntax inside a reference. Productions have the names that the language specification gives them. */
export class ReferenceGrammar extends EmbeddedActionsParser {
  private readonly lexer: Lexer;
  private complaint: PartFault | undefined;
  private depth = 0;

  constructor(validate = false) {
    super(TOKENS, { skipValidations: !validate, maxLookahead: 1 });
    this.lexer = new Lexer(TOKENS, { positionTracking: 'onlyOffset', skipValidations: !validate });
    this.performSelfAnalysis();
  }

  parse<Result>(text: string, production: () => Result): { value: Result } | PartFault {
    const { tokens } = this.lexer.tokenize(text);
    for (const token of tokens) if (token.tokenType === Identifier) retype(token, kindOfWord(token.image));
    this.input = tokens;
    this.complaint = undefined;
    this.depth = 0;
    const value = production.call(this);
    const stuckAt = this.errors[0]?.token.startOffset;
    if (stuckAt === undefined) return this.complaint ?? { value };
    if (!Number.isNaN(stuckAt)) return { fault: 'unexpected-text', offset: stuckAt };
    return this.complaint ?? { fault: 'reference-syntax', offset: tokens.at(-1)?.startOffset ?? 0 };
  }

  readonly identifier = this.RULE('identifier', (): string => {
    const token = this.CONSUME(Identifier);
    this.ACTION(() => {
      if (FORMER_NAMES.has(token.image)) this.complain('reference-syntax', token);
    });
    return token.image;
  });

  readonly qualifiedName = this.RULE('qualifiedName', (): string => {
    let name = this.SUBRULE(this.identifier);
    this.MANY(() => {
      this.CONSUME(Dot);
      name += `.${this.SUBRULE2(this.identifier)}`;
    });
    return name;
  });

  readonly type = this.RULE('type', (): TypeRef => {
    this.MANY(() => {
      const at = this.CONSUME(At);
      this.SUBRULE(this.qualifiedName);
      this.ACTION(() => this.complain('annotation-in-reference', at));
    });
    const { name, args } = this.OR([
      { ALT: () => this.SUBRULE(this.classType) },
      { ALT: () => ({ name: this.CONSUME(Primitive).image, args: [] }) },
    ]);
    return { name, args, dimensions: this.SUBRULE(this.dims) };
  });

  readonly formalParameterList = this.RULE('formalParameterList', (): TypeRef[] => {
    const types: TypeRef[] = [];
    this.MANY_SEP({
      SEP: Comma,
      DEF: () => {
        const type = this.SUBRULE(this.type);
        const variableArity = this.OPTION(() => this.CONSUME(Ellipsis));
        this.OPTION2(() => this.CONSUME(Identifier));
        this.ACTION(() => types.push(variableArity ? { ...type, dimensions: type.dimensions + 1 } : type));
      },
    });
    return types;
  });

  private readonly classType = this.RULE('classType', (): Pick<TypeRef, 'name' | 'args'> => {
    let name = '';
    let args: TypeRef[] = [];
    this.AT_LEAST_ONE_SEP({
      SEP: Dot,
      DEF: () => {
        const part = this.SUBRULE(this.identifier);
        name = name === '' ? part : `${name}.${part}`;
        args = this.OPTION(() => this.SUBRULE(this.typeArguments)) ?? [];
      },
    });
    return { name, args };
  });

  private readonly dims = this.RULE('dims', (): number => {
    let count = 0;
    this.MANY(() => {
      this.CONSUME(LeftBracket);
      this.CONSUME(RightBracket);
      count++;
    });
    return count;
  });

  private readonly typeArguments = this.RULE('typeArguments', (): TypeRef[] => {
    const args: TypeRef[] = [];
    this.CONSUME(Less);
    this.ACTION(() => {
      if (++this.depth <= LIMITS.nestingDepth) return;
      throw new InputError(`type arguments are nested more than ${LIMITS.nestingDepth} deep`);
    });
    this.AT_LEAST_ONE_SEP({
      SEP: Comma,
      DEF: () =>
        args.push(this.OR([{ ALT: () => this.SUBRULE(this.wildcard) }, { ALT: () => this.SUBRULE(this.type) }])),
    });
    this.CONSUME(Greater);
    this.depth--;
    return args;
  });

  private readonly wildcard = this.RULE('wildcard', (): TypeRef => {
    this.CONSUME(Question);
    const bounded = this.OPTION((): TypeRef => {
      const isLower =
        this.OR([{ ALT: () => this.CONSUME(Extends) }, { ALT: () => this.CONSUME(Super) }]).image === 'super';
      const wildcard = { name: '?', args: [this.SUBRULE(this.type)], dimensions: 0 };
      return isLower ? { ...wildcard, lowerBound: true } : wildcard;
    });
    return bounded ?? { name: '?', args: [], dimensions: 0 };
  });

  private complain(fault: PartFault['fault'], token: IToken): void {
    this.complaint ??= { fault, offset: token.startOffset };
  }
}

function retype(token: IToken, kind: TokenType): void {
  token.tokenType = kind;
  token.tokenTypeIdx = kind.tokenTypeIdx ?? 0;
}
