import { VFile } from 'vfile';
import { reporter } from 'vfile-reporter';
import type { FormatOptions } from '../format-options.ts';
import type { LintedFile, LintMessage } from '../linted-file.ts';
import { printable, printableLines } from '../text.ts';
import { caretOf, messagesByPath } from './shared.ts';

/** A table for each file that has findings. */
export function formatPretty(files: readonly LintedFile[], options: FormatOptions): string {
  const copies = [...messagesByPath(files)].map(([path, messages]) => printableCopy(path, messages));
  const text = reporter(copies, { color: options.color ?? false, verbose: options.verbose, quiet: true });
  return text && `${text}\n`;
}

/** vfile-reporter prints text as it is given. */
function printableCopy(path: string, messages: readonly LintMessage[]): VFile {
  const file = new VFile({ path: printable(path) });
  for (const message of messages) {
    const reason = printableLines(message.reason).join('\n  ');
    const copy = file.message(reason, { place: caretOf(message), ruleId: message.ruleId, source: message.source });
    copy.fatal = message.fatal;
    copy.note = message.note && printableLines(message.note).join('\n');
  }
  return file;
}
