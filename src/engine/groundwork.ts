import type { Content, DocComment } from '../comment/doc-tree.ts';
import type { CommentParser } from '../comment/parse-comment.ts';
import { type Declaration, declarationsIn, effectiveAccess } from '../java/declarations.ts';
import { findCyclicType } from '../symbols/cycles.ts';
import type { FileScope } from '../symbols/file-scope.ts';
import { Scope } from '../symbols/scope.ts';
import { InputError, UsageError } from '../util/errors.ts';
import type { ListenerTables } from './listeners.ts';

/** A file that is about to be walked. */
export interface UpcomingFile {
  readonly fileScope: FileScope;
  readonly tables: ListenerTables;
}

/** A declaration's parsed comment, and its scope, which knows what the comment's references mean. */
interface Prepared {
  readonly comment: DocComment;
  readonly scope: Scope;
}

/** What has been worked out ahead of some walks. A walk does itself whatever it does not find here. */
export type Groundwork = ReadonlyMap<Declaration, Prepared>;

export const NO_GROUNDWORK: Groundwork = new Map();

/** Bounds the memory that the trees of one huge file take. */
const MOST_COMMENT_CHARACTERS = 1_000_000;

/**
 * Parses the comments of several files, then resolves their supertypes, and then their references. Doing one kind of work
 * at a time keeps its code in the processor's caches, which saves about a fifth of a large run.
 */
export function layGroundwork(files: readonly UpcomingFile[], parser: () => CommentParser): Groundwork {
  const groundwork = new Map<Declaration, Prepared>();
  const toResolve: Prepared[] = [];
  let characters = 0;

  function parseComments(declaration: Declaration, file: UpcomingFile): void {
    const { fileScope, tables } = file;
    const range = declaration.comment;
    const table = range && tables[effectiveAccess(declaration)];
    if (table?.readsComments && range && (characters += range.end - range.start) <= MOST_COMMENT_CHARACTERS) {
      const comment = parser().parse(fileScope.unit.text, range);
      const prepared = { comment, scope: new Scope(fileScope, declaration) };
      groundwork.set(declaration, prepared);
      if (table.checksReferences) toResolve.push(prepared);
    }
    for (const inner of declarationsIn(declaration)) parseComments(inner, file);
  }

  try {
    for (const file of files) for (const type of file.fileScope.unit.types) parseComments(type, file);
    for (const { fileScope } of files) findCyclicType(fileScope);
    for (const { comment, scope } of toResolve) {
      resolveReferences(comment.description, scope);
      resolveReferences(comment.blockTags, scope);
    }
  } catch (error) {
    // The walk meets the same fault again, and reports it in its place.
    if (!(error instanceof InputError || error instanceof UsageError)) throw error;
  }
  return groundwork;
}

function resolveReferences(nodes: readonly Content[], scope: Scope): void {
  for (const node of nodes) {
    if (node.kind !== 'tag') continue;
    if (node.reference) scope.resolve(node.reference.target);
    resolveReferences(node.content, scope);
  }
}
