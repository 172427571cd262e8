import { parseComment } from '../../src/comment/parse-comment.ts';
import { firstParamTag } from '../../src/comment/tags.ts';

test.each([0, 40])('the first @param of each name is found before %i other tags', (others) => {
  const tags = ['@param T a', '@param < T> b', '@param T c', '@throws U d', '@param <T> e'];
  const comment = parseComment(`/**\n${tags.join('\n')}${'\n@since 1'.repeat(others)} */`);
  expect(firstParamTag(comment, 'T')).toBe(comment.blockTags[0]);
  expect(firstParamTag(comment, '<T>')).toBe(comment.blockTags[1]);
  expect(firstParamTag(comment, 'U')).toBeUndefined();
});
