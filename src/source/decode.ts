import { InputError } from '../errors.ts';
import { type Codec, UTF_16BE, UTF_16LE, UTF_8 } from './encodings.ts';
import type { SourceText } from './source-text.ts';

const BYTE_ORDER_MARK = '\ufeff';
const REPLACEMENT = '\ufffd';
const MARKED_CODECS = [UTF_8, UTF_16LE, UTF_16BE].map((codec) => ({ codec, mark: codec.encode(BYTE_ORDER_MARK) }));

const BINARY_SAMPLE_LENGTH = 1024;
/** Control characters, but not blanks, line ends, Ctrl-Z or escape. */
// eslint-disable-next-line no-control-regex
const NOT_TEXT = /[\x00-\x08\x0e-\x19\x1c-\x1f]/g;

/**
 * A byte-order mark wins over the codec that was asked for.
 * @throws InputError if the bytes are not text
 */
export function decodeSource(bytes: Buffer, requested: Codec): SourceText {
  const marked = (bytes[0] ?? 0) < 0x80 ? undefined : MARKED_CODECS.find(({ mark }) => startsWith(bytes, mark));
  const codec = marked?.codec ?? requested;
  const body = marked ? bytes.subarray(marked.mark.length) : bytes;
  const text = codec.decode(body);
  const undecodableAt = firstUndecodable(text, body, codec);
  if (looksBinary(text, undecodableAt !== undefined)) {
    throw new InputError('it is a binary file, or UTF-16 with no byte-order mark, which needs -encoding');
  }
  return { text, encoding: codec.name, hasByteOrderMark: marked !== undefined, undecodableAt };
}

/** For text that never was bytes. */
export function sourceOfText(text: string): SourceText {
  const hasByteOrderMark = text.startsWith(BYTE_ORDER_MARK);
  return { text: hasByteOrderMark ? text.slice(1) : text, encoding: UTF_8.name, hasByteOrderMark };
}

/**
 * The reverse of `decodeSource`, for writing a changed text back.
 * @throws InputError if bytes of the file, or characters of the text, would be lost
 */
export function encodeSource(source: SourceText, requested: Codec): Buffer {
  const { text, encoding, hasByteOrderMark, undecodableAt } = source;
  if (undecodableAt !== undefined) throw new InputError(`it is not valid ${encoding}`, undecodableAt);
  const codec = MARKED_CODECS.find((marked) => marked.codec.name === encoding)?.codec ?? requested;
  const whole = hasByteOrderMark ? BYTE_ORDER_MARK + text : text;
  const bytes = codec.encode(whole);
  if (codec.decode(bytes) !== whole) throw new InputError(`its text cannot be written in ${encoding}`);
  return bytes;
}

function startsWith(bytes: Buffer, mark: Buffer): boolean {
  return mark.equals(bytes.subarray(0, mark.length));
}

function firstUndecodable(text: string, bytes: Buffer, codec: Codec): number | undefined {
  let textOffset = 0;
  let byteOffset = 0;
  for (let at = text.indexOf(REPLACEMENT); at !== -1; at = text.indexOf(REPLACEMENT, textOffset)) {
    if (!codec.isUnicode) return at;
    const expected = codec.encode(text.slice(textOffset, at + 1));
    if (!expected.equals(bytes.subarray(byteOffset, byteOffset + expected.length))) return at;
    textOffset = at + 1;
    byteOffset += expected.length;
  }
  return undefined;
}

/** A stray control character in a string or comment is legal Java, so one NUL is not enough. */
function looksBinary(text: string, hasBadBytes: boolean): boolean {
  const sample = text.slice(0, BINARY_SAMPLE_LENGTH);
  const share = (sample.match(NOT_TEXT)?.length ?? 0) / sample.length;
  return share > (hasBadBytes ? 0.03 : 0.2);
}
