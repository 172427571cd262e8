import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { clean, doclint, faulty, headlines } from '../support/doclint.ts';
import { scratchFolder, writeFiles } from '../support/scratch-folder.ts';

const OPEN = '  /** Opens a <x>, and a <x>. */\n  void open(String key);\n';
const OVERLOAD = '  /** Opens. */\n  void open(int key);\n';
const SIZE = '  int size();\n';

const shed = (...members: string[]) => ({
  'src/Shed.java': `/** A shed. */\npublic interface Shed {\n${members.join('')}}\n`,
});

const PASSED = { status: 0, stdout: '', stderr: '' };

async function adopted(): Promise<string> {
  const config = '{ "werror": true, "baseline": "etc/known.json" }';
  const cwd = scratchFolder({
    ...shed(OPEN, OVERLOAD, SIZE),
    'src/Gate.java': faulty('Gate'),
    'doclint.config.json': config,
  });
  expect(await doclint(cwd, ['--update-baseline'])).toEqual({
    ...PASSED,
    stderr: 'Note: the baseline now holds 6 findings\n',
  });
  return cwd;
}

const baselineOf = (cwd: string) => readFileSync(join(cwd, 'etc/known.json'), 'utf8');

test('a baseline makes -Werror pass, from any folder', async () => {
  const cwd = await adopted();
  expect(await doclint(cwd)).toEqual(PASSED);
  expect(await doclint(join(cwd, 'src'), ['Shed.java'])).toEqual(PASSED);
  expect(headlines(await doclint(cwd, ['--no-baseline']))).toHaveLength(6);
});

test('moved lines and reordered methods neither fail the run nor change the file', async () => {
  const cwd = await adopted();
  const before = baselineOf(cwd);
  writeFiles(cwd, shed('\n\n', SIZE, OVERLOAD, OPEN.replace('Opens', 'Now\n   * opens')));
  expect(await doclint(cwd)).toEqual(PASSED);
  await doclint(cwd, ['--update-baseline']);
  expect(baselineOf(cwd)).toBe(before);
});

test.each([
  ['on a new overload', [OPEN, OVERLOAD, SIZE, '  int size(int unit);\n'], 'src/Shed.java:8: warning: no comment'],
  [
    'that is known, once too often',
    [OPEN.replace('.', ' <x>.'), OVERLOAD, SIZE],
    'src/Shed.java:3: error: unknown tag: x',
  ],
  ['in place of a known one', [OPEN.replace('<x>', '<y>'), OVERLOAD, SIZE], 'src/Shed.java:3: error: unknown tag: y'],
])('a fault %s is the only finding', async (_, members, finding) => {
  const cwd = await adopted();
  writeFiles(cwd, shed(...members));
  const result = await doclint(cwd);
  expect({ status: result.status, findings: headlines(result) }).toEqual({ status: 1, findings: [finding] });
});

test('stale entries are counted in the summary and do not fail the run', async () => {
  const cwd = await adopted();
  writeFiles(cwd, { 'src/Gate.java': clean('Gate') });
  const { status, stdout } = await doclint(cwd, ['--summary']);
  expect(stdout).toContain('Baseline: 5 known findings hidden, 1 stale entry');
  expect(status).toBe(0);
});

test('an update from one file keeps the entries of the others, for as long as they exist', async () => {
  const cwd = await adopted();
  writeFiles(cwd, shed(SIZE));
  expect((await doclint(cwd, ['--update-baseline', 'src/Shed.java'])).stderr).toContain('2 findings');
  rmSync(join(cwd, 'src/Gate.java'));
  expect((await doclint(cwd, ['--update-baseline', 'src/Shed.java'])).stderr).toContain('1 finding');
});

test('a baseline with Windows separators and line ends works', async () => {
  const cwd = await adopted();
  expect(baselineOf(cwd)).toContain('"../src/Shed.java"');
  writeFiles(cwd, { 'etc/known.json': baselineOf(cwd).replaceAll('/', '\\\\').replaceAll('\n', '\r\n') });
  expect(await doclint(cwd)).toEqual(PASSED);
});

test('there is nothing to update without a baseline', async () => {
  const result = await doclint(scratchFolder(shed()), ['--update-baseline']);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('needs --baseline FILE') });
});
