/** Below it, a run ends before V8 has optimised much. */
const LEAST_FILES = 16;
/** Above it, a run has enough garbage to be worth a larger nursery. */
const MOST_FILES_FOR_SMALL_NURSERY = 1000;
/** The versions of V8 that are known to have each flag. Another would complain of it on standard error. */
const HAS_INLINING_FLAG = /^1[1-4]\./;
const HAS_GROWTH_FLAG = /^1[1-3]\./;

/**
 * By default V8 inlines so much that most of a run is over before its optimised code is ready, and grows its nursery
 * by more fresh pages than a short run earns back.
 */
export async function tuneCompiler(fileCount: number): Promise<void> {
  const { v8 } = process.versions;
  if (fileCount < LEAST_FILES || !HAS_INLINING_FLAG.test(v8)) return;
  const { setFlagsFromString } = await import('node:v8');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=60');
  if (fileCount <= MOST_FILES_FOR_SMALL_NURSERY && HAS_GROWTH_FLAG.test(v8)) {
    setFlagsFromString('--semi-space-growth-factor=1');
  }
}
