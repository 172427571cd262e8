import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { favourMainThread, isMachineIdle, LINUX, type Scheduler } from '../../src/cli/favour-main-thread.ts';

function prioritiesAfter(machine: Partial<Scheduler>, priorities = [0, 0], hasIdleCore = false): number[] {
  favourMainThread(hasIdleCore, {
    cores: () => 2,
    runningThreads: () => 1,
    otherThreads: () => [...priorities.keys()],
    getPriority: (thread) => priorities[thread],
    setPriority: (thread, priority) => void (priorities[thread] = priority),
    ...machine,
  });
  return priorities;
}

test('on a small machine the other threads step back from where they were, as far as the limit', () => {
  expect(prioritiesAfter({}, [0, 10, 17])).toEqual([6, 16, 19]);
});

test('with an idle core to run on, they step back further', () => {
  expect(prioritiesAfter({}, [0, 10], true)).toEqual([12, 19]);
});

test.each<[string, () => number, boolean]>([
  ['only the caller runs', () => 1, true],
  ['something else runs', () => 2, false],
  ['a sandbox counts nothing', () => 0, false],
  [
    'it will not say',
    () => {
      throw new Error('ENOENT');
    },
    false,
  ],
])('whether the machine is idle, if %s', (_, runningThreads, isIdle) => {
  expect(isMachineIdle({ ...LINUX, runningThreads })).toBe(isIdle);
});

test.each<[string, Partial<Scheduler>]>([
  ['has one core', { cores: () => 1 }],
  ['has a core for each thread', { cores: () => 5 }],
  [
    'refuses',
    {
      otherThreads() {
        throw new Error('EACCES');
      },
    },
  ],
])('nothing changes if the machine %s', (_, machine) => {
  expect(prioritiesAfter(machine)).toEqual([0, 0]);
});

const testOnLinux = process.platform === 'linux' ? test : test.skip;

testOnLinux('Linux counts its running threads', () => {
  expect(Number.isInteger(LINUX.runningThreads())).toBe(true);
});

testOnLinux('Linux lists a new thread, and gives it a priority of its own', async () => {
  const before = LINUX.otherThreads();
  const mainPriority = LINUX.getPriority(process.pid);
  const worker = new Worker('setInterval(() => {}, 1000)', { eval: true });
  try {
    await once(worker, 'online');
    const [thread] = LINUX.otherThreads().filter((each) => !before.includes(each));
    LINUX.setPriority(thread, 19);
    expect(before).not.toContain(process.pid);
    expect([thread, process.pid].map((each) => LINUX.getPriority(each))).toEqual([19, mainPriority]);
  } finally {
    await worker.terminate();
  }
});
