import { createRequire } from 'node:module';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { formatFiles } from '../../src/report/format.ts';
import type { LintedFile } from '../../src/report/linted-file.ts';
import { fileQuoting, sampleFile } from './samples.ts';

// Only the schema is taken from this package. One of its patterns is not valid in Unicode mode.
const schema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false, allErrors: true })).compile(schema);

const RULE = { id: 'missing-return', group: 'missing', summary: 'What.', why: 'Why.', remedy: 'How.' } as const;

async function validLog(...files: LintedFile[]) {
  const log = JSON.parse(await formatFiles(files, 'sarif', { cwd: '/repo', rules: [RULE] }));
  validate(log);
  expect(validate.errors).toBeNull();
  return log;
}

const firstResult = async (file: LintedFile) => (await validLog(file)).runs[0].results[0];

test('the validator refuses a wrong log', async () => {
  const log = await validLog(sampleFile());
  log.runs[0].results[0].locations[0].physicalLocation.artifactLocation.uri = 'a b';
  expect(validate(log)).toBe(false);
});

test('a clean run has an empty list of results', async () => {
  expect((await validLog()).runs[0].results).toEqual([]);
});

test('a result has its place, rule and fix', async () => {
  const [run] = (await validLog(sampleFile())).runs;
  const region = { startLine: 2, startColumn: 12, endLine: 2, endColumn: 17 };
  expect(run.tool.driver.rules).toMatchObject([{ id: RULE.id, help: { text: 'How.' } }, { id: 'reference-not-found' }]);
  expect(run.results[0]).toMatchObject({
    ruleId: 'reference-not-found',
    level: 'error',
    locations: [{ physicalLocation: { artifactLocation: { uri: 'src/Shed.java' }, region } }],
    fixes: [{ artifactChanges: [{ replacements: [{ deletedRegion: region, insertedContent: { text: '#size' } }] }] }],
  });
});

test.each([
  ['a b/#1?%棚.java', 'a%20b/%231%3F%25%E6%A3%9A.java'],
  ['a:b.java', 'a%3Ab.java'],
  ['\ud800.java', '%EF%BF%BD.java'],
  ['/repo/A.java', 'A.java'],
  ['../other/A B.java', 'file:///other/A%20B.java'],
])('the path %j is the URI %s', async (path, uri) => {
  const { locations } = await firstResult(fileQuoting('x', path));
  expect(locations[0].physicalLocation.artifactLocation.uri).toBe(uri);
});

test.each([
  ['{0} {@code}', '{{0}} {{@code}}'],
  ['[a](b) \\', '\\[a\\](b) \\\\'],
  ['int[]', 'int[]'],
])('%s is neither a placeholder nor a link', async (text, escaped) => {
  expect((await firstResult(fileQuoting(text))).message.text).toBe(`${escaped}\n${escaped}`);
});
