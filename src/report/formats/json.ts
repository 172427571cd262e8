import { type LintedFile, type LintMessage, pathOf, severityOf } from '../linted-file.ts';
import { caretOf, toJsonText } from './shared.ts';

/** Raised when a field is removed or changes its meaning. */
const FORMAT_VERSION = 1;

export function formatJson(files: readonly LintedFile[]): string {
  const messages = files.flatMap((file) => file.messages);
  const errorCount = messages.filter((message) => severityOf(message) === 'error').length;
  return toJsonText({
    version: FORMAT_VERSION,
    errorCount,
    warningCount: messages.length - errorCount,
    files: files.map(describeFile),
  });
}

function describeFile(file: LintedFile): object {
  return {
    path: pathOf(undefined, file),
    findings: file.messages.map((message) => describeFinding(message, file)),
    unverified: (file.data.unverified ?? []).map(({ reference, caret: { line, column } }) => ({
      reference,
      line,
      column,
    })),
    coverage: file.data.coverage,
  };
}

function describeFinding(message: LintMessage, file: LintedFile): object {
  const caret = caretOf(message);
  return {
    path: pathOf(message, file),
    line: caret?.line,
    column: caret?.column,
    severity: severityOf(message),
    rule: message.ruleId,
    group: message.group,
    message: message.reason,
    hint: message.hint,
    declaration: message.declaration,
    subject: message.subject,
    range: message.place && 'start' in message.place ? message.place : undefined,
    fix: message.fix,
  };
}
