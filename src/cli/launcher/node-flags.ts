import { availableParallelism } from 'node:os';

/** Node refuses a flag that its V8 does not know, and a later version may drop any. */
const NEWEST_KNOWN_V8 = 14;
const MOST_CROWDED_CORES = 2;

const FOR_LARGE_RUNS = [
  // V8 would let the heap grow to four times what is in use before it collects the files that have been dropped.
  '--heap-growing-percent=30',
  // V8 would inline so much that a good part of the run is over before its optimised code is ready.
  '--max-inlined-bytecode-size-cumulative=60',
];

export const V8_FLAGS = parseInt(process.versions.v8) <= NEWEST_KNOWN_V8 ? FOR_LARGE_RUNS : [];

/** The flags that a large run is started with. */
export function nodeFlags(): string[] {
  // Node gives V8 four background threads on any machine. On two cores they crowd out the thread that lints.
  return availableParallelism() <= MOST_CROWDED_CORES ? ['--v8-pool-size=1', ...V8_FLAGS] : V8_FLAGS;
}
