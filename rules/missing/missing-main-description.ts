import { defineRule } from '../../src/engine/rule.ts';
import { needsDescription } from './expectations.ts';

export default defineRule({
  id: 'missing-main-description',
  group: 'missing',
  origin: 'javac',
  summary: 'A comment begins with a description, before its block tags.',
  why: 'Summary tables show the first sentence of the description, and stay blank without one.',
  remedy: 'Add a sentence, or turn `@return x` into `{@return x}`.',
  messages: { missing: 'no main description' },
  commentStart({ declaration, comment, scope, report }) {
    const [firstTag] = comment.blockTags;
    if (comment.description.length > 0 || !firstTag || comment.has('deprecated')) return;
    if (!needsDescription(declaration) || scope.overrides() !== 'no') return;
    report({ ...firstTag, caret: comment.style === 'markdown' ? 0 : firstTag.start }, 'missing', { subject: '' });
  },
});
