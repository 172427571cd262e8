import { toVFile } from '../../src/report/to-vfile.ts';
import { findingOf, resultOf, spanOf } from '../support/findings.ts';

/** An error with a hint and a fix, a warning on the whole file, and an unverified reference. */
export function sampleFile(linesAbove = 1) {
  const text = `${'\n'.repeat(linesAbove)}/** {@link #szie} {@link Far} */`;
  const span = spanOf(text, '#szie');
  const error = findingOf({
    ruleId: 'reference-not-found',
    group: 'reference',
    severity: 'error',
    message: 'reference not found',
    hint: 'did you mean #size?',
    subject: '#szie',
    span,
    fix: { safe: false, edits: [{ start: span.start, end: span.end, text: '#size' }] },
  });
  const unverified = [{ reference: 'Far', span: spanOf(text, 'Far') }];
  return toVFile(resultOf([error, findingOf()], { path: 'src/Shed.java', text, unverified }));
}

/** A file with the same text in every place that a user's text can reach. */
export function fileQuoting(text: string, path = `a${text}.java`) {
  const span = { start: 0, caret: 0, end: text.length };
  const fix = { safe: true, edits: [{ start: 0, end: 0, text }] };
  const finding = findingOf({ message: text, hint: text, subject: text, declaration: text, span, fix });
  return toVFile(resultOf([finding], { path, text, unverified: [{ reference: text, span }] }));
}
