import { type LintedFile, type LintMessage, severityOf } from '../linted-file.ts';
import { printable } from '../text.ts';
import { caretOf, messagesByPath } from './shared.ts';

const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  // A parser would turn these into spaces.
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

export function formatCheckstyle(files: readonly LintedFile[]): string {
  const elements = [...messagesByPath(files)].map(
    ([path, messages]) => `  <file name=${quote(path)}>\n${messages.map(toElement).join('')}  </file>\n`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n<checkstyle version="4.3">\n${elements.join('')}</checkstyle>\n`;
}

function toElement(message: LintMessage): string {
  const caret = caretOf(message);
  const place = caret ? `line="${caret.line}" column="${caret.column}"` : 'line="1"';
  const source = quote(message.ruleId ? `doclint.${message.ruleId}` : 'doclint');
  return `    <error ${place} severity="${severityOf(message)}" message=${quote(message.reason)} source=${source}/>\n`;
}

/** XML 1.0 has no way to write control characters, lone surrogates, U+FFFE or U+FFFF. */
function quote(text: string): string {
  const escaped = text.replace(/[&<>"\t\n\r]/g, (character) => ESCAPES[character] ?? character);
  return `"${printable(escaped).replace(/[\p{Surrogate}\ufffe\uffff]/gu, '\ufffd')}"`;
}
