import { relative } from 'node:path';
import { UsageError } from '../errors.ts';
import { isDocumentFile, isExampleFolder, isJavaFile } from '../source/file-kinds.ts';
import { statOf, toSourcePath } from '../source/file-system.ts';
import { argumentMatcher, findSources } from '../source/find-sources.ts';
import { createFileFinder } from '../source/listed-files.ts';
import type { FoundPath, WalkOptions } from '../source/walk.ts';
import { companionsOf } from './companions.ts';
import { PackageFinder } from './package-finder.ts';
import type { Project } from './plan.ts';

/** What a call names. */
export interface Selection {
  /** Files, folders, globs and package names. */
  readonly paths: readonly string[];
  readonly subpackages?: readonly string[];
  /** Left out of `subpackages`, with the packages below them. */
  readonly excludedPackages?: readonly string[];
  readonly modules?: readonly string[];
  /** Whether javadoc documents the packages that a module does not export. */
  readonly allPackages?: boolean;
}

/** In the order of the arguments, and each file once. */
export async function selectFiles(project: Project, selection: Selection): Promise<FoundPath[]> {
  const { settings, options } = project;
  const { subpackages = [], excludedPackages = [], modules = [], allPackages = false } = selection;
  const namesNothing = selection.paths.length + subpackages.length + modules.length === 0;
  const walkOptions = walkOptionsOf(project);
  const packages = new PackageFinder(project, walkOptions);
  const asJavadoc = settings.base.profile === 'javadoc';
  const findFile = createFileFinder(settings.cwd);
  const find = (argument: string) => {
    if (isJavaFile(argument)) {
      const file = findFile(argument);
      if (!file) return findSources(settings.cwd, argument, walkOptions);
      return walkOptions.isExcluded(file.absolutePath) ? [] : [file];
    }
    // To javadoc, `acme` on a source path is one package even if there is such a folder here.
    const isPath = !(asJavadoc && packages.hasSourcePath) && statOf(toSourcePath(settings.cwd, argument).absolutePath);
    return (isPath ? undefined : packages.named(argument)) ?? findSources(settings.cwd, argument, walkOptions);
  };
  const found = [
    ...findOverview(project),
    ...(namesNothing ? (options.paths ?? ['.']) : selection.paths).flatMap(find),
    ...subpackages.flatMap((name) => packages.below(name, excludedPackages)),
    ...(await Promise.all(modules.map((name) => packages.ofModule(name, asJavadoc && !allPackages)))).flat(),
  ];
  const companions = asJavadoc ? companionsOf(found, walkOptions) : [];
  const seen = new Set<string>();
  return [...found, ...companions].filter(({ absolutePath }) => !seen.has(absolutePath) && seen.add(absolutePath));
}

/** The staged files that lie within the paths of the call or of the config file, or all of them if neither has any. */
export function selectStaged(project: Project, selection: Selection, staged: readonly string[]): FoundPath[] {
  if (selection.subpackages?.length || selection.modules?.length) {
    throw new UsageError('--staged takes files, directories and globs, but not -subpackages or --module');
  }
  const { cwd } = project.settings;
  const { documents } = walkOptionsOf(project);
  const paths = selection.paths.length > 0 ? selection.paths : project.options.paths;
  const matchers = paths?.map((argument) => argumentMatcher(cwd, argument, staged)) ?? [() => true];
  const isExample = (path: string) => documents && path.split(/[\\/]/).some(isExampleFolder);
  return staged
    .filter((path) => (isJavaFile(path) ? !isExample(path) : documents && isDocumentFile(path)))
    .filter((path) => !project.isExcluded(path) && matchers.some((matches) => matches(path)))
    .map((absolutePath) => ({ path: relative(cwd, absolutePath), absolutePath }));
}

function walkOptionsOf({ settings, isExcluded }: Project): WalkOptions {
  return { isExcluded, documents: settings.base.profile !== 'javac' };
}

function findOverview(project: Project): FoundPath[] {
  const { overview } = project.options;
  if (!overview || !walkOptionsOf(project).documents) return [];
  const place = toSourcePath(project.settings.cwd, overview);
  if (!statOf(place.absolutePath)) throw new UsageError(`file not found: ${overview}`);
  return [place];
}
