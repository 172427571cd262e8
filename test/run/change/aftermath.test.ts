import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { doclint, headlines } from '../../support/doclint.ts';
import { commitAll, git, scratchRepository } from '../../support/git.ts';
import { writeFiles } from '../../support/scratch-folder.ts';

const source = (name: string, body: string) => ({ [`src/${name}.java`]: `package ${name.split('/')[0]};\n${body}\n` });
const base = (members: string, header = '') => source('p/Base', `public class Base ${header} { ${members} }`);
const MEMBERS = 'public void open(int key) {} public static final int SIZE = 1; public static class Inner {}';

/** Each comment that links has an old fault too, which must never be blamed on a change. */
const user = (name: string, link: string, header = `class ${name}`) =>
  source(`p/${name}`, `/** {@link ${link}} {@link Old}. */\n${header} {}`);

const FILES = {
  'doclint.config.json': '{ "doclint": "reference" }',
  ...base(MEMBERS, 'extends Thread'),
  ...source('p/Middle', 'class Middle extends Base {}'),
  ...source('p/Leaf', 'class Leaf extends Middle {}'),
  ...source('q/Lone', 'public class Lone {}'),
  ...user('Method', 'Leaf#open(int)'),
  ...user('Field', 'Base#SIZE'),
  ...user('Nested', 'Base.Inner'),
  ...user('Inherited', 'Leaf#start()'),
  ...user('Heir', '#start()', 'class Heir extends Leaf'),
  ...user('Made', 'Base#Base()'),
  ...user('Far', 'q.Lone'),
  ...user('Pack', 'q'),
};

const broken = (...names: string[]) => names.map((name) => `src/p/${name}.java:2: error: reference not found`);
const edited = (from: string, to: string) => (cwd: string) =>
  writeFiles(cwd, base(MEMBERS.replace(from, to), 'extends Thread'));

const CHANGES: [string, (cwd: string) => unknown, string[]][] = [
  ['a renamed method', edited('open', 'unlock'), broken('Method')],
  ['a changed signature', edited('int key', 'String key'), broken('Method')],
  ['a deleted field', edited('public static final int SIZE = 1;', ''), broken('Field')],
  ['a renamed nested type', edited('Inner', 'Room'), broken('Nested')],
  ['a first constructor', edited('public void open', 'Base(int size) {} public void open'), broken('Made')],
  ['a changed supertype', (cwd) => writeFiles(cwd, base(MEMBERS)), broken('Heir', 'Inherited')],
  ['a changed body', edited('key) {}', 'key) { key++; }'), []],
  ['a new overload', edited('public void open', 'void open() {} public void open'), []],
];

describe.each([
  ['--staged', ['--staged']],
  ['--staged with the names of files', ['--staged', 'src/p/Base.java']],
  ['--since', ['--since', 'HEAD']],
  ['--pre-commit', ['--pre-commit', 'src/p/Base.java']],
])('%s', (_, args) => {
  test.each(CHANGES)('reports what %s breaks elsewhere, and nothing older', async (_, change, expected) => {
    const cwd = scratchRepository(FILES);
    change(cwd);
    git(cwd, 'add', '.');
    const result = await doclint(cwd, args);
    expect(headlines(result)).toEqual(expected);
    expect(result.status).toBe(expected.length > 0 ? 1 : 0);
  });
});

test.each([['--staged'], ['--since=HEAD'], ['--pre-commit']])('%s counts a commit that only deletes', async (flag) => {
  const cwd = scratchRepository({ ...FILES, ...source('q/Other', 'class Other {}') });
  expect(await doclint(cwd, [flag])).toEqual({ status: 0, stdout: '', stderr: '' });
  git(cwd, 'rm', 'src/q/Lone.java');
  expect(headlines(await doclint(cwd, [flag]))).toEqual(broken('Far'));
});

test('--since reports what a removed import or a move breaks in declarations that were not touched', async () => {
  const body = '\n\n/** {@link List} {@link Leaf} {@link Old}. */\nclass Shed {\n  int a;\n  int b;\n  int c;\n}';
  const cwd = scratchRepository({ ...FILES, ...source('p/Shed', `import java.util.List;${body}`) });
  const subjects = async () => {
    const { files } = JSON.parse((await doclint(cwd, ['--since', 'HEAD', '--format', 'json'])).stdout);
    return files.flatMap(({ findings }) => findings.map(({ subject }) => subject));
  };
  writeFiles(cwd, source('p/Shed', `import java.util.Set;${body}`));
  expect(await subjects()).toEqual(['List']);
  rmSync(join(cwd, 'src/p/Shed.java'));
  writeFiles(cwd, source('q/Shed', `import java.util.List;${body}`));
  git(cwd, 'add', '.');
  expect(await subjects()).toEqual(['Leaf']);
});

test('--staged goes by the staged text of the other file, and by the excludes', async () => {
  const cwd = scratchRepository(FILES);
  edited('open', 'unlock')(cwd);
  git(cwd, 'add', '.');
  writeFiles(cwd, user('Method', 'Leaf#unlock(int)'));
  expect(headlines(await doclint(cwd, ['--staged']))).toEqual(broken('Method'));
  expect(headlines(await doclint(cwd, ['--staged', '--exclude', 'Method.java']))).toEqual([]);
  expect(headlines(await doclint(cwd, ['--staged', 'src/q']))).toEqual([]);
});

test('a merge is blamed only for a link that neither branch had broken', async () => {
  const cwd = scratchRepository(FILES);
  git(cwd, 'checkout', '-b', 'side');
  edited('open', 'unlock')(cwd);
  commitAll(cwd);
  git(cwd, 'checkout', 'main');
  writeFiles(cwd, user('Late', 'Base#open(int)'));
  commitAll(cwd);
  git(cwd, 'merge', '--no-commit', 'side');
  expect(headlines(await doclint(cwd, ['--staged']))).toEqual(broken('Late'));
});

test('a method that took its comment from a deleted one is reported', async () => {
  const heir = source('p/Heir', '/** Heir. */ interface Heir extends Door { default void open(int key) {} }');
  const cwd = scratchRepository({
    ...heir,
    ...source('p/Door', '/** Door. */ interface Door { /** Opens. */ void open(int key); }'),
  });
  writeFiles(cwd, source('p/Door', '/** Door. */ interface Door {}'));
  git(cwd, 'add', '.');
  expect(headlines(await doclint(cwd, ['--staged', '-Xdoclint']))).toEqual(['src/p/Heir.java:2: warning: no comment']);
});

test("pre-commit's --from-ref gives the start of the change", async () => {
  const cwd = scratchRepository(FILES);
  edited('open', 'unlock')(cwd);
  commitAll(cwd);
  const result = await doclint(cwd, ['--pre-commit', 'src/p/Base.java'], { env: { PRE_COMMIT_FROM_REF: 'HEAD~' } });
  expect(headlines(result)).toEqual(broken('Method'));
});

test('a library that cannot be read is reported, even if only a file that the change did not touch needs it', async () => {
  const cwd = scratchRepository({ ...FILES, 'lib/tools.jar': 'not a jar' });
  git(cwd, 'rm', 'src/q/Lone.java');
  const result = await doclint(cwd, ['--staged', '--class-path', 'lib/tools.jar']);
  expect(result.stderr).toMatch(/^lib.tools\.jar: error: \[unreadable-library\] cannot read it/m);
  expect(result.status).toBe(1);
});
