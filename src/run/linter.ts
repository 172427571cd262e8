import { relative } from 'node:path';
import { CommentParser } from '../comment/parse-comment.ts';
import type { FileResult, Finding, InputFaultId } from '../engine/finding.ts';
import { buildListenerTables } from '../engine/listeners.ts';
import type { Extras } from '../engine/make-finding.ts';
import type { Rule } from '../engine/rule.ts';
import { Walk } from '../engine/walk.ts';
import { InputError } from '../errors.ts';
import { checksPackage, settingsFor } from '../settings/file-settings.ts';
import type { FileSettings, Settings, Severity } from '../settings/settings.ts';
import { isDocumentFile } from '../source/file-kinds.ts';
import type { SourcePath, SourceReader } from '../source/source-text.ts';
import { lazy, memoize } from '../symbols/binary/memoize.ts';
import { findCyclicType } from '../symbols/cycles.ts';
import { FileScope } from '../symbols/file-scope.ts';
import { type SourceFile, SourceFiles } from '../symbols/sources/source-files.ts';
import { Workspace } from '../symbols/workspace.ts';

export interface LinterOptions extends Partial<Extras> {
  readonly settings: Settings;
  readonly rules: readonly Rule[];
  readonly reader: SourceReader;
  /** All the files of the call. */
  readonly files: readonly SourcePath[];
}

export interface Linter {
  /**
   * Whatever is wrong with the input becomes a finding.
   * @param revisedText is linted in the place of the file's own, from which it may differ only in comments
   * @throws RuleError if a rule throws
   * @throws UsageError if the JDK of `--system` cannot be read
   */
  lint(file: SourcePath, revisedText?: string): FileResult;
}

export function createLinter({ settings, rules, reader, files, fixes = false, hints = false }: LinterOptions): Linter {
  const { cwd, paths, release } = settings;
  const sources = new SourceFiles(reader, { markdown: settings.lineDocComments });
  const parser = lazy(() => new CommentParser());
  const tablesFor = memoize((fileSettings: FileSettings) => buildListenerTables(rules, fileSettings));
  const libraryFaults: Finding[] = [];
  const onLibraryFault = (path: string, cause: string): void => {
    const elsewhere = { path: relative(cwd, path).startsWith('..') ? path : relative(cwd, path), text: '' };
    libraryFaults.push({ ...inputFault('unreadable-library', 'error', `cannot read it: ${cause}`), elsewhere });
  };
  const workspaceFor = memoize(
    (expectsGeneratedCode: boolean) =>
      new Workspace({ cwd, paths, release, files: sources, namedFiles: files, expectsGeneratedCode, onLibraryFault }),
  );

  function check(
    file: SourcePath,
    source: SourceFile,
    onDisk: SourceFile,
  ): Pick<FileResult, 'findings' | 'unverified' | 'coverage'> {
    const { fault, packageName } = source.unit();
    const faults = fault ? [scanFault(fault.message, fault.offset)] : [];
    if (!checksPackage(settings, packageName)) return { findings: faults, unverified: [], coverage: undefined };
    const fileSettings = settingsFor(settings, file.absolutePath);
    const known = workspaceFor(fileSettings.profile === 'recommended').scopeOf(onDisk);
    const fileScope = source === onDisk ? known : new FileScope(source, known.world);
    const cyclic = findCyclicType(fileScope);
    if (cyclic) faults.push(scanFault(`cyclic inheritance involving ${cyclic.name}`, cyclic.caret));
    const walk = new Walk({
      file,
      fileScope,
      settings,
      fileSettings,
      tables: tablesFor(fileSettings),
      parser: parser(),
      fixes,
      hints,
      onRefusal: ({ message, offset }) => faults.push(scanFault(message, offset)),
    });
    walk.run();
    const findings = [...libraryFaults.splice(0), ...faults, ...walk.findings];
    return { findings, unverified: walk.unverified, coverage: { packageName, ...walk.coverage } };
  }

  return {
    lint(file, revisedText) {
      const { path, absolutePath } = file;
      const empty = { path, absolutePath, text: '', findings: [], unverified: [], coverage: undefined };
      if (isDocumentFile(absolutePath)) return empty;
      const onDisk = sources.open(absolutePath);
      if (onDisk instanceof InputError) {
        return { ...empty, findings: [inputFault('unreadable-file', 'error', `cannot read it: ${onDisk.message}`)] };
      }
      const source = revisedText === undefined ? onDisk : sources.withText(onDisk, revisedText);
      const result = check(file, source, onDisk);
      return {
        ...empty,
        ...result,
        text: source.source.text,
        findings: [...encodingFaults(source), ...result.findings],
      };
    },
  };
}

function scanFault(cause: string, offset: number | undefined): Finding {
  return inputFault('unscannable-file', 'error', `cannot check all of this file: ${cause}`, offset);
}

function encodingFaults({ source: { undecodableAt, encoding } }: SourceFile): Finding[] {
  if (undecodableAt === undefined) return [];
  const message = `this file is not valid ${encoding}; name its encoding with -encoding`;
  return [inputFault('invalid-encoding', 'warning', message, undecodableAt)];
}

export function inputFault(ruleId: InputFaultId, severity: Severity, text: string, offset?: number): Finding {
  const span = offset === undefined ? undefined : { start: offset, caret: offset, end: offset };
  const message = `[${ruleId}] ${text}`;
  return {
    ruleId,
    group: undefined,
    severity,
    message,
    span,
    declaration: '',
    subject: '',
    declarationRange: undefined,
  };
}
