import { fileURLToPath } from 'node:url';

/** The path of a file that ships with the package. This module and the bundles both lie one level below its root. */
export function assetPath(pathInPackage: string): string {
  return fileURLToPath(new URL(`../${pathInPackage}`, import.meta.url));
}
