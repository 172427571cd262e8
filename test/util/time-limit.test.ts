import { jest } from '@jest/globals';
import { withinTimeLimit } from '../../src/util/time-limit.ts';

const sleep = (milliseconds: number) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

afterEach(() => jest.restoreAllMocks());

test('time in which a task does not run is not counted', () => {
  // Under Node 20 the real clock also counts V8's background threads, which may still be busy with earlier tests.
  const clock = 'threadCpuUsage' in process ? 'threadCpuUsage' : 'cpuUsage';
  jest.spyOn(process, clock as 'cpuUsage').mockReturnValue({ user: 0, system: 0 });
  expect(withinTimeLimit('the task', 200, () => sleep(400))).toBe('timed-out');
});

test('a task without end is stopped', () => {
  const backtrack = () => /(a+)+$/.test(`${'a'.repeat(60)}!`);
  expect(() => withinTimeLimit('the task', 20, backtrack)).toThrow('the task took longer than the limit of 20 ms');
});
