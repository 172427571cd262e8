import { jest } from '@jest/globals';
import { defineRule } from '../../src/engine/rule.ts';
import { scratchFolder } from '../support/scratch-folder.ts';

const throwing = defineRule({
  id: 'throwing',
  group: 'syntax',
  summary: 'It reports on the first file and throws on the second.',
  messages: { seen: 'seen' },
  commentStart({ file, declaration, report }) {
    if (file.path === 'B.java') throw new TypeError('a bug');
    report(declaration, 'seen');
  },
});

jest.unstable_mockModule('../../rules/index.ts', () => ({ RULES: [throwing] }));
const { clean, doclint } = await import('../support/doclint.ts');

test('a fault in a rule names the rule and the file, after what was found so far', async () => {
  const cwd = scratchFolder({ 'A.java': clean('A'), 'B.java': clean('B') });
  const { status, stderr } = await doclint(cwd, ['--rule', 'throwing=warn']);
  expect(stderr).toMatch(
    /^A.java:2: warning: .*seen\n.*\n.*\nerror: internal error: rule throwing failed on B.java: a bug\n$/,
  );
  expect(status).toBe(4);
});
