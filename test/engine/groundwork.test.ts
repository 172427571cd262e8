import { jest } from '@jest/globals';
import { CommentLexer } from '../../src/comment/lexer/comment-lexer.ts';
import { defineRule } from '../../src/index.ts';
import { lintProject } from '../support/lint-project.ts';

afterEach(() => jest.restoreAllMocks());

const FILES = {
  'Door.java': '/** Door. */ public class Door { /** Hinge. */ private int hinge; }',
  'Shed.java': '/** Shed. */ public class Shed {}',
};

/** Gives the order in which comments are cut into tokens and heard by a rule. */
async function stepsOf(files: Record<string, string>, doclint: string) {
  const steps: string[] = [];
  const { tokenize } = CommentLexer.prototype;
  jest.spyOn(CommentLexer.prototype, 'tokenize').mockImplementation(function (this: CommentLexer, text, style) {
    steps.push(`cut ${text.trim()}`);
    return tokenize.call(this, text, style);
  });
  const witness = defineRule({
    id: 'witness',
    group: 'syntax',
    summary: 'Notes comments.',
    messages: {},
    commentStart: ({ comment }) => void steps.push(`hear ${comment.text.trim()}`),
  });
  await lintProject(files, ['.'], { doclint, customRules: [witness] });
  return steps;
}

test('the comments of neighbouring files are cut once, before any of them is walked', async () => {
  const comments = ['Door.', 'Hinge.', 'Shed.'];
  expect(await stepsOf(FILES, 'syntax')).toEqual([
    ...comments.map((text) => `cut ${text}`),
    ...comments.map((text) => `hear ${text}`),
  ]);
});

test('a comment that no rule will hear is not cut ahead', async () => {
  const files = { ...FILES, 'Gen.java': '// Generated code. Do not edit.\n/** Gen. */ public class Gen {}' };
  expect(await stepsOf(files, 'syntax/public')).toEqual(['cut Door.', 'cut Shed.', 'hear Door.', 'hear Shed.']);
});

test('a comment past a limit is refused in its own file, and its neighbours are checked', async () => {
  const { messages } = await lintProject(
    {
      'A.java': '/** {@link Nope} */ class A {}',
      'B.java': `/** ${'{@summary '.repeat(999)} */ class B {}`,
      'C.java': '/** {@link Nope} */ class C {}',
    },
    ['.'],
    { doclint: 'reference' },
  );
  expect(messages.map(({ file, ruleId }) => `${file} ${ruleId}`)).toEqual([
    'A.java reference-not-found',
    'B.java unscannable-file',
    'C.java reference-not-found',
  ]);
});
