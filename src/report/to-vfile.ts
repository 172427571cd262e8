import { VFile } from 'vfile';
import { VFileMessage } from 'vfile-message';
import type { FileResult, Finding } from '../engine/finding.ts';
import { LineTable } from '../source/line-table.ts';
import type { LintedFile, LintMessage } from './linted-file.ts';
import { locateUnverified, toPrintableMessage } from './printable-file.ts';

/** Makes a `VFileMessage` of every finding. Unverified references and coverage go on `file.data`. */
export function toVFile(result: FileResult): LintedFile {
  const lines = new LineTable(result.text);
  const file: LintedFile = new VFile({ path: result.path, value: result.text });
  file.messages = withoutStackTraces(() => result.findings.map((finding) => toMessage(finding, result.path, lines)));
  file.data.unverified = result.unverified.map((reference) => locateUnverified(reference, lines));
  file.data.coverage = result.coverage;
  return file;
}

/** A message is an `Error`, and capturing the stack that it then discards costs more than all the rest. */
function withoutStackTraces<T>(create: () => T): T {
  const limit = Error.stackTraceLimit;
  // Reflect.set does not throw where the built-ins are frozen.
  Reflect.set(Error, 'stackTraceLimit', 0);
  try {
    return create();
  } finally {
    Reflect.set(Error, 'stackTraceLimit', limit);
  }
}

function toMessage(finding: Finding, path: string, ownLines: LineTable): LintMessage {
  const { span, elsewhere } = finding;
  const lines = elsewhere ? new LineTable(elsewhere.text) : ownLines;
  const place = span && { start: lines.pointAt(span.start), end: lines.pointAt(span.end) };
  const message: LintMessage = new VFileMessage(finding.message, { place, source: 'doclint' });
  Object.assign(message, toPrintableMessage(finding, path, lines));
  message.note = finding.hint;
  message.group = finding.group;
  message.declaration = finding.declaration;
  message.subject = finding.subject;
  return message;
}
