import { isAtLeast, type MethodDeclaration } from '../../java/declarations.ts';
import type { MethodShape } from '../../java/shape.ts';
import type { MethodSymbol } from '../../symbols/members.ts';
import { overriddenMethods } from '../../symbols/overriding.ts';
import { SourceType } from '../../symbols/source-type.ts';
import type { TypeSymbol } from '../../symbols/type-symbol.ts';
import type { Publication } from './publication.ts';

/** Whether javadoc shows the type's members as those of its subtypes, and leaves the type itself out. */
export function isMergedIntoSubtypes(type: TypeSymbol, publication: Publication): boolean {
  if (type instanceof SourceType && publication.isHidden(type.declaration, type.file.unit)) return true;
  return !isAtLeast(type.shape.access, 'protected') && !publication.includes(type);
}

/** The overridden methods whose comments javadoc would look at. It passes over those that it does not document. */
export function documentedOverridden(method: MethodShape, type: SourceType, publication: Publication): MethodSymbol[] {
  return overriddenMethods(method, type).filter(({ shape, owner }) => {
    if (owner.isInterface && isMergedIntoSubtypes(owner, publication)) return false;
    if (!isAtLeast(shape.access, publication.settings.javadoc.access)) return false;
    const source = sourceOf({ shape, owner });
    return !source || !publication.isHidden(source.declaration, source.owner.file.unit);
  });
}

/** `undefined` for a method that is compiled, or that the language implies. */
export function sourceOf({
  shape,
  owner,
}: Omit<MethodSymbol, 'kind'>): { declaration: MethodDeclaration; owner: SourceType } | undefined {
  return owner instanceof SourceType && 'parent' in shape
    ? { declaration: shape as MethodDeclaration, owner }
    : undefined;
}
