import { dirname, isAbsolute, posix, relative, resolve } from 'node:path';
import type { FileResult, Finding } from '../engine/finding.ts';
import { describeFileError, realPathOf } from '../project/file-system.ts';
import { ProjectView } from '../project/view.ts';
import { writeFile } from '../project/write-file.ts';
import { decodeSource } from '../source/decode.ts';
import { UTF_8 } from '../source/encodings.ts';
import { UsageError } from '../util/errors.ts';
import { countKeys, takeOne } from '../util/key-counts.ts';
import {
  type Entries,
  type EntriesByFile,
  entryKey,
  entryOf,
  parseBaseline,
  serializeBaseline,
  withForwardSlashes,
} from './baseline-file.ts';

export interface BaselineCounts {
  /** Findings that `hideKnown` took out. */
  readonly hidden: number;
  /** Known findings that did not occur in the linted files, and those of files that no longer exist. */
  readonly stale: number;
}

interface ReadOptions {
  readonly view?: ProjectView;
  /** A baseline that is about to be written may be missing, or hold the markers of a merge conflict. */
  readonly willBeUpdated?: boolean;
  readonly name?: string;
  readonly notCheckedOut?: readonly string[];
}

/** The findings that a project has accepted for now. */
export class Baseline {
  private readonly folder: string;
  private readonly realFolder: string;
  private readonly linted = new Set<string>();
  private hidden = 0;
  private stale = 0;

  private constructor(
    private readonly view: ProjectView,
    readonly path: string,
    readonly name: string,
    private readonly files: EntriesByFile,
    private readonly notCheckedOut: readonly string[],
  ) {
    this.folder = dirname(resolve(path));
    this.realFolder = realPathOf(this.folder);
  }

  /**
   * Messages call the file `name`. The sources that are `notCheckedOut` keep their entries when it is written.
   * @throws UsageError if it is bad or too new, or is missing and may not be
   */
  static read(path: string, options: ReadOptions = {}): Baseline {
    const { view = ProjectView.ofDisk(), willBeUpdated = false, name = path, notCheckedOut = [] } = options;
    try {
      const { text } = decodeSource(Buffer.from(view.store.read(path)), UTF_8);
      return new Baseline(view, path, name, parseBaseline(text, willBeUpdated), notCheckedOut);
    } catch (error) {
      if (!isAbsence(error)) throw new UsageError(`cannot read baseline ${name}: ${describeFileError(error)}`);
      if (willBeUpdated) return new Baseline(view, path, name, new Map(), notCheckedOut);
      throw new UsageError(`baseline not found: ${name}; create it with --update-baseline`);
    }
  }

  /** It looks for each file that has entries, so ask only if the answer is shown. */
  get counts(): BaselineCounts {
    return { hidden: this.hidden, stale: this.stale + total([...this.ofGoneFiles().values()]) };
  }

  /** Gives the entries of a file that match none of its findings. It counts nothing. */
  staleIn(result: FileResult): Entries {
    return this.match(result).stale;
  }

  /** Gives the entries of the files that no longer exist, by their paths in the baseline. */
  ofGoneFiles(): EntriesByFile {
    const elsewhere = new Set(this.notCheckedOut.map((absolutePath) => this.pathOf({ absolutePath })));
    const isGone = (path: string) => !this.linted.has(path) && !elsewhere.has(path) && this.isGone(path);
    return new Map([...this.files].filter(([path]) => isGone(path)));
  }

  /** Takes the known findings out of a result. It must come before any other filter, or what that drops counts as stale. */
  hideKnown(result: FileResult): FileResult {
    const { path, findings, hidden, stale } = this.match(result);
    this.linted.add(path);
    this.hidden += hidden;
    this.stale += total([stale]);
    return { ...result, findings };
  }

  /** Takes the known findings out of a result as `hideKnown` does, but counts nothing. */
  withoutKnown(result: FileResult): FileResult {
    return { ...result, findings: this.match(result).findings };
  }

