import type { FileResult, Finding, Span } from '../../src/engine/finding.ts';

export function findingOf(fields: Partial<Finding> = {}): Finding {
  return {
    ruleId: 'missing-return',
    group: 'missing',
    severity: 'warning',
    message: 'no @return',
    span: undefined,
    declaration: 'shed.Shed#size()',
    subject: '',
    declarationRange: undefined,
    ...fields,
  };
}

export function resultOf(findings: readonly Finding[], fields: Partial<FileResult> = {}): FileResult {
  const path = fields.path ?? 'Shed.java';
  return { path, absolutePath: path, text: '', findings, unverified: [], coverage: undefined, ...fields };
}

/** The first place where a part occurs in a text, with the caret at its start. */
export function spanOf(text: string, part: string): Span {
  const start = text.indexOf(part);
  if (start < 0) throw new Error(`the text lacks ${part}`);
  return { start, caret: start, end: start + part.length };
}
