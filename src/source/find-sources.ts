import { lstatSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import picomatch from 'picomatch';
import { UsageError } from '../errors.ts';
import { isDocumentFile, isJavaFile } from './file-kinds.ts';
import { describeFileError, isWithin, statOf, toSourcePath } from './file-system.ts';
import { globMatcher, isGlob, type PathMatcher } from './globs.ts';
import type { SourcePath } from './source-text.ts';
import { type FoundPath, walk, type WalkOptions } from './walk.ts';

/**
 * What a file, folder or glob on the command line stands for. A file that is excluded stands for nothing.
 * @throws UsageError if it does not exist, or holds no Java source
 */
export function findSources(cwd: string, argument: string, options: WalkOptions): FoundPath[] {
  const place = toSourcePath(cwd, argument);
  const stats = statOf(place.absolutePath);
  if (stats?.isDirectory()) {
    const folder = argument === '.' ? { ...place, path: '' } : place;
    return requireSources(walk(folder, options), `in ${argument === '.' ? 'the current directory' : argument}`);
  }
  if (stats ?? exists(place)) return wantsNamedFile(place, options) ? [place] : [];
  if (isGlob(argument)) return requireSources(expandGlob(cwd, place.path, options), `matching ${argument}`);
  throw new UsageError(`file not found: ${argument}`);
}

/** @throws UsageError if there are none, since a gate that checks nothing must not pass */
export function requireSources(found: FoundPath[], where: string): FoundPath[] {
  if (found.some(({ path, fault }) => isJavaFile(path) || fault?.hidesSources)) return found;
  throw new UsageError(`no Java source found ${where} (ignored and excluded files do not count)`);
}

/**
 * Tells whether a path lies within what a file, folder or glob on the command line names.
 * @throws UsageError if it names nothing, on disk or among the `candidates`
 */
export function argumentMatcher(cwd: string, argument: string, candidates: readonly string[]): PathMatcher {
  const place = toSourcePath(cwd, argument);
  const contains = (candidate: string) => isWithin(place.absolutePath, candidate);
  if (exists(place) || candidates.some(contains)) return contains;
  if (isGlob(argument)) return anchoredMatcher(cwd, place.path);
  throw new UsageError(`file not found: ${argument}`);
}

function anchoredMatcher(cwd: string, glob: string): PathMatcher {
  return globMatcher({ folder: cwd, patterns: [isAbsolute(glob) ? glob : `./${glob}`] });
}

/** A broken link exists, and reading it will say what is wrong with it. */
function exists({ path, absolutePath }: SourcePath): boolean {
  try {
    return lstatSync(absolutePath, { throwIfNoEntry: false }) !== undefined;
  } catch (error) {
    if (isJavaFile(path) && (error as NodeJS.ErrnoException).code === 'EACCES') return true;
    throw new UsageError(`cannot read ${path}: ${describeFileError(error)}`);
  }
}

function wantsNamedFile({ path, absolutePath }: SourcePath, { isExcluded, documents }: WalkOptions): boolean {
  if (isExcluded(absolutePath)) return false;
  if (isJavaFile(path)) return true;
  if (isDocumentFile(absolutePath)) return documents;
  throw new UsageError(`not a Java source: ${path}`);
}

function expandGlob(cwd: string, glob: string, options: WalkOptions): FoundPath[] {
  const { prefix, base } = picomatch.scan(glob);
  const root = { path: prefix + base, absolutePath: resolve(cwd, base) };
  if (!statOf(root.absolutePath)?.isDirectory()) return [];
  const matches = anchoredMatcher(cwd, glob);
  return walk(root, options).filter(({ absolutePath, fault }) => matches(absolutePath) || fault?.hidesSources);
}
