import { explainRule, listRules } from '../../src/report/rule-reference.ts';

const SECTION = '## bad-entity\n\nText.\n\n````java\n## not-a-rule\n```\n````\n\n### Remedy\n\nMore.\n';
const REFERENCE = `# Rules\n\n${SECTION}\n## missing-return\n\nLast.\n`;

test('a rule is explained by its section, examples included', () => {
  expect(explainRule('bad-entity', REFERENCE)).toBe(SECTION);
  expect(explainRule('missing-return', REFERENCE)).toBe('## missing-return\n\nLast.\n');
});

test.each([
  ['missing-retrun', 'unknown rule: missing-retrun; did you mean missing-return?'],
  ['not-a-rule', 'unknown rule: not-a-rule; see --list-rules'],
])('%s is refused with advice', (id, message) => {
  expect(() => explainRule(id, REFERENCE)).toThrow(message);
});

test('rules are listed by group, with their severity in the profile', () => {
  const rules = [
    { id: 'a', group: 'syntax', summary: 'First.', why: '', remedy: '' },
    { id: 'b', group: 'html', summary: 'Second.', why: '', remedy: '', fixable: 'safe' },
  ] as const;
  expect(listRules(rules, { b: 'error' })).toBe(`\
Rule  Group   Severity  Fix   Summary
b     html    error     safe  Second.
a     syntax  off             First.
`);
});
