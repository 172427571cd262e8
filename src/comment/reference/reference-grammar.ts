import { EmbeddedActionsParser, EOF, tokenMatcher } from 'chevrotain';
import type { CommentSyntax } from '../../dialect/jdk-capabilities.ts';
import type { TypeRef } from '../../java/type-syntax.ts';
import { InputError } from '../../util/errors.ts';
import { LIMITS } from '../../util/limits.ts';
import { Failure } from '../cursor.ts';
import type { FaultKind, ReferenceTarget } from '../doc-tree.ts';
import { parserConfig } from '../grammar/parser-config.ts';
import { endOf } from '../lexer/define-token.ts';
import * as Token from './reference-lexer.ts';

/** These may name a member or a package, but no type. javac holds to that under every `--release`. */
const RESTRICTED = new Set(['var', 'yield', 'record', 'sealed', 'permits']);
const NO_TYPE: TypeRef = { name: '', args: [], dimensions: 0 };

/** Whether the tag takes a type alone, a type or a member, or a member. */
export type ReferenceForm = 'type' | 'any' | 'member';

type Member = Partial<Pick<ReferenceTarget, 'member' | 'fragment'>>;

/**
 * The grammar of a reference. The productions for the Java inside it have the names that the language specification
 * gives them. What Java requires is optional here, since javac reads on past a gap, and reports it only if no text is
 * left over in that part of the reference.
 */
export class ReferenceGrammar extends EmbeddedActionsParser {
  private readonly lexer: Token.ReferenceLexer;
  private text = '';
  private form: ReferenceForm = 'any';
  private separators = Token.findSeparators('');
  /** The length of the text that was cut into tokens. */
  private length = 0;
  private depth = 0;
  /** The first fault, which is the only one that javac reports. */
  private failure: Failure | undefined;
  private firstGap: number | undefined;
  /** Where the first type with an annotation begins. */
  private firstAnnotated: number | undefined;

  constructor(
    validate: boolean,
    private readonly syntax: CommentSyntax,
  ) {
    super(Token.REFERENCE_TOKENS, parserConfig(validate));
    this.lexer = new Token.ReferenceLexer(validate);
    this.performSelfAnalysis();
  }

  /** The caret of a failure is an offset into `text`. */
  parse(text: string, form: ReferenceForm): ReferenceTarget | Failure {
    this.text = text;
    const { knowsReferenceForms, readsModulesInReferences } = this.syntax;
    this.form = knowsReferenceForms ? form : 'any';
    this.separators = Token.findSeparators(text, readsModulesInReferences);
    // javac reads `...` in a parameter list as `[]`, and its carets there count the shorter text.
    const listStart = this.separators.leftParenthesis + 1 || text.length;
    const read = text.slice(0, listStart) + text.slice(listStart).replaceAll('...', '[]');
    this.input = this.lexer.tokenize(
      read,
      read === text ? this.separators : Token.findSeparators(read, readsModulesInReferences),
      this.form === 'any' && this.syntax.readsFragments,
    );
    this.length = read.length;
    this.depth = 0;
    this.failure = this.firstGap = this.firstAnnotated = undefined;
    const target = this.reference();
    return this.firstFailure() ?? target;
  }

  /** `module/type#member(parameters)` or `module/type##fragment`, of which any part may be left out. */
  private readonly reference = this.RULE('reference', (): ReferenceTarget => {
    const { slash, hash, leftParenthesis } = this.separators;
    const module = this.OPTION({ GATE: () => slash >= 0, DEF: () => this.SUBRULE(this.moduleName) });
    // Without a `#`, javac points at the character before the reference.
    if (this.form === 'type' && (hash >= 0 || leftParenthesis >= 0)) this.fail('unexpected-text', hash);

    // What follows the module is a type, unless it stands alone where a member is expected.
    const hasName = hash >= 0 ? hash > slash + 1 : slash < 0 || slash < this.text.length - 1;
    const isMember = hash < 0 && (leftParenthesis >= 0 || this.form === 'member');
    const type = this.OPTION2({ GATE: () => hasName && !isMember, DEF: () => this.SUBRULE(this.typeName) });
    const bare = this.OPTION3({ GATE: () => hasName && isMember, DEF: () => this.SUBRULE(this.memberName) });
    const { member, fragment } = this.OPTION4(() => this.SUBRULE(this.memberOrFragment)) ?? bare ?? {};
    const parameters = this.OPTION5(() => this.SUBRULE(this.parameters));
    return { module, type, member, parameters, fragment };
  });

