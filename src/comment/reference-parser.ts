import type { TypeRef } from '../java/type-syntax.ts';
import { fail, Failure } from './cursor.ts';
import type { ReferenceTarget } from './doc-tree.ts';
import { readPlainReference } from './plain-reference.ts';
import { ReferenceGrammar } from './reference-grammar.ts';

/** Whether the tag takes a type alone, a type or a member, or a member. */
export type ReferenceForm = 'type' | 'any' | 'member';

/** The parser lives as long as the process. */
const MOST_KNOWN = 20_000;

/** Splits a reference at its `/`, `#` and parentheses, and has the grammar read each part. */
export class ReferenceParser {
  private grammar: ReferenceGrammar | undefined;
  private readonly known: Record<ReferenceForm, Map<string, ReferenceTarget>> = {
    type: new Map(),
    any: new Map(),
    member: new Map(),
  };

  constructor(private readonly validate: boolean) {}

  /** The caret of a failure is an offset into `text`. */
  parse(text: string, form: ReferenceForm): ReferenceTarget | Failure {
    const known = this.known[form].get(text);
    if (known) return known;
    // A slice would keep the text of its whole comment alive.
    const copy = ` ${text}`.slice(1);
    try {
      const target = readPlainReference(copy, form) ?? this.readTarget(copy, form);
      if (this.known[form].size >= MOST_KNOWN) this.known[form].clear();
      this.known[form].set(copy, target);
      return target;
    } catch (error) {
      if (error instanceof Failure) return error;
      throw error;
    }
  }

  /** It throws a `Failure`. */
  readTarget(text: string, form: ReferenceForm): ReferenceTarget {
    const grammar = (this.grammar ??= new ReferenceGrammar(this.validate));
    const part = <Result>(start: number, end: number, production: () => Result): Result => {
      // javac reads `...` as `[]`, and counts stray text in a parameter list from the start of the reference.
      const isList = production === grammar.formalParameterList;
      const written = text.slice(start, end);
      const result = grammar.parse(isList ? written.replaceAll('...', '[]') : written, production);
      if ('value' in result) return result.value;
      return fail(result.fault, result.offset + (isList && result.fault === 'unexpected-text' ? 0 : start));
    };

    const slash = text.indexOf('/');
    const typeStart = slash + 1;
    const hash = text.indexOf('#', typeStart);
    const parenthesis = text.indexOf('(', Math.max(slash, hash) + 1);
    const module = slash < 0 ? undefined : part(0, slash, grammar.qualifiedName);
    // Without a `#`, javac points at the character before the reference.
    if (form === 'type' && (hash >= 0 || parenthesis >= 0)) fail('unexpected-text', hash);

    const memberEnd = parenthesis < 0 ? text.length : parenthesis;
    let type: TypeRef | undefined;
    let member: string | undefined;
    let fragment: string | undefined;
    if (hash >= 0) {
      if (hash > typeStart) type = part(typeStart, hash, grammar.type);
      if (form === 'any' && text.charAt(hash + 1) === '#') fragment = text.slice(hash + 2);
      else member = part(hash + 1, memberEnd, grammar.identifier);
    } else if (slash < 0 || typeStart < text.length) {
      if (parenthesis >= 0 || form === 'member') member = part(typeStart, memberEnd, grammar.identifier);
      else type = part(typeStart, text.length, grammar.type);
    }
    if (parenthesis < 0) return { module, type, member, parameters: undefined, fragment };

    const close = text.indexOf(')', parenthesis);
    if (close !== text.length - 1) fail('text-after-parenthesis', close);
    const isEmpty = text.slice(parenthesis + 1, close).trim() === '';
    const parameters = isEmpty ? [] : part(parenthesis + 1, close, grammar.formalParameterList);
    return { module, type, member, parameters, fragment };
  }
}
