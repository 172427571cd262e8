import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { UsageError } from '../errors.ts';

/** The files that doclint may read, as git's pathspecs. */
export const LINTABLE_FILES = ['*.java', '*.html', '*.htm', '*.md'];

/** The repository around a folder. Commands run in its root, so that the paths they print are relative to that. */
export class Repository {
  readonly root: string;

  /** @throws UsageError if there is none, or no git. The message names `flag` as what needed it. */
  constructor(
    cwd: string,
    private readonly flag: string,
  ) {
    this.root = cwd;
    this.root = resolve(cwd, this.text(['rev-parse', '--show-cdup']).trim());
  }

  /** @throws UsageError if the command fails */
  bytes(args: readonly string[], input?: string): Buffer {
    const { status, stdout, stderr } = this.spawn(args, input);
    if (status === 0) return stdout;
    throw new UsageError(
      `${this.flag}: git failed: ${stderr
        .toString()
        .trim()
        .replace(/^fatal: /, '')}`,
    );
  }

  text(args: readonly string[]): string {
    return this.bytes(args).toString();
  }

  /** For a question that git answers with a line, or by failing. */
  ask(args: readonly string[]): string | undefined {
    const { status, stdout } = this.spawn(args);
    return status === 0 ? stdout.toString().trim() : undefined;
  }

  private spawn(args: readonly string[], input?: string) {
    const options = { cwd: this.root, input, maxBuffer: Infinity };
    const result = spawnSync('git', ['-c', 'core.quotePath=false', ...args], options);
    if (result.error) throw new UsageError(`${this.flag}: cannot run git: ${result.error.message}`);
    return result;
  }
}
