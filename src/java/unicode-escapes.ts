import { OffsetMap } from '../source/offset-map.ts';

export interface Unescaped {
  readonly text: string;
  /** `undefined` when nothing changed. */
  readonly map: OffsetMap | undefined;
}

const ESCAPE = /\\(?:\\|u+[\da-fA-F]{4})/g;
/** Also a run of escapes from beyond ASCII. */
const ESCAPES = /\\(?:\\|(?:u(?!00[0-7])[\da-fA-F]{4}\\(?=u(?!00[0-7])[\da-fA-F]{4})){0,255}u+[\da-fA-F]{4})/g;

/** Line ends, quotes, `*`, `/`, `\`, braces, and the `)` that betrays an anonymous class. */
const ESCAPED_PUNCTUATION = /\\u+00(?:0[ad]|2[279af]|5c|7[bd])/i;

/** Whether an escape may change where a comment, literal or block ends. */
export function escapesPunctuation(source: string): boolean {
  return source.includes('\\u') && ESCAPED_PUNCTUATION.test(source);
}

/**
 * The first step of reading Java (JLS 3.3). A backslash that follows an unpaired one begins no escape.
 * @param precision with `tokens`, the map may be wrong inside a word or a literal, which makes long tables cheaper
 */
export function decodeUnicodeEscapes(source: string, precision: 'characters' | 'tokens' = 'characters'): Unescaped {
  if (!source.includes('\\u')) return { text: source, map: undefined };
  const map = new OffsetMap();
  let removed = 0;
  const text = source.replace(precision === 'tokens' ? ESCAPES : ESCAPE, (written, offset: number) => {
    if (written === '\\\\') return written;
    const decoded = JSON.parse(`"\\${written.slice(written.search(/u[^u]/))}"`) as string;
    removed += written.length - decoded.length;
    map.align(offset + written.length - removed, offset + written.length);
    return decoded;
  });
  return { text, map: removed > 0 ? map : undefined };
}
