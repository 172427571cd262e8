import type { Dialect } from '../dialect/dialect.ts';
import type { Access } from '../java/shape.ts';
import { UsageError } from '../util/errors.ts';
import { lazy } from '../util/memoize.ts';
import { didYouMean } from '../util/suggest.ts';
import { type FileSettings, type Group, GROUPS } from './settings.ts';

/** The access levels, from the widest to the narrowest. */
export const ACCESS_LEVELS: readonly Access[] = ['public', 'protected', 'package', 'private'];

const KEYS = ['all', 'none', ...GROUPS, ...GROUPS.map((group) => `-${group}`)];
const packagePattern = lazy(() => /^-?(\*|[\p{L}_$][\p{L}\p{N}_$]*(\.[\p{L}_$][\p{L}\p{N}_$]*)*(\.\*)?)$/u);

/** The list that stands for `-Xdoclint` with no colon. The comma tells it from `-Xdoclint:all`. */
export const BARE_FLAG = 'all,';

type Item = [key: string, depth: number];

/**
 * What the lists after `-Xdoclint:` select. `group/access` reaches down to that access, `-group/access` cuts `all` off
 * from there on, a group that is named is on whatever negates it, and of two items with the same name the later counts.
 * @throws UsageError if javac would not take a list
 */
export function selectGroups(lists: readonly string[], dialect: Dialect): FileSettings['groups'] {
  const depths = depthsOf(dialect.takesJavadocArguments && leavesNoGroup(lists) ? [] : lists);
  const levelsOf = (group: Group) => {
    const throughAll = Math.min(depths.get('all') ?? -1, (depths.get(`-${group}`) ?? Infinity) - 1);
    return ACCESS_LEVELS.slice(0, Math.max(throughAll, depths.get(group) ?? -1) + 1);
  };
  return Object.fromEntries(GROUPS.map((group) => [group, levelsOf(group)])) as Record<Group, Access[]>;
}

/** javac reads the bare flag first and skips a flag that it has already seen. `none` does nothing. */
function depthsOf(lists: readonly string[]): Map<string, number> {
  const ordered = new Set([...lists.filter((list) => list === BARE_FLAG), ...lists]);
  return new Map([...ordered].flatMap(parseItems));
}

/** javadoc first goes through the items in order, and checks nothing if they leave no group on. */
function leavesNoGroup(lists: readonly string[]): boolean {
  const keys = lists.flatMap(parseItems).map(([key]) => key);
  return !GROUPS.some((group) => {
    const decisive = keys.findLast((key) => ['all', group, 'none', `-${group}`].includes(key));
    return decisive === 'all' || decisive === group;
  });
}

function parseItems(list: string): Item[] {
  const invalid = (advice = '') => new UsageError(`invalid flag: -Xdoclint:${list}${advice}`);
  if (list === '') throw invalid();
  return splitList(list.toLowerCase()).map((item) => {
    const [key = '', access, ...rest] = item.split('/');
    if (!KEYS.includes(key)) throw invalid(adviceOn(key, KEYS));
    if (access === undefined) return [key, key.startsWith('-') ? 0 : ACCESS_LEVELS.length - 1];
    const depth = ACCESS_LEVELS.indexOf(access as Access);
    if (depth === -1 || key === 'none' || rest.length > 0) throw invalid(adviceOn(access, ACCESS_LEVELS));
    return [key, depth];
  });
}

/** The advice gets a line of its own, so that the error's first line stays as javac prints it. */
function adviceOn(word: string, candidates: readonly string[]): string {
  return candidates.includes(word) ? '' : didYouMean(word, candidates).replace('; ', '\n');
}

/** @throws UsageError if javac would not take the list after `-Xdoclint/package:` */
export function parsePackagePatterns(list: string): string[] {
  const patterns = splitList(list);
  if (patterns.every((pattern) => packagePattern().test(pattern))) return patterns;
  throw new UsageError(`invalid flag: -Xdoclint/package:${list}`);
}

/** javac overlooks empty items at the end only. */
function splitList(list: string): string[] {
  const items = list.split(',');
  while (items.at(-1) === '') items.pop();
  return items;
}
