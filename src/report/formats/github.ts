import type { FormatOptions } from '../format-options.ts';
import { type LintedFile, severityOf } from '../linted-file.ts';
import { printable } from '../text.ts';
import { caretOf, type Located, locateMessages, reasonWithHint } from './shared.ts';

/** Workflow commands, which GitHub Actions shows as annotations. */
export function formatGithub(files: readonly LintedFile[], options: FormatOptions): string {
  return locateMessages(files, options).map(toCommand).join('');
}

function toCommand({ message, path }: Located): string {
  const caret = caretOf(message);
  const place = caret ? `,line=${caret.line},col=${caret.column}` : '';
  const title = escapeProperty(message.ruleId ? `doclint (${message.ruleId})` : 'doclint');
  const properties = `file=${escapeProperty(path)}${place},title=${title}`;
  return `::${severityOf(message)} ${properties}::${escapeData(reasonWithHint(message))}\n`;
}

function escapeData(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function escapeProperty(text: string): string {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent);
}
