import { readdirSync } from 'node:fs';
import { availableParallelism, constants, getPriority, setPriority } from 'node:os';

/** Node gives V8 this many, whatever the machine. */
const HELPER_THREADS = 4;
/** It leaves a helper a fifth of a core that it shares. At the lowest priority, a busy machine would starve it. */
const NICENESS = 6;

export interface Scheduler {
  readonly cores: () => number;
  /** Those of this process, but for the main one. */
  readonly otherThreads: () => readonly number[];
  readonly getPriority: (thread: number) => number;
  readonly setPriority: (thread: number, priority: number) => void;
}

/** Only there does a thread have a priority of its own. */
export const LINUX: Scheduler = {
  cores: availableParallelism,
  otherThreads() {
    const threads = readdirSync('/proc/self/task').map(Number);
    // The ids in the `/proc` of another namespace would name other processes.
    return threads.includes(process.pid) ? threads.filter((thread) => thread !== process.pid) : [];
  },
  getPriority,
  setPriority,
};

/** On few cores V8's helpers outnumber the spare ones, and take turns with the thread that lints. */
export function favourMainThread(scheduler = process.platform === 'linux' ? LINUX : undefined): void {
  if (!scheduler) return;
  try {
    const cores = scheduler.cores();
    if (cores === 1 || cores > HELPER_THREADS) return;
    for (const thread of scheduler.otherThreads()) {
      const priority = Math.min(scheduler.getPriority(thread) + NICENESS, constants.priority.PRIORITY_LOW);
      scheduler.setPriority(thread, priority);
    }
  } catch {
    // It only saves time, and a sandbox may forbid it.
  }
}
