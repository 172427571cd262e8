import type { Content, DocComment } from '../comment/doc-tree.ts';
import type { CommentParser } from '../comment/parse-comment.ts';
import { type CommentRange, type Declaration, declarationsIn, effectiveAccess } from '../java/declarations.ts';
import { findCyclicType } from '../symbols/cycles.ts';
import type { FileScope } from '../symbols/file-scope.ts';
import { Scope } from '../symbols/scope.ts';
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

/** A comment that a walk will read. */
interface Wanted {
  readonly declaration: Declaration;
  readonly fileScope: FileScope;
  readonly source: string;
  readonly range: CommentRange;
  readonly checksReferences: boolean;
}

/** Bounds the memory that the tokens and trees of one huge file take. */
const MOST_COMMENT_CHARACTERS = 500_000;

/**
 * Parses the comments of several files, then resolves their supertypes, and then their references. Doing one kind of work
 * at a time keeps its code in the processor's caches.
 */
export function layGroundwork(files: readonly UpcomingFile[], parser: () => CommentParser): Groundwork {
  const groundwork = new Map<Declaration, Prepared>();
  const wanted = findWanted(files);
  try {
    const comments = wanted.length > 0 ? parser().parseAll(wanted) : [];
    for (const { fileScope } of files) findCyclicType(fileScope);
    for (const [index, { declaration, fileScope, checksReferences }] of wanted.entries()) {
      const comment = comments[index] as DocComment;
      const scope = new Scope(fileScope, declaration);
      if (checksReferences) resolveReferences([...comment.description, ...comment.blockTags], scope);
      groundwork.set(declaration, { comment, scope });
    }
  } catch {
    // The walk meets the same fault again, and reports it with its file and after the files before it.
  }
  return groundwork;
}

function findWanted(files: readonly UpcomingFile[]): Wanted[] {
  const wanted: Wanted[] = [];
  let characters = 0;
  const visit = (declaration: Declaration, file: UpcomingFile): void => {
    const { comment: range } = declaration;
    if (range && (characters += range.end - range.start) <= MOST_COMMENT_CHARACTERS) {
      const { fileScope, tables } = file;
      const { readsComments, checksReferences } = tables[effectiveAccess(declaration)];
      if (readsComments) wanted.push({ declaration, fileScope, source: fileScope.unit.text, range, checksReferences });
    }
    for (const inner of declarationsIn(declaration)) visit(inner, file);
  };
  for (const file of files) for (const type of file.fileScope.unit.types) visit(type, file);
  return wanted;
}

function resolveReferences(nodes: readonly Content[], scope: Scope): void {
  for (const node of nodes) {
    if (node.kind !== 'tag') continue;
    if (node.reference) scope.resolve(node.reference.target);
    resolveReferences(node.content, scope);
  }
}
