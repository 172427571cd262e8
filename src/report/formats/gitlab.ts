import type { FormatOptions } from '../format-options.ts';
import { type LintedFile, severityOf } from '../linted-file.ts';
import { createFingerprinter } from './fingerprint.ts';
import { caretOf, locateMessages, toJsonText } from './shared.ts';

const SEVERITIES = { error: 'major', warning: 'minor' } as const;

/** A GitLab code quality report. GitLab shows only one of the findings that share a fingerprint. */
export function formatGitlab(files: readonly LintedFile[], options: FormatOptions): string {
  const fingerprint = createFingerprinter();
  const issues = locateMessages(files, options).map((located) => {
    const { message, path } = located;
    return {
      description: message.reason,
      check_name: message.ruleId ?? 'doclint',
      fingerprint: fingerprint(located),
      severity: SEVERITIES[severityOf(message)],
      location: { path, lines: { begin: caretOf(message)?.line ?? 1 } },
    };
  });
  return toJsonText(issues);
}
