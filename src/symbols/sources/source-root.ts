import { basename, dirname, join, sep } from 'node:path';
import { InputError } from '../../errors.ts';
import type { ModuleShape } from '../../java/shape.ts';
import { lazy, memoize } from '../../memoize.ts';
import { qualifierOf, qualify, simpleName } from '../java-names.ts';
import type { Lookup } from '../lookup.ts';
import { type FileText, type NameUse, NameUses } from './name-uses.ts';
import type { SourceFile, SourceFiles } from './source-files.ts';

const TEST_FOLDER = /^(?:it|tests?|test[A-Z_-].*|.*[a-z]Tests?)$/;
const OTHER_LANGUAGE = /\.(?:kt|groovy|scala)$/;
/** A loop of symbolic links has no end of them. */
const MOST_PACKAGES = 5000;

/** Where a tree of sources begins. */
export interface RootPlace {
  readonly folder: string;
  /** The package of `folder` itself, which is empty unless the folders leave out the start of the package names. */
  readonly prefix: string;
}

export function rootPlaceOf(absolutePath: string, packageName: string): RootPlace {
  return rootAbove(dirname(absolutePath), packageName);
}

export function rootAbove(packageFolder: string, packageName: string): RootPlace {
  let folder = packageFolder;
  let prefix = packageName;
  while (prefix !== '' && basename(folder) === simpleName(prefix)) {
    folder = dirname(folder);
    prefix = qualifierOf(prefix);
  }
  return { folder, prefix };
}

/** A tree of folders that follow the package names. */
export class SourceRoot {
  readonly folder: string;
  readonly isTest: boolean;
  private readonly prefix: string;

  constructor(
    { folder, prefix }: RootPlace,
    private readonly files: SourceFiles,
  ) {
    this.folder = folder;
    this.prefix = prefix;
    this.isTest = [folder, dirname(folder)].some((path) => TEST_FOLDER.test(basename(path)));
  }

  readonly module = lazy((): ModuleShape | undefined => {
    const file = this.open(this.folder, 'module-info');
    return file instanceof InputError ? undefined : file?.unit().module;
  });

  /** The folder of a package, even one that holds only other packages. */
  readonly folderOf = memoize((packageName: string): string | undefined => {
    if (packageName === this.prefix) return this.folder;
    const start = qualify(this.prefix, '');
    if (!packageName.startsWith(start)) return undefined;
    let { folder } = this;
    for (const name of packageName.slice(start.length).split('.')) {
      if (!this.files.namesIn(folder).has(name)) return undefined;
      folder = join(folder, name);
    }
    return folder;
  });

  /** The names of a package's Java files, without their extension. */
  readonly fileNames = memoize((packageName: string): readonly string[] =>
    this.entries(packageName).flatMap((name) => (name.endsWith('.java') ? name.slice(0, -'.java'.length) : [])),
  );

  /** Whether the package has sources in another language of the JVM, whose types we cannot see. */
  readonly hasOtherLanguages = memoize((packageName: string) =>
    this.entries(packageName).some((name) => OTHER_LANGUAGE.test(name)),
  );

  /** The file that is named after a type. In a flat layout it lies in the root, whatever its package. */
  findFile(packageName: string, typeName: string): Lookup<SourceFile> {
    const folder = this.folderOf(packageName);
    const file = folder === undefined ? 'absent' : this.findIn(folder, packageName, typeName);
    return file === 'absent' ? this.findIn(this.folder, packageName, typeName) : file;
  }

  private findIn(folder: string, packageName: string, typeName: string): Lookup<SourceFile> {
    const file = this.open(folder, typeName);
    if (file instanceof InputError) return 'unknown';
    return file?.unit().packageName === packageName ? file : 'absent';
  }

  /** The named ones, and only in a root that has its own. A folder of loose files may be anything, even a home. */
  packageNames(): string[] {
    const names = this.fileNames(this.prefix).some((name) => name !== 'module-info') ? [] : [this.prefix];
    for (const parent of names) {
      if (names.length > MOST_PACKAGES) break;
      for (const name of this.entries(parent)) if (/^[a-z]\w*$/.test(name)) names.push(qualify(parent, name));
    }
    return names.filter((name) => name !== '');
  }

  /** The files of a package that declare or use a type's name. The first question reads them all. */
  usesOf(packageName: string, typeName: string): readonly NameUse[] {
    return this.nameUses(packageName).of(typeName);
  }

  spellsOut(packageName: string, qualifiedName: string): boolean {
    return this.nameUses(packageName).spellsOut(qualifiedName);
  }

  /** Those that can be read, in the order of their names. */
  readonly textsOf = memoize((packageName: string): readonly FileText[] => {
    const folder = this.folderOf(packageName) ?? this.folder;
    return this.fileNames(packageName)
      .toSorted()
      .flatMap((name) => {
        const absolutePath = javaFileIn(folder, name);
        const text = this.files.skim(absolutePath);
        return text === undefined ? [] : { absolutePath, text };
      });
  });

  private readonly nameUses = memoize((packageName: string) => new NameUses(this.textsOf(packageName)));

  private entries(packageName: string): string[] {
    const folder = this.folderOf(packageName);
    return folder === undefined ? [] : [...this.files.namesIn(folder)];
  }

  private open(folder: string, typeName: string): SourceFile | InputError | undefined {
    return this.files.namesIn(folder).has(`${typeName}.java`)
      ? this.files.open(javaFileIn(folder, typeName))
      : undefined;
  }
}

function javaFileIn(folder: string, typeName: string): string {
  return `${folder}${folder.endsWith(sep) ? '' : sep}${typeName}.java`;
}
