import { Progress } from '../../src/cli/progress.ts';

const CLEAR = '\r\x1b[K';

/** What is written when four files are done at the given times, and the bar is then cleared. */
async function drawn(times: number[], { isTerminal = true, columns = 80, env = {} } = {}): Promise<string[]> {
  const writes: string[] = [];
  const stream = { isTerminal, columns, write: async (text: string) => void writes.push(text) };
  let now = 0;
  const progress = new Progress({ cwd: '.', env, stdout: stream, stderr: stream, elapsed: () => now }, 4);
  for (now of times) await progress.advance();
  await progress.clear();
  return writes;
}

test('the bar appears after a second, is not redrawn for every file, and is cleared', async () => {
  expect(await drawn([500, 1000, 1010, 1200])).toEqual([
    `${CLEAR}[###############---------------] 2/4 files`,
    `${CLEAR}[##############################] 4/4 files`,
    CLEAR,
  ]);
});

test('the bar fits a narrow terminal', async () => {
  expect(await drawn([0, 1000], { columns: 17 })).toEqual([`${CLEAR}[##--] 2/4 files`, CLEAR]);
});

test('there is none in a short run, a pipe or a dumb terminal', async () => {
  expect(await drawn([1, 2, 3, 999])).toEqual([]);
  expect(await drawn([2000, 3000], { isTerminal: false })).toEqual([]);
  expect(await drawn([2000, 3000], { env: { TERM: 'dumb' } })).toEqual([]);
});
