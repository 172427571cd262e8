import type { FieldShape, MethodShape } from '../java/shape.ts';
import { every, type Lookup, type Miss, some, type Verdict } from './lookup.ts';
import { isSubtype, sameErasure } from './subtyping.ts';
import type { TypeSymbol } from './type-symbol.ts';
import type { Type } from './types.ts';

export interface FieldSymbol {
  readonly kind: 'field';
  readonly shape: FieldShape;
  /** The type that declares it. */
  readonly owner: TypeSymbol;
}

/** A method or a constructor. */
export interface MethodSymbol {
  readonly kind: 'method';
  readonly shape: MethodShape;
  /** The type that declares it. */
  readonly owner: TypeSymbol;
}

export type MemberSymbol = FieldSymbol | MethodSymbol;

/** A declared or inherited field, whatever its access. */
export function findField(type: TypeSymbol, name: string): Lookup<FieldSymbol> {
  for (const owner of type.lineage().types) {
    const shape = owner.fieldNamed(name);
    if (shape) return { kind: 'field', shape, owner };
  }
  return missIn(type, name);
}

/** What `#name(parameters)` means in a type. Without parameters, a field comes before any method of the name. */
export function findMember(
  type: TypeSymbol,
  name: string,
  parameters: readonly Type[] | undefined,
): Lookup<MemberSymbol> {
  const isConstructor = name === type.shape.name;
  const field = parameters || isConstructor ? 'absent' : findField(type, name);
  if (typeof field === 'object') return field;
  const candidates = (isConstructor ? [type] : type.lineage().types).flatMap((owner) =>
    owner
      .methodsNamed(name)
      .filter(({ kind }) => (kind === 'constructor') === isConstructor)
      .filter(({ parameterTypes }) => !parameters || parameterTypes.length === parameters.length)
      .map((shape): MethodSymbol => ({ kind: 'method', shape, owner })),
  );
  let miss = isConstructor ? (type.mayHide(name, 'member') ? 'unknown' : 'absent') : undefined;
  for (const fits of [sameErasure, isSubtype]) {
    for (const candidate of candidates) {
      const answer = parameters ? takes(candidate, parameters, fits) : 'yes';
      if (answer === 'yes') return candidate;
      if (answer === 'maybe') miss = 'unknown';
    }
  }
  return (miss as Miss | undefined) ?? missIn(type, name);
}

function takes(
  { shape, owner }: MethodSymbol,
  parameters: readonly Type[],
  fits: (a: Type, b: Type) => Verdict,
): Verdict {
  return every(shape.parameterTypes, (declared, index) =>
    some(parameters.slice(index, index + 1), (given) => fits(given, owner.typeOf(declared, shape))),
  );
}

function missIn(type: TypeSymbol, name: string): Miss {
  const { types, isComplete } = type.lineage();
  return isComplete && !types.some((each) => each.mayHide(name, 'member')) ? 'absent' : 'unknown';
}
