import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { javaFiles } from '../parity/source-tree.ts';
import type { Fixture } from './fixtures.ts';

/** A copy of a fixture that may be rewritten, without its `fixed` folder. */
export function copyFixture(fixture: Fixture, folder: string): Fixture {
  cpSync(fixture.folder, folder, { recursive: true, filter: (path) => path !== join(fixture.folder, 'fixed') });
  return { ...fixture, folder };
}

/** By path, with one character for each byte. */
export function sourcesIn(folder: string): Record<string, string> {
  return Object.fromEntries(javaFiles(folder).map((path) => [path, readFileSync(join(folder, path), 'latin1')]));
}
