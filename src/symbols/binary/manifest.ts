/** The main section of a jar's manifest, by lower-case attribute name. */
export type Manifest = ReadonlyMap<string, string>;

export const MANIFEST_ENTRY = 'META-INF/MANIFEST.MF';

export function parseManifest(bytes: Buffer): Manifest {
  // Lines are folded by bytes, even inside a character, so they are joined before they are decoded.
  const [mainSection = ''] = bytes.toString('latin1').replace(/\r\n?/g, '\n').split('\n\n', 1);
  const lines = Buffer.from(mainSection.replaceAll('\n ', ''), 'latin1').toString().split('\n');
  return new Map(
    lines.flatMap((line) => {
      const colon = line.indexOf(':');
      return colon > 0 ? [[line.slice(0, colon).toLowerCase(), line.slice(colon + 1).trim()] as const] : [];
    }),
  );
}
