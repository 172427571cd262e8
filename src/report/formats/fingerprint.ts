import { createHash } from 'node:crypto';
import type { Located } from './shared.ts';

/**
 * Returns a function that names each finding of one report. A name holds no position, so it outlives edits elsewhere in
 * the file. Findings that are otherwise alike are told apart by their order.
 */
export function createFingerprinter(): (finding: Located) => string {
  const occurrences = new Map<string, number>();
  return ({ path, message }) => {
    const identity = JSON.stringify([path, message.declaration, message.ruleId, message.subject ?? message.reason]);
    const occurrence = (occurrences.get(identity) ?? 0) + 1;
    occurrences.set(identity, occurrence);
    return createHash('sha256').update(`${identity}${occurrence}`).digest('hex').slice(0, 32);
  };
}
