import { readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { foldersUpFrom, statOf } from './file-system.ts';
import { toSlashes } from './globs.ts';

interface IgnoreFile {
  /** The length of the folder's path that its patterns are relative to, with the separator. */
  readonly prefixLength: number;
  readonly patterns: Ignore;
}

/** The ignore files that hold in a folder, nearest first. */
export type IgnoreFiles = readonly IgnoreFile[];

/** Those of the repository that lie above a folder. None hold if they ignore the folder itself: it was asked for. */
export function ignoreFilesAbove(folder: string): IgnoreFiles {
  const folders = foldersUpFrom(folder);
  const rootIndex = folders.findIndex((candidate) => statOf(join(candidate, '.git')));
  const root = folders[rootIndex];
  if (root === undefined) return [];
  const files = [
    ...folders.slice(1, rootIndex + 1).flatMap((parent) => readIgnoreFile(parent)),
    ...readIgnoreFile(root, '.git/info/exclude'),
  ];
  return rootIndex > 0 && isIgnored(files, folder, true) ? [] : files;
}

/** One that cannot be read ignores nothing, as in git. */
export function readIgnoreFile(folder: string, name = '.gitignore'): IgnoreFiles {
  try {
    const patterns = ignore({ ignorecase: false, allowRelativePaths: true });
    patterns.add(readFileSync(join(folder, name), 'utf8'));
    return [{ prefixLength: join(folder, sep).length, patterns }];
  } catch {
    return [];
  }
}

export function isIgnored(files: IgnoreFiles, absolutePath: string, isFolder: boolean): boolean {
  for (const { prefixLength, patterns } of files) {
    const { ignored, unignored } = patterns.test(toSlashes(absolutePath.slice(prefixLength)) + (isFolder ? '/' : ''));
    if (ignored || unignored) return ignored;
  }
  return false;
}
