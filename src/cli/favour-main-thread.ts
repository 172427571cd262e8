import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism, constants, getPriority, setPriority } from 'node:os';

/** Node gives V8 this many, whatever the machine. */
const HELPER_THREADS = 4;
/** They leave a helper a fifth, or a fifteenth, of a core that it shares. With less, other programs would starve it. */
const NICENESS = { busy: 6, idle: 12 };

export interface Scheduler {
  readonly cores: () => number;
  /** Those of the whole machine that have a core or wait for one, the caller's included. */
  readonly runningThreads: () => number;
  /** Those of this process, but for the main one. */
  readonly otherThreads: () => readonly number[];
  readonly getPriority: (thread: number) => number;
  readonly setPriority: (thread: number, priority: number) => void;
}

/** Only there does a thread have a priority of its own. */
export const LINUX: Scheduler = {
  cores: availableParallelism,
  runningThreads: () => Number(/(\d+)\//.exec(readFileSync('/proc/loadavg', 'latin1'))?.[1]),
  otherThreads() {
    const threads = readdirSync('/proc/self/task').map(Number);
    // The ids in the `/proc` of another namespace would name other processes.
    return threads.includes(process.pid) ? threads.filter((thread) => thread !== process.pid) : [];
  },
  getPriority,
  setPriority,
};

const OWN_SCHEDULER = process.platform === 'linux' ? LINUX : undefined;

/** Whether nothing else runs. Ask at the start, as V8's helpers count too once they have work. */
export function isMachineIdle(scheduler = OWN_SCHEDULER): boolean {
  try {
    return scheduler?.runningThreads() === 1;
  } catch {
    return false;
  }
}

/** On few cores V8's helpers outnumber the spare ones, and take turns with the thread that lints. */
export function favourMainThread(hasIdleCore: boolean, scheduler = OWN_SCHEDULER): void {
  if (!scheduler) return;
  try {
    const cores = scheduler.cores();
    if (cores === 1 || cores > HELPER_THREADS) return;
    const niceness = hasIdleCore ? NICENESS.idle : NICENESS.busy;
    for (const thread of scheduler.otherThreads()) {
      const priority = Math.min(scheduler.getPriority(thread) + niceness, constants.priority.PRIORITY_LOW);
      scheduler.setPriority(thread, priority);
    }
  } catch {
    // It only saves time, and a sandbox may forbid it.
  }
}
