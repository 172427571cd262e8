import { isMainThread } from 'node:worker_threads';
import { RULES } from '../../rules/index.ts';
import { UsageError } from '../errors.ts';
import { serveBatches } from '../run/worker.ts';
import { describeFileError } from '../source/file-system.ts';
import type { OutputStream } from './io.ts';
import { run } from './run.ts';
import { tuneCompiler } from './tune-compiler.ts';

/** Node sets a standard stream up on its first use, which a clean run can do without for standard output. */
function standardStream(name: 'stdout' | 'stderr'): OutputStream {
  let isClosed = false;
  return {
    get isTerminal() {
      return process[name].isTTY;
    },
    get columns() {
      return process[name].columns;
    },
    async write(text) {
      if (isClosed || text === '') return;
      const stream = process[name];
      // The callback gets the error too. Without a listener it would also be thrown.
      if (stream.listenerCount('error') === 0) stream.on('error', () => undefined);
      const error = await new Promise<NodeJS.ErrnoException | null | undefined>((done) => stream.write(text, done));
      if (!error) return;
      isClosed = true;
      if (error.code !== 'EPIPE') throw new UsageError(`cannot write the output: ${describeFileError(error)}`);
    },
  };
}

async function main(): Promise<void> {
  // With a listener, a limit on file sizes fails the write, which we can report, and does not end the process.
  process.on('SIGXFSZ', () => undefined);
  const status = await run(process.argv.slice(2), {
    cwd: process.cwd(),
    env: process.env,
    stdout: standardStream('stdout'),
    stderr: standardStream('stderr'),
    elapsed: () => process.uptime() * 1000,
    prepare: tuneCompiler,
    workerEntry: new URL(import.meta.url),
  });
  // Every write has been waited for. Left alone, Node would finish compiling and take its heap apart.
  process.exit(status);
}

void (isMainThread ? main() : serveBatches(RULES));
