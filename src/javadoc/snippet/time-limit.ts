import { createContext, Script } from 'node:vm';
import { InputError } from '../../errors.ts';
import { LIMITS } from '../../limits.ts';

let runner: ((task: () => void) => void) | undefined;

/**
 * Only a script's time limit can stop a regular expression that backtracks without end.
 * @throws InputError if the task is past the limit
 */
export function withinRegexTimeLimit<Result>(task: () => Result): Result {
  const outcome: { result?: Result } = {};
  try {
    (runner ??= createRunner())(() => (outcome.result = task()));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new InputError(
      `a snippet's markup and its regular expressions took longer than the limit of ${LIMITS.snippetRegexMilliseconds} ms`,
    );
  }
  return outcome.result as Result;
}

function createRunner(): (task: () => void) => void {
  const context = createContext();
  const script = new Script('task()');
  return (task) => {
    script.runInContext(Object.assign(context, { task }), { timeout: LIMITS.snippetRegexMilliseconds });
  };
}
