import { resolve } from 'node:path';
import { UsageError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { LINTABLE_FILES, Repository } from './git.ts';

/** Lines of the new text, counted from 0 and ended by LF alone, as git ends them. An empty one marks a deletion. */
export interface Hunk {
  readonly start: number;
  readonly end: number;
  /** The last line that it removed, if any. */
  readonly lastRemoved: string | undefined;
}

/** By absolute path. A file that is not in it has not changed. */
export type Changes = ReadonlyMap<string, readonly Hunk[]>;

/** One `end` of `Infinity` would make V8 box the offsets of all objects that begin with the same two fields. */
const WHOLE_FILE: readonly Hunk[] = [{ start: 0, end: LIMITS.fileBytes + 1, lastRemoved: undefined }];

/** Each of these overrules something that the user's git config may say. */
const PLAIN_DIFF = [
  '--unified=0',
  '--inter-hunk-context=0',
  '--text',
  '--find-renames',
  '--no-color',
  '--no-ext-diff',
  '--no-textconv',
  '--dst-prefix=b/',
];

/**
 * What the work tree, or else the index, has changed since its merge base with `ref`.
 * @throws UsageError if there is no merge base
 */
export function changesSince(cwd: string, ref: string, inIndex: boolean): Changes {
  const repository = new Repository(cwd, '--since');
  const compared = [...(inIndex ? ['--cached'] : []), mergeBase(repository, ref)];
  const diff = repository.text(['diff', ...PLAIN_DIFF, ...compared, '--', ...LINTABLE_FILES]);
  const changes = new Map<string, readonly Hunk[]>();
  for (const section of diff.split('\ndiff --git ')) {
    const [header = '', ...hunks] = section.split('\n@@ ');
    const [, quoted, plain] = /\n\+\+\+ (?:"b\/(.*)"|b\/(.*?))\t?$/s.exec(header) ?? [];
    const path = quoted === undefined ? plain : unquote(quoted);
    if (path !== undefined) changes.set(resolve(repository.root, path), hunks.map(parseHunk));
  }
  if (inIndex) return changes;
  const untracked = repository.text(['ls-files', '-z', '--others', '--exclude-standard', '--', ...LINTABLE_FILES]);
  for (const path of untracked.split('\0').filter(Boolean)) changes.set(resolve(repository.root, path), WHOLE_FILE);
  return changes;
}

function mergeBase(repository: Repository, ref: string): string {
  const commit = repository.ask(['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
  const base = commit && repository.ask(['merge-base', commit, 'HEAD']);
  if (base) return base;
  const cause = commit ? `${ref} and HEAD have no common ancestor` : `unknown revision: ${ref}`;
  const isShallow = repository.ask(['rev-parse', '--is-shallow-repository']) === 'true';
  const advice = '\nthis is a shallow clone, which may lack it: use git fetch --unshallow, or clone with full depth';
  throw new UsageError(`--since: ${cause}${isShallow ? advice : ''}`);
}

function parseHunk(hunk: string): Hunk {
  const [, line, count = '1'] = /\+(\d+)(?:,(\d+))? @@/.exec(hunk) ?? [];
  const start = Number(line) - (count === '0' ? 0 : 1);
  const lastRemoved = hunk.split('\n').findLast((text, index) => index > 0 && text.startsWith('-'));
  return { start, end: start + Number(count), lastRemoved: lastRemoved?.slice(1) };
}

/** git quotes a path as C does. */
function unquote(path: string): string {
  return path.replace(/\\(\d{3}|.)/g, (_, escape: string) => {
    if (escape.length === 3) return String.fromCharCode(parseInt(escape, 8));
    return '\x07\b\t\n\v\f\r'['abtnvfr'.indexOf(escape)] ?? escape;
  });
}
