import type { FileResult } from '../engine/finding.ts';
import type { Extras } from '../engine/make-finding.ts';
import type { Rule } from '../engine/rule.ts';
import type { Settings } from '../settings/settings.ts';
import { loadCodec } from '../source/encodings.ts';
import { createReader, type FileContents } from '../source/reader.ts';
import type { FoundPath } from '../source/walk.ts';
import { createLinter } from './linter.ts';

/** All that a thread needs to lint any file of a call, apart from the rules. It is plain data. */
export interface Job extends Extras {
  readonly settings: Settings;
  readonly files: readonly FoundPath[];
  readonly contents: FileContents | undefined;
}

export type LintFile = (file: FoundPath, revisedText?: string) => FileResult;

export async function startJob(
  { settings, files, contents, ...extras }: Job,
  rules: readonly Rule[],
): Promise<LintFile> {
  const reader = createReader(await loadCodec(settings.encoding), contents);
  const linter = createLinter({ settings, rules, reader, files: files.filter(({ fault }) => !fault), ...extras });
  return (file, revisedText) => (file.fault ? folderFault(file, file.fault) : linter.lint(file, revisedText));
}

function folderFault({ path, absolutePath }: FoundPath, fault: NonNullable<FoundPath['fault']>): FileResult {
  const finding = {
    ruleId: 'unreadable-file',
    group: undefined,
    severity: fault.hidesSources ? 'error' : 'warning',
    message: fault.message,
    span: undefined,
    declaration: '',
    subject: '',
    declarationRange: undefined,
  } as const;
  return { path, absolutePath, text: '', findings: [finding], unverified: [], coverage: undefined };
}