  /** Pairs a file's findings with its entries, and gives what is left over of each. */
  private match(all: FileResult) {
    const result = this.withoutThoseKnownBeside(all);
    const path = this.pathOf(result);
    const unused = new Map(this.files.get(path));
    const isKnown = (finding: Finding) => !isInputFault(finding) && takeOne(unused, keyOf(finding));
    const findings = unused.size === 0 ? result.findings : result.findings.filter((finding) => !isKnown(finding));
    const stale = new Map([...unused].filter(([key, count]) => count > 0 && wasLookedFor(key, result)));
    return { path, findings, hidden: result.findings.length - findings.length, stale };
  }

  /** Makes a file's findings the known ones. It also keeps the old entries that were not looked for. */
  record(result: FileResult): void {
    const path = this.pathOf(result);
    const { findings } = this.withoutThoseKnownBeside(result);
    const entries = countKeys(findings.filter((finding) => !isInputFault(finding)).map(keyOf));
    for (const [key, count] of this.files.get(path) ?? []) {
      if (!wasLookedFor(key, result)) entries.set(key, Math.max(count, entries.get(key) ?? 0));
    }
    this.files.set(path, entries);
    this.linted.add(path);
  }

  /**
   * Replaces the file atomically. Files that were not recorded keep their entries for as long as they exist.
   * @returns how many findings the file now holds
   * @throws UsageError if it cannot be written
   */
  async write(): Promise<number> {
    const gone = this.ofGoneFiles();
    const kept = new Map([...this.files].filter(([path]) => !gone.has(path)));
    try {
      await writeFile(this.path, serializeBaseline(kept));
    } catch (error) {
      throw new UsageError(`cannot write baseline ${this.name}: ${describeFileError(error)}`);
    }
    return total([...kept.values()]);
  }

  /** Takes out the findings of the file's whole folder that are listed under another file there, and not under this. */
  private withoutThoseKnownBeside(result: FileResult): FileResult {
    if (!result.findings.some(({ elsewhere }) => elsewhere?.isOfFolder)) return result;
    const path = this.pathOf(result);
    const beside = this.view.namesIn(dirname(result.absolutePath)).map((name) => posix.join(posix.dirname(path), name));
    const isKnownBeside = (key: string) =>
      !this.files.get(path)?.has(key) && beside.some((other) => this.files.get(other)?.has(key));
    const findings = result.findings.filter((each) => !(each.elsewhere?.isOfFolder && isKnownBeside(keyOf(each))));
    return { ...result, findings };
  }

  /** A file has the same entry through any link and in any letter case. A link that leads further away keeps its name. */
  private pathOf({ absolutePath }: Pick<FileResult, 'absolutePath'>): string {
    const written = withForwardSlashes(relative(this.folder, absolutePath));
    if (this.files.has(written)) return written;
    const real = withForwardSlashes(relative(this.realFolder, realPathOf(absolutePath)));
    return stepsUp(real) <= stepsUp(written) ? real : written;
  }

  /** Whether a file no longer exists. One that we lack the permission to see does not count as gone. */
  private isGone(path: string): boolean {
    try {
      return this.view.store.kindOf(resolve(this.folder, path)) === undefined;
    } catch (error) {
      return isAbsence(error);
    }
  }
}

function total(files: readonly Entries[]): number {
  return files.flatMap((entries) => [...entries.values()]).reduce((sum, count) => sum + count, 0);
}

/** A path on another drive is as far away as can be. */
function stepsUp(path: string): number {
  return isAbsolute(path) ? Infinity : path.split('/').lastIndexOf('..') + 1;
}

function isAbsence(error: unknown): boolean {
  const { code } = error as NodeJS.ErrnoException;
  return code === 'ENOENT' || code === 'ENOTDIR';
}

function keyOf({ declaration, ruleId, subject }: Finding): string {
  return entryKey(declaration, ruleId, subject);
}

function isInputFault(finding: Finding): boolean {
  return finding.group === undefined;
}

/** Whether the absence of a known finding shows that it was fixed. */
function wasLookedFor(key: string, result: FileResult): boolean {
  return isComplete(result) && !result.sparedRules?.includes(entryOf(key).rule);
}

/** Whether the file was linted to its end. */
function isComplete(result: FileResult): boolean {
  return !result.findings.some(({ ruleId }) => /^(unreadable-file|unscannable-file|unreadable-library)$/.test(ruleId));
}
