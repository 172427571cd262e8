import {
  type Declaration,
  type DeclarationContext,
  declarationsIn,
  type FileContext,
  isExecutable,
  isField,
  type StrayComment,
} from '../../src/rule-api.ts';

/**
 * The stray comments that a declaration answers for, so that its access and its `@SuppressWarnings` govern them: those
 * inside it, and those between it and the declaration before. The last type of a file also takes those at the end.
 */
export function strayCommentsOf({ declaration, unit, perFile }: DeclarationContext<never>): readonly StrayComment[] {
  return unit.strayComments.length === 0 ? unit.strayComments : (perFile(findOwners).get(declaration) ?? []);
}

function findOwners({ unit }: FileContext<never>): Map<Declaration, StrayComment[]> {
  const topLevel = [unit.package, unit.module, ...unit.types].filter((each) => each !== undefined);
  const declarations = withAllInside(topLevel);
  const owners = new Map<Declaration, StrayComment[]>();
  let next = 0;
  for (const comment of unit.strayComments) {
    while ((declarations[next]?.start ?? Infinity) < comment.start) next++;
    const owner = holderOf(comment, declarations[next - 1]) ?? declarations[next] ?? topLevel.at(-1);
    if (owner && !owners.get(owner)?.push(comment)) owners.set(owner, [comment]);
  }
  return owners;
}

function withAllInside(declarations: readonly Declaration[], all: Declaration[] = []): Declaration[] {
  for (const declaration of declarations) {
    all.push(declaration);
    withAllInside(declarationsIn(declaration), all);
  }
  return all;
}

/** The declaration that a comment lies inside, given the last declaration that begins before the comment. */
function holderOf(comment: StrayComment, previous: Declaration | undefined): Declaration | undefined {
  if (!previous) return undefined;
  const end = (isField(previous) ? previous.initializer?.end : undefined) ?? previous.end;
  if (comment.start < end) return previous;
  if (comment.place !== 'body') return undefined;
  return isExecutable(previous) ? previous : (previous.parent ?? previous);
}
