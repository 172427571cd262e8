/** Below it, a run ends before V8 has optimised much. */
const LEAST_FILES = 16;
/** The versions of V8 that are known to have the flag. Another would complain of it on standard error. */
const KNOWN_V8 = /^1[1-4]\./;

/** By default V8 inlines so much that most of a run is over before its optimised code is ready. */
export async function tuneCompiler(fileCount: number): Promise<void> {
  if (fileCount < LEAST_FILES || !KNOWN_V8.test(process.versions.v8)) return;
  (await import('node:v8')).setFlagsFromString('--max-inlined-bytecode-size-cumulative=60');
}
