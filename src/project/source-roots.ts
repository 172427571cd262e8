import { basename, dirname, join } from 'node:path';
import { isExampleFolder, isJavaFile } from './file-kinds.ts';
import { foldersUpFrom, isWithin } from './file-system.ts';
import { type Listing, sortedListing } from './store.ts';

/** Where a tree of sources begins. */
export interface RootPlace {
  readonly folder: string;
  /** The package of `folder` itself, which is empty unless the folders leave out the start of the package names. */
  readonly prefix: string;
}

/** Gives the package that a Java file declares, or `undefined` if the file cannot be read. */
export type PackageReader = (absolutePath: string) => string | undefined;

type List = (folder: string) => Listing;

const BUILD_FILE = /^(?:pom\.xml|build\.(?:xml|sbt)|(?:build|settings)\.gradle(?:\.kts)?|MODULE\.bazel|WORKSPACE)$/;
const BUILD_OUTPUT = /^(?:target|build|out|bin)$/;
const OTHER_LANGUAGE_ROOT = /^(?:kotlin|groovy|scala)$/;
/** These names begin a package. `io` and `net` may also stand in the middle of one. */
const DOMAIN = /^(?:com|org)$/;
/** Keeps a call from a home folder quick. Source trees themselves are not entered, so no repository comes near it. */
const MOST_FOLDERS = 50_000;

export function rootPlaceOf(absolutePath: string, packageName: string): RootPlace {
  return rootAbove(dirname(absolutePath), packageName);
}

/** Climbs from the folder of a package for as long as the folders are named after the package. */
export function rootAbove(packageFolder: string, packageName: string): RootPlace {
  const names = packageName.split('.');
  let folder = packageFolder;
  while (packageName !== '' && basename(folder) === names.at(-1)) {
    folder = dirname(folder);
    names.pop();
  }
  return { folder, prefix: names.join('.') };
}

/** The folder whose other source roots a root may draw on: that of its build, or else the working directory. */
export function projectFolderOf(root: string, cwd: string, list: List): string | undefined {
  let build: string | undefined;
  for (const folder of foldersUpFrom(root)) {
    const names = list(folder);
    if ([...names.keys()].some((name) => BUILD_FILE.test(name))) build = folder;
    if (!names.has('.git')) continue;
    if (build !== undefined) return folder;
    return isWithin(cwd, folder) ? folder : isWithin(cwd, root) ? cwd : undefined;
  }
  return build ?? (isWithin(cwd, root) ? cwd : undefined);
}

/** Finds source roots by their layout, or else by the `package` declaration of the first file in each. */
export function findRootPlaces(project: string, list: List, packageOf: PackageReader): RootPlace[] {
  const places: RootPlace[] = [];
  let budget = MOST_FOLDERS;

  /** Returns the root that it found, if that lies above the folder, so that the search leaves the rest of it alone. */
  function search(folder: string, isOutput: boolean): string | undefined {
    if (budget-- <= 0) return undefined;
    const entries = sortedListing(list(folder));
    const names = [...entries.keys()];
    const isSourceSetPart = basename(dirname(dirname(folder))) === 'src';
    if (isSourceSetPart && basename(folder) === 'java' && holdsOnlyDomains(entries)) {
      places.push({ folder, prefix: '' });
      return undefined;
    }
    const place =
      isSourceSetPart && OTHER_LANGUAGE_ROOT.test(basename(folder))
        ? { folder, prefix: '' }
        : sampleRoot(folder, names, packageOf);
    if (place) places.push(place);
    if (place && place.folder !== folder && place.folder !== project) return place.folder;
    const hasBuild = names.some((name) => BUILD_FILE.test(name));
    for (const [name, kind] of entries) {
      if (kind !== 'folder' || isPassedOver(name, folder) || (isOutput && !name.startsWith('generated'))) continue;
      const root = search(join(folder, name), hasBuild && BUILD_OUTPUT.test(name));
      if (root !== undefined) return root === folder ? undefined : root;
    }
    return undefined;
  }

  search(project, false);
  return places;
}

/** Such a folder is surely a root, which spares the way down to its first file. */
function holdsOnlyDomains(entries: Listing): boolean {
  return entries.size > 0 && [...entries].every(([name, kind]) => kind === 'folder' && DOMAIN.test(name));
}

function isPassedOver(name: string, parent: string): boolean {
  if (name === 'resources') return basename(dirname(parent)) === 'src';
  return name.startsWith('.') || name === 'node_modules' || isExampleFolder(name);
}

function sampleRoot(folder: string, names: readonly string[], packageOf: PackageReader): RootPlace | undefined {
  const sample = names.find(isJavaFile);
  const packageName = sample === undefined ? undefined : packageOf(join(folder, sample));
  return packageName === undefined ? undefined : rootAbove(folder, packageName);
}
