import type { TypeDeclaration } from '../java/declarations.ts';
import type { FileScope } from './file-scope.ts';

/** The first type of a file that is its own supertype. Nothing that it inherits can be looked up. */
export function findCyclicType(file: FileScope, types = file.unit.types): TypeDeclaration | undefined {
  for (const type of types) {
    const cyclic = inheritsFromItself(file, type) ? type : findCyclicType(file, type.memberTypes);
    if (cyclic) return cyclic;
  }
  return undefined;
}

function inheritsFromItself(file: FileScope, type: TypeDeclaration): boolean {
  if (!type.superclass && type.interfaces.length === 0) return false;
  const own = file.symbolOf(type);
  const { types, isComplete } = own.lineage();
  // A way back to the type leaves its lineage incomplete.
  return !isComplete && types.some((ancestor) => ancestor.supertypes()?.some(({ symbol }) => symbol === own));
}
