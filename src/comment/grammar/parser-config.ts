import {
  getLookaheadPaths,
  type ILookaheadStrategy,
  type IParserConfig,
  type IToken,
  LLkLookaheadStrategy,
  type LookaheadSequence,
} from 'chevrotain';

type AlternationOptions = Parameters<ILookaheadStrategy['buildLookaheadForAlternation']>[0];
type OptionalOptions = Parameters<ILookaheadStrategy['buildLookaheadForOptional']>[0];

/** Chevrotain calls a lookahead function on the parser. */
interface Parser {
  LA(distance: number): IToken;
}

/** Which alternative each type of token selects. */
interface Choice {
  readonly byToken: readonly (number | undefined)[];
  /** The alternative that may be empty, and so takes all other tokens. */
  readonly otherwise: number | undefined;
}

/** Both grammars choose by one token. */
const maxLookahead = 1;

/** Makes the table for each choice when the parser first meets it. A run on one file meets few of them. */
class LookaheadTables extends LLkLookaheadStrategy {
  override buildLookaheadForAlternation({ prodOccurrence: occurrence, rule, hasPredicates }: AlternationOptions) {
    if (hasPredicates) throw new Error(`${rule.name} has a gate in an alternation, which a table cannot hold`);
    let choice: Choice | undefined;
    return function (this: Parser): number | undefined {
      choice ??= toChoice(getLookaheadPaths({ occurrence, rule, prodType: 'Alternation', maxLookahead }));
      return choice.byToken[this.LA(1).tokenTypeIdx] ?? choice.otherwise;
    };
  }

  override buildLookaheadForOptional({ prodOccurrence: occurrence, rule, prodType }: OptionalOptions) {
    let choice: Choice | undefined;
    return function (this: Parser): boolean {
      choice ??= toChoice(getLookaheadPaths({ occurrence, rule, prodType, maxLookahead }).slice(0, 1));
      return (choice.byToken[this.LA(1).tokenTypeIdx] ?? choice.otherwise) !== undefined;
    };
  }
}

/** The first alternative that can begin with a token gets it. */
function toChoice(alternatives: readonly LookaheadSequence[]): Choice {
  const byToken: number[] = [];
  for (const [alternative, paths] of alternatives.entries()) {
    for (const [type] of paths) {
      if (!type) return { byToken, otherwise: alternative };
      for (const index of [type.tokenTypeIdx ?? 0, ...(type.categoryMatches ?? [])]) byToken[index] ??= alternative;
    }
  }
  return { byToken, otherwise: undefined };
}

/** With `validate`, Chevrotain checks a grammar for ambiguity as it is built. */
export function parserConfig(validate: boolean): IParserConfig {
  return { skipValidations: !validate, maxLookahead, lookaheadStrategy: new LookaheadTables({ maxLookahead }) };
}
