import { favourMainThread } from './favour-main-thread.ts';

/** Below it, a run ends before V8 has optimised much. */
const LEAST_FILES = 16;
/** Above it, a run has enough garbage to be worth a larger nursery. */
const MOST_FILES_FOR_SMALL_NURSERY = 1000;
/** That of Node 20. */
const FIRST_VERSION = 11;

/** Each flag with the last version of V8 that is known to have it. A later one would complain on standard error. */
type Flags = Readonly<Record<string, number>>;

/**
 * By default V8 optimises so thoroughly that most of a run is over before the code is ready.
 * These change while it may be compiling. Not every flag can: a change of `--max-inlined-bytecode-size` may crash it.
 */
const QUICKER_COMPILING: Flags = {
  '--max-inlined-bytecode-size-cumulative=60': 14,
  '--max-inlined-bytecode-size-small=10': 14,
  '--no-turbo-loop-peeling': 14,
  '--no-turbo-inline-array-builtins': 14,
  '--no-turbo-escape': 14,
  // Each change of mind on where to allocate throws optimised code away.
  '--no-allocation-site-pretenuring': 14,
  // The tree has more than four kinds of node, and past the limit each of their fields is looked up in a table.
  '--max-valid-polymorphic-map-count=10': 14,
};

/** Node 20 has no compiler between its quickest and its best, and waits long before it calls on the best. */
const SOONER_COMPILING: Flags = {
  '--interrupt-budget=20000': 11,
  '--ticks-before-optimization=1': 11,
  '--interrupt-budget-factor-for-feedback-allocation=1': 11,
  '--max-inlined-bytecode-size-small=60': 11,
};

/** Passes that take Node 20's compiler longer than they save. */
const FEWER_PASSES: Flags = {
  '--no-turbo-splitting': 11,
  '--no-turbo-loop-variable': 11,
  '--no-turbo-cf-optimization': 11,
  '--no-turbo-store-elimination': 11,
  '--no-turbo-move-optimization': 11,
};

/** Nearly all that outlives the nursery is kept to the end, so a full collection finds little. */
const FEWER_FULL_COLLECTIONS: Flags = { '--heap-growing-percent=1000': 14 };

/** Fresh pages cost more than a short run earns back. */
const SMALL_NURSERY: Flags = { '--semi-space-growth-factor=1': 13 };

/** Suits V8 to a run of a few seconds. */
export async function tuneCompiler(fileCount: number, hasIdleCore: boolean): Promise<void> {
  const version = parseInt(process.versions.v8);
  if (fileCount < LEAST_FILES || version < FIRST_VERSION) return;
  favourMainThread(hasIdleCore);
  const { setFlagsFromString } = await import('node:v8');
  const flags: Flags = {
    ...QUICKER_COMPILING,
    ...(process.versions.node.startsWith('20.') && { ...SOONER_COMPILING, ...FEWER_PASSES }),
    ...FEWER_FULL_COLLECTIONS,
    ...(fileCount <= MOST_FILES_FOR_SMALL_NURSERY && SMALL_NURSERY),
  };
  for (const [flag, lastVersion] of Object.entries(flags)) if (version <= lastVersion) setFlagsFromString(flag);
}