  /** `java.base/`. */
  private readonly moduleName = this.RULE('moduleName', (): string => {
    const name = this.SUBRULE(this.qualifiedName);
    this.SUBRULE(this.endOfPart);
    this.CONSUME(Token.Slash);
    return name;
  });

  /** A type or a package. */
  private readonly typeName = this.RULE('typeName', (): TypeRef => {
    const type = this.SUBRULE(this.type);
    this.SUBRULE(this.endOfPart);
    return type;
  });

  private readonly memberName = this.RULE('memberName', (): Member => {
    const member = this.SUBRULE(this.identifier);
    this.SUBRULE(this.endOfPart);
    return { member };
  });

  /** `#member`, or `##fragment`, which is any text up to the end of the reference. */
  private readonly memberOrFragment = this.RULE('memberOrFragment', (): Member => {
    this.CONSUME(Token.Hash);
    return this.OR<Member>([
      {
        ALT: () => {
          const { startOffset } = this.CONSUME(Token.SecondHash);
          this.MANY(() => this.CONSUME(Token.JavaToken));
          return { fragment: this.text.slice(startOffset + 1) };
        },
      },
      { ALT: () => this.SUBRULE(this.memberName) },
    ]);
  });

  /** `(Type name, Type name)`, where the names are optional. */
  private readonly parameters = this.RULE('parameters', (): TypeRef[] => {
    const { leftParenthesis, rightParenthesis } = this.separators;
    this.CONSUME(Token.LeftParenthesis);
    if (rightParenthesis !== this.text.length - 1) this.fail('text-after-parenthesis', rightParenthesis);
    const isEmpty = this.text.slice(leftParenthesis + 1, rightParenthesis).trim() === '';
    const types = this.OPTION({
      GATE: () => !isEmpty && !this.failure,
      DEF: () => {
        const list = this.SUBRULE(this.formalParameterList);
        this.SUBRULE(this.endOfPart, { ARGS: [leftParenthesis + 1] });
        return list;
      },
    });
    this.MANY(() => this.CONSUME(Token.JavaToken));
    this.OPTION2(() => this.CONSUME(Token.RightParenthesis));
    this.MANY2(() => this.CONSUME2(Token.JavaToken));
    return types ?? [];
  });

  /** Takes the text that is left over before the next separator, and picks the fault that javac reports for the part. */
  private readonly endOfPart = this.RULE('endOfPart', (listStart?: number): void => {
    // In a parameter list, javac counts from the start of the list and points that far into the reference.
    this.MANY(() => this.fail('unexpected-text', this.CONSUME(Token.JavaToken).startOffset - (listStart ?? 0)));
    if (listStart !== undefined && this.firstAnnotated !== undefined) {
      this.fail('annotation-in-reference', this.firstAnnotated);
    }
    if (this.firstGap !== undefined) this.fail('reference-syntax', this.firstGap);
    this.firstGap = this.firstAnnotated = undefined;
  });

  private readonly identifier = this.RULE('identifier', (): string => {
    const token = this.OPTION(() => this.CONSUME(Token.Name));
    this.ACTION(() => {
      if (!token) this.gapAfterPrevious();
      else if (token.tokenType !== Token.Identifier) this.firstGap ??= token.startOffset;
    });
    return token?.image ?? '';
  });

  private readonly qualifiedName = this.RULE('qualifiedName', (): string => {
    let name = this.SUBRULE(this.identifier);
    this.MANY(() => {
      this.CONSUME(Token.Dot);
      name += `.${this.SUBRULE2(this.identifier)}`;
    });
    return name;
  });

  private readonly type = this.RULE('type', (): TypeRef => {
    const start = this.nextOffset();
    this.SUBRULE(this.annotations, { ARGS: [start] });
    const nameStart = this.nextOffset();
    return this.OR<TypeRef>([
      { ALT: () => ({ ...NO_TYPE, name: this.CONSUME(Token.Void).image }) },
      {
        ALT: () => {
          const name = this.CONSUME(Token.Primitive).image;
          return { name, args: [], dimensions: this.SUBRULE(this.dims, { ARGS: [start] }) };
        },
      },
      { ALT: () => this.SUBRULE(this.classType, { ARGS: [start] }) },
      {
        ALT: () => {
          this.firstGap ??= nameStart;
          this.OPTION(() => this.SUBRULE(this.typeArguments));
          return NO_TYPE;
        },
      },
    ]);
  });

  private readonly formalParameterList = this.RULE('formalParameterList', (): TypeRef[] => {
    const types = [this.SUBRULE(this.formalParameter)];
    this.MANY(() => {
      this.CONSUME(Token.Comma);
      types.push(this.SUBRULE2(this.formalParameter));
    });
    return types;
  });

