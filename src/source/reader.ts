import { readFileSync, statSync } from 'node:fs';
import { InputError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { decodeSource, sourceOfText } from './decode.ts';
import type { Codec } from './encodings.ts';
import { describeFileError } from './file-system.ts';
import type { SourceReader } from './source-text.ts';

/** What stands in for files on disk, by absolute path. */
export type FileContents = ReadonlyMap<string, string | Uint8Array>;

export function createReader(codec: Codec, contents?: FileContents): SourceReader {
  return {
    read(absolutePath) {
      const content = contents?.get(absolutePath) ?? readBytes(absolutePath);
      checkSize(content.length);
      if (typeof content === 'string') return sourceOfText(content);
      return decodeSource(Buffer.from(content.buffer, content.byteOffset, content.length), codec);
    },
  };
}

function readBytes(path: string): Buffer {
  try {
    const stats = statSync(path);
    // Reading a pipe or a device might never end.
    if (!stats.isFile()) throw new InputError('it is not a regular file');
    checkSize(stats.size);
    return readFileSync(path);
  } catch (error) {
    throw new InputError(describeFileError(error));
  }
}

function checkSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes)
    throw new InputError(`it is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MiB`);
}
