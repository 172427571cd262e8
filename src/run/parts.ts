import { argumentMatcher } from '../project/find-sources.ts';
import type { FoundPath } from '../project/walk.ts';
import { loadCodec } from '../source/encodings.ts';
import { UsageError } from '../util/errors.ts';
import { type Plan, planRun, readBaseline, type RunRequest } from './plan.ts';
import type { Project } from './project.ts';
import { namesNothing } from './select-files.ts';
import { SourceFilter } from './source-filter.ts';

/** The files of a call that one config file holds for. */
export interface Part {
  readonly project: Project;
  readonly plan: Plan;
}

/**
 * Finds the files of a call, and divides them among the config files nearest to them. The part of the call's own
 * project comes first, even if it has no file.
 * @throws UsageError if a path, a config file, a baseline or the git revision is wrong
 */
export async function planParts(own: Project, request: RunRequest): Promise<Part[]> {
  const whole = await planRun(own, request);
  const filesByProject = new Map<Project, FoundPath[]>([[own, []]]);
  for (const file of whole.files) {
    const project = own.governs(file.absolutePath) ? own : await own.projectOf(file.absolutePath);
    if (!filesByProject.get(project)?.push(file)) filesByProject.set(project, [file]);
  }
  const parts: Part[] = [];
  for (const [project, files] of filesByProject) {
    const plan = project === own ? { ...whole, files } : await planNested(project, { ...whole, files }, request);
    // Two configs may name one baseline, and `--baseline` names one for all.
    const sharer = parts.find((part) => part.project.options.baseline === project.options.baseline);
    const opened = project === own ? whole : sharer?.plan;
    const baseline = opened ? opened.baseline : readBaseline(project, request.updateBaseline ?? false);
    parts.push({ project, plan: { ...plan, baseline } });
  }
  if (request.updateBaseline) checkUpdate(parts);
  return parts;
}

/** Keeps the files that a call from the config's own folder would lint. */
async function planNested(project: Project, plan: Plan, request: RunRequest): Promise<Plan> {
  const { settings, options } = project;
  const found = plan.files.map(({ absolutePath }) => absolutePath);
  const paths = namesNothing(request) ? options.paths : undefined;
  const matchers = paths?.map((path) => argumentMatcher(plan.view, settings.cwd, path, found)) ?? [() => true];
  const filter = new SourceFilter(project, await loadCodec(settings.encoding), plan.view);
  const files = filter.keepSources(plan.files.filter((file) => matchers.some((matches) => matches(file.absolutePath))));
  return { ...plan, files, notes: filter.note ? [filter.note] : [] };
}

function checkUpdate(parts: readonly Part[]): void {
  const updated = parts.filter(({ plan }) => plan.baseline);
  if (updated.length === 0) {
    throw new UsageError('--update-baseline needs --baseline FILE, or "baseline" in the config file');
  }
  if (updated.some(({ project }) => project.skippedPlugins.length > 0)) {
    throw new UsageError("--update-baseline with --no-plugins would drop the entries of the plugins' rules");
  }
}