  private readonly formalParameter = this.RULE('formalParameter', (): TypeRef => {
    const type = this.SUBRULE(this.type);
    this.OPTION(() => this.CONSUME(Token.Identifier));
    return type;
  });

  private readonly classType = this.RULE('classType', (start: number): TypeRef => {
    const first = this.CONSUME(Token.TypeName);
    if (first.tokenType !== Token.Identifier) this.firstGap ??= first.startOffset;
    let name = first.image;
    let args = this.OPTION(() => this.SUBRULE(this.typeArguments));
    this.MANY(() => {
      this.CONSUME(Token.Dot);
      this.SUBRULE(this.annotations, { ARGS: [start] });
      name += `.${this.SUBRULE(this.identifier)}`;
      args = this.OPTION2(() => this.SUBRULE2(this.typeArguments));
    });
    const end = this.nextOffset();
    const dimensions = this.SUBRULE(this.dims, { ARGS: [start] });
    if (!args && RESTRICTED.has(name)) {
      this.firstGap ??= dimensions > 0 ? end : first.startOffset;
    }
    return { name, args: args ?? [], dimensions };
  });

  private readonly annotations = this.RULE('annotations', (typeStart: number): void => {
    this.MANY(() => {
      this.CONSUME(Token.At);
      this.SUBRULE(this.qualifiedName);
      this.firstAnnotated ??= typeStart;
    });
  });

  private readonly dims = this.RULE('dims', (typeStart: number): number => {
    let count = 0;
    let annotationAt: number | undefined;
    this.MANY(() =>
      this.OR([
        {
          ALT: () => {
            const { startOffset } = this.CONSUME(Token.At);
            annotationAt ??= startOffset;
            this.SUBRULE(this.qualifiedName);
          },
        },
        {
          ALT: () => {
            this.CONSUME(Token.LeftBracket);
            if (!this.OPTION(() => this.CONSUME(Token.RightBracket))) this.gapAfterPrevious();
            if (annotationAt !== undefined) this.firstAnnotated ??= typeStart;
            annotationAt = undefined;
            count++;
          },
        },
      ]),
    );
    this.firstGap ??= annotationAt;
    return count;
  });

  private readonly typeArguments = this.RULE('typeArguments', (): TypeRef[] => {
    this.CONSUME(Token.Less);
    this.ACTION(() => {
      if (++this.depth <= LIMITS.nestingDepth) return;
      throw new InputError(`type arguments are nested more than ${LIMITS.nestingDepth} deep`);
    });
    const args = [this.SUBRULE(this.typeArgument)];
    this.MANY(() => {
      this.CONSUME(Token.Comma);
      args.push(this.SUBRULE2(this.typeArgument));
    });
    if (!this.OPTION(() => this.CONSUME(Token.Greater))) this.gapAfterPrevious();
    this.depth--;
    return args;
  });

  private readonly typeArgument = this.RULE('typeArgument', (): TypeRef => {
    this.SUBRULE(this.annotations, { ARGS: [this.nextOffset()] });
    return this.OR([{ ALT: () => this.SUBRULE(this.wildcard) }, { ALT: () => this.SUBRULE(this.type) }]);
  });

  private readonly wildcard = this.RULE('wildcard', (): TypeRef => {
    const { startOffset } = this.CONSUME(Token.Question);
    return this.OR<TypeRef>([
      {
        ALT: () => {
          const isLower = this.CONSUME(Token.Bound).image === 'super';
          const wildcard = { name: '?', args: [this.SUBRULE(this.type)], dimensions: 0 };
          return isLower ? { ...wildcard, lowerBound: true } : wildcard;
        },
      },
      {
        ALT: () => {
          if (this.OPTION(() => this.CONSUME(Token.TypeName))) this.firstGap ??= startOffset;
          return { ...NO_TYPE, name: '?' };
        },
      },
    ]);
  });

  private fail(fault: FaultKind, caret: number): void {
    this.failure ??= new Failure(fault, caret);
  }

  private firstFailure(): Failure | undefined {
    const [error] = this.errors;
    if (error) throw new Error(`no production matches in a reference: ${error.message}`);
    return this.failure;
  }

  private nextOffset(): number {
    const next = this.LA(1);
    return next.tokenType === EOF ? this.length : next.startOffset;
  }

  private gapAfterPrevious(): void {
    const previous = this.LA(0);
    this.firstGap ??= tokenMatcher(previous, Token.JavaToken) ? endOf(previous) : this.nextOffset();
  }
}
