import { OffsetMap } from '../source/offset-map.ts';

export interface Unescaped {
  readonly text: string;
  /** `undefined` when nothing changed. */
  readonly map: OffsetMap | undefined;
}

/** The first step of reading Java (JLS 3.3). A backslash that follows an unpaired one begins no escape. */
export function decodeUnicodeEscapes(source: string): Unescaped {
  if (!source.includes('\\u')) return { text: source, map: undefined };
  const map = new OffsetMap();
  let removed = 0;
  const text = source.replace(/\\(?:\\|u+([\da-fA-F]{4}))/g, (escape, digits: string | undefined, offset: number) => {
    if (digits === undefined) return escape;
    removed += escape.length - 1;
    map.align(offset + escape.length - removed, offset + escape.length);
    return String.fromCharCode(parseInt(digits, 16));
  });
  return { text, map: removed > 0 ? map : undefined };
}
