import { basename, join, relative, sep } from 'node:path';
import { scanJava } from '../java/scan.ts';
import type { ModuleShape } from '../java/shape.ts';
import { isJavaFile } from '../project/file-kinds.ts';
import { childOf, isWithin, toSourcePath } from '../project/file-system.ts';
import { requireSources } from '../project/find-sources.ts';
import { createReader } from '../project/reader.ts';
import { type FoundPath, walk, type WalkOptions } from '../project/walk.ts';
import { findModuleRoots, type ModuleRoot } from '../settings/lookup-paths.ts';
import { loadCodec } from '../source/encodings.ts';
import type { SourcePath } from '../source/source-text.ts';
import { InputError, UsageError } from '../util/errors.ts';
import { lazy } from '../util/memoize.ts';
import type { Project } from './project.ts';

/** A package, after an optional `module/`. */
const packageNamePattern = lazy(() => /^(?:([\p{L}\p{N}_$.]+)\/)?([\p{L}_$][\p{L}\p{N}_$]*(?:\.[\p{L}\p{N}_$]+)*)$/u);

const identifierPattern = lazy(() => /^[\p{L}\p{Nl}\p{Sc}\p{Pc}][\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}]*$/u);

/** Finds the files of packages and modules on the source path, as the javadoc tool does. */
export class PackageFinder {
  readonly hasSourcePath: boolean;
  private readonly moduleRoots: readonly ModuleRoot[];
  private readonly sourceRoots: readonly SourcePath[];

  constructor(
    private readonly project: Project,
    private readonly walkOptions: WalkOptions,
  ) {
    const { settings, options } = project;
    this.moduleRoots = findModuleRoots(project.view, settings.cwd, options);
    this.hasSourcePath = options.sourcePath !== undefined || this.moduleRoots.length > 0;
    const roots = options.sourcePath ?? (this.hasSourcePath ? [] : [...(options.classPath ?? []), '.']);
    this.sourceRoots = roots.map((root) => toSourcePath(settings.cwd, root));
  }

  /** The files of one package, or `undefined` if there is no such package. */
  named(name: string): FoundPath[] | undefined {
    const found = this.foldersOf(name).flatMap((folder) => this.filesIn(folder));
    return found.some(({ path }) => isJavaFile(path)) ? found : undefined;
  }

  /** The files for `-subpackages`: those of a package and of the packages below it. */
  below(name: string, excludedPackages: readonly string[]): FoundPath[] {
    const excluded = excludedPackages.flatMap((excludedName) => this.foldersOf(excludedName));
    const found = this.foldersOf(name)
      .flatMap((folder) => this.packagesBelow(folder))
      .filter((file) => !excluded.some((folder) => isWithin(folder.absolutePath, file.absolutePath)));
    return requireSources(found, `for package ${name} on the source path`);
  }

  /** The files for `--module`. */
  async ofModule(name: string, exportedOnly: boolean): Promise<FoundPath[]> {
    const ownRoots = this.moduleRoots.filter(({ module }) => module === name).map(({ root }) => root);
    const roots = ownRoots.length > 0 ? ownRoots : this.sourceRoots;
    const module = await this.readModule(roots);
    if (ownRoots.length === 0 && module?.name !== name) throw new UsageError(`module not found: ${name}`);
    const exported = module?.exports.filter(({ to }) => to.length === 0).map(({ packageName }) => packageName);
    const found = roots.filter(this.isFolder).flatMap((root) =>
      this.packagesBelow(root).filter((file) => {
        const packageName = packageOf(root, file);
        return !exportedOnly || !exported || packageName === '' || exported.includes(packageName);
      }),
    );
    return requireSources(found, `in module ${name}`);
  }

  /** Linting `module-info.java` will say why it cannot be read. */
  private async readModule(roots: readonly SourcePath[]): Promise<ModuleShape | undefined> {
    const { view, settings } = this.project;
    const path = roots.map((root) => join(root.absolutePath, 'module-info.java')).find((each) => view.kindOf(each));
    if (path === undefined) return undefined;
    try {
      return scanJava(createReader(await loadCodec(settings.encoding), view).read(path).text).module;
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  private readonly isFolder = ({ absolutePath }: SourcePath) => this.project.view.kindOf(absolutePath) === 'folder';

  private foldersOf(name: string): SourcePath[] {
    const [, moduleName, packageName] = packageNamePattern().exec(name) ?? [];
    if (packageName === undefined || isJavaFile(name)) return [];
    const moduleRoots = this.moduleRoots.filter(({ module }) => module === (moduleName ?? module));
    const roots = [...(moduleName === undefined ? this.sourceRoots : []), ...moduleRoots.map(({ root }) => root)];
    return roots.map((root) => childOf(root, packageName.replaceAll('.', sep))).filter(this.isFolder);
  }

  /** As in javadoc, a folder whose name is no identifier holds no package. */
  private packagesBelow(root: SourcePath): FoundPath[] {
    const isInDocFiles = (path: string) => path.slice(root.absolutePath.length).split(sep).includes('doc-files');
    return walk(root, {
      ...this.walkOptions,
      enters: (path) => identifierPattern().test(basename(path)) || isInDocFiles(path),
    });
  }

  /** A package that is named is linted whatever git ignores, as a file that is named is. */
  private filesIn(folder: SourcePath): FoundPath[] {
    const documents = join(folder.absolutePath, 'doc-files');
    return walk(folder, { ...this.walkOptions, ignoresBelow: undefined, enters: (path) => isWithin(documents, path) });
  }
}

/** What lies in `doc-files` belongs to the package above it. */
function packageOf(root: SourcePath, file: SourcePath): string {
  const folders = relative(root.absolutePath, file.absolutePath).split(sep).slice(0, -1);
  return (folders.includes('doc-files') ? folders.slice(0, folders.indexOf('doc-files')) : folders).join('.');
}
