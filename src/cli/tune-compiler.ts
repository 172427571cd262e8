/** Below it, a run ends before V8 has optimised much. */
const LEAST_FILES = 16;
/** Above it, a run has enough garbage to be worth a larger nursery. */
const MOST_FILES_FOR_SMALL_NURSERY = 1000;
/** The versions of V8 that are known to have each flag. Another would complain of it on standard error. */
const HAS_COMPILER_FLAGS = /^1[1-4]\./;
const HAS_GROWTH_FLAG = /^1[1-3]\./;

/**
 * By default V8 optimises so thoroughly that most of a run is over before the code is ready.
 * These change while it may be compiling. Not every flag can: a change of `--max-inlined-bytecode-size` may crash it.
 */
const QUICKER_COMPILING = [
  '--max-inlined-bytecode-size-cumulative=60',
  '--max-inlined-bytecode-size-small=10',
  '--no-turbo-loop-peeling',
  '--no-turbo-inline-array-builtins',
  '--no-turbo-escape',
  '--interrupt-budget-factor-for-feedback-allocation=2',
  // Each change of mind on where to allocate throws optimised code away.
  '--no-allocation-site-pretenuring',
];

/** Suits V8 to a run of a few seconds. */
export async function tuneCompiler(fileCount: number): Promise<void> {
  const { v8 } = process.versions;
  if (fileCount < LEAST_FILES || !HAS_COMPILER_FLAGS.test(v8)) return;
  const { setFlagsFromString } = await import('node:v8');
  for (const flag of QUICKER_COMPILING) setFlagsFromString(flag);
  // Fresh pages cost more than a short run earns back.
  if (fileCount <= MOST_FILES_FOR_SMALL_NURSERY && HAS_GROWTH_FLAG.test(v8)) {
    setFlagsFromString('--semi-space-growth-factor=1');
  }
}
