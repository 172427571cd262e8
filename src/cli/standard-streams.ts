import { fstatSync, type Stats, writeFileSync } from 'node:fs';
import { describeFileError } from '../project/file-system.ts';
import { UsageError } from '../util/errors.ts';
import { memoize } from '../util/memoize.ts';
import type { OutputStream } from './io.ts';

const DESCRIPTORS = { stdout: 1, stderr: 2 } as const;

type StreamName = keyof typeof DESCRIPTORS;
type WriteError = NodeJS.ErrnoException | null | undefined;

/** Remembers the real streams, because `reserveStandardOutput` replaces one of them on `process`. */
const streamOf = memoize((name: StreamName) => process[name]);

/** Gives standard output to the caller alone. Whatever else prints there, such as a plugin, then reaches standard error. */
export function reserveStandardOutput(): NodeJS.WriteStream {
  const stream = streamOf('stdout');
  Object.defineProperty(process, 'stdout', { get: () => process.stderr });
  return stream;
}

/** @throws UsageError if standard input cannot be read */
export async function readStandardInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  try {
    // Node gives an empty stream for a directory, which would pass as a clean source.
    if (fstatSync(0).isDirectory()) throw new Error('it is a directory');
    for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
  } catch (error) {
    throw new UsageError(`cannot read standard input: ${describeFileError(error)}`);
  }
  return Buffer.concat(chunks);
}

/** Node's stream is touched only when it is needed, because setting it up takes time. */
export function standardStream(name: StreamName): OutputStream {
  const stats = statsOf(name);
  const isFile = stats?.isFile() ?? false;
  const mayBeTerminal = !isFile && !stats?.isFIFO() && !stats?.isSocket();
  let isClosed = false;
  return {
    get isTerminal() {
      return mayBeTerminal && streamOf(name).isTTY;
    },
    get columns() {
      return streamOf(name).columns;
    },
    async write(text) {
      if (isClosed || text.length === 0) return;
      const error = isFile ? writeToFile(name, text) : await writeToStream(name, text);
      if (!error) return;
      isClosed = true;
      if (error.code !== 'EPIPE') throw new UsageError(`cannot write the output: ${describeFileError(error)}`);
    },
  };
}

function statsOf(name: StreamName): Stats | undefined {
  try {
    return fstatSync(DESCRIPTORS[name]);
  } catch {
    return undefined;
  }
}

/** A file is written directly, because Node's stream for it does not notice when only part of the text fits. */
function writeToFile(name: StreamName, text: string | Uint8Array): WriteError {
  try {
    writeFileSync(DESCRIPTORS[name], text);
    return undefined;
  } catch (error) {
    return error as WriteError;
  }
}

function writeToStream(name: StreamName, text: string | Uint8Array): Promise<WriteError> {
  const stream = streamOf(name);
  // The callback gets the error too. Without a listener it would also be thrown.
  if (stream.listenerCount('error') === 0) stream.on('error', () => undefined);
  return new Promise((done) => stream.write(text, done));
}
