import { firstReturnTag } from '../../src/comment/tags.ts';
import { defineRule } from '../../src/engine/rule.ts';

export default defineRule({
  id: 'repeated-return',
  group: 'reference',
  origin: 'javac',
  summary: 'A comment has one `@return` or `{@return}`.',
  why: 'Only the first is printed.',
  remedy: 'Merge the tags.',
  messages: { repeated: '@return has already been specified' },
  tags: ['return'],
  tag({ comment, report }, tag) {
    if (tag !== firstReturnTag(comment)) report(tag, 'repeated');
  },
});
