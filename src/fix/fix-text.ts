import type { FileResult, Finding, Fix } from '../engine/finding.ts';
import { applyEdits, withoutOverlaps } from './edits.ts';

const MOST_ROUNDS = 10;
const MOST_PASSES = 20;
/** How often one pass may lint the file to find the fixes that add an error. */
const MOST_TRIALS = 24;

export interface Fixing {
  readonly unsafe: boolean;
  /** Lints another text in the file's place. */
  readonly lint: (text: string) => FileResult;
  /** The findings that the user would be shown. No others are fixed. */
  readonly shown: (result: FileResult) => readonly Finding[];
}

/** Whether a new finding counts against the fix that brought it. */
type IsHarm = (finding: Finding, version: FileResult) => boolean;

/**
 * Fixes a file's text until no fix is left that adds no error, and gives the findings of that text. The result has a
 * `revision` if the text has changed.
 */
export function fixText(original: FileResult, fixing: Fixing): FileResult {
  // One fault may hide another from the parser. The second may come to light if it has a fix, except in the comments
  // where that was tried and left an error behind.
  const distrusted = new Set<number>();
  const isHarm: IsHarm = (finding, version) =>
    finding.severity === 'error' && (!fixOf(finding, fixing) || distrusted.has(commentOf(finding, version)));
  let current = original;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const next = runPasses(current, fixing, isHarm);
    const gained = findingsOnlyIn(next, current).filter(({ severity }) => severity === 'error');
    for (const finding of gained) distrusted.add(commentOf(finding, next));
    if (gained.length > 0) continue;
    if (distrusted.size === 0 || next === current) return next;
    // A second run would begin here, and with trust.
    distrusted.clear();
    current = next;
  }
  return current;
}

/** The findings of one version of a file that the other lacks. Where they stand within their comment does not count. */
export function findingsOnlyIn(version: FileResult, other: FileResult): Finding[] {
  const keyIn = (result: FileResult, finding: Finding) => `${commentOf(finding, result)} ${finding.message}`;
  const counts = new Map<string, number>();
  for (const key of other.findings.map((finding) => keyIn(other, finding))) counts.set(key, (counts.get(key) ?? 0) + 1);
  return version.findings.filter((finding) => {
    const key = keyIn(version, finding);
    const count = counts.get(key) ?? 0;
    counts.set(key, count - 1);
    return count <= 0;
  });
}

/** A comment is known in every version by where it began in the first. */
function commentOf({ declarationRange }: Finding, { revision }: FileResult): number {
  if (!declarationRange) return -1;
  return revision ? revision.toOriginal(declarationRange[0]) : declarationRange[0];
}

function fixOf({ fix }: Finding, { unsafe }: Fixing): Fix | undefined {
  return fix?.safe || unsafe ? fix : undefined;
}

function runPasses(original: FileResult, fixing: Fixing, isHarm: IsHarm): FileResult {
  let current = original;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const next = runPass(current, fixing, isHarm);
    if (next.text === current.text) break;
    current = next;
  }
  return current;
}

/** Tries all fixes at once. Where that harms a comment, it tries the halves of that comment's fixes, and so on. */
function runPass(current: FileResult, fixing: Fixing, isHarm: IsHarm): FileResult {
  const untried = new Map([...fixesByComment(current, fixing)].map(([comment, fixes]) => [comment, [fixes]]));
  let kept: readonly Fix[] = [];
  let best: FileResult | undefined = current;
  for (let trials = 0; trials < MOST_TRIALS; trials++) {
    const batches = [...untried].flatMap(([comment, stack]) => stack.splice(-1).map((fixes) => ({ comment, fixes })));
    if (batches.length === 0) break;
    const trial = revise(current, [...kept, ...batches.flatMap(({ fixes }) => fixes)], fixing);
    const harm = findingsOnlyIn(trial, current).filter((finding) => isHarm(finding, trial));
    const harmed = new Set(harm.map((finding) => commentOf(finding, trial)));
    for (const { comment, fixes } of batches) {
      const half = fixes.length >> 1;
      if (harmed.has(comment) && half > 0) untried.get(comment)?.push(fixes.slice(half), fixes.slice(0, half));
    }
    const harmless = batches.filter(({ comment }) => !harmed.has(comment));
    kept = [...kept, ...harmless.flatMap(({ fixes }) => fixes)];
    if (harmless.length > 0) best = harmed.size === 0 ? trial : undefined;
  }
  const next = best ?? revise(current, kept, fixing);
  // A fix may also have harmed a comment other than its own.
  return findingsOnlyIn(next, current).some((finding) => isHarm(finding, next)) ? current : next;
}

/** In a comment the safe fixes go first, since a guess is better made on sound text. */
function fixesByComment(result: FileResult, fixing: Fixing): Map<number, Fix[]> {
  const comments = new Map<Fix, number>();
  for (const finding of fixing.shown(result)) {
    const fix = fixOf(finding, fixing);
    if (fix) comments.set(fix, commentOf(finding, result));
  }
  const safeFirst = [...comments.keys()].sort((a, b) => Number(b.safe) - Number(a.safe));
  const byComment = new Map<number, Fix[]>([...comments.values()].map((comment) => [comment, []]));
  for (const fix of withoutOverlaps(safeFirst, result.text.length)) byComment.get(comments.get(fix) ?? -1)?.push(fix);
  return new Map([...byComment].filter(([, fixes]) => fixes.length > 0));
}

function revise({ text: before, revision }: FileResult, fixes: readonly Fix[], { lint }: Fixing): FileResult {
  const { text, map } = applyEdits(
    before,
    fixes.flatMap(({ edits }) => edits),
  );
  const toOriginal = (offset: number) => revision?.toOriginal(map.toOriginal(offset)) ?? map.toOriginal(offset);
  return { ...lint(text), revision: { original: revision?.original ?? before, toOriginal } };
}
