import { isFaultAmong } from '../../src/comment/tags.ts';
import { defineRule } from '../../src/engine/rule.ts';

const MESSAGES = {
  'malformed-html': 'malformed HTML',
  'invalid-html': 'invalid HTML',
};

export default defineRule({
  id: 'malformed-html',
  group: 'syntax',
  origin: 'javac',
  summary: 'A `<` begins a well-formed HTML tag.',
  why: 'A browser may take the text after it for a tag, and hide it.',
  remedy: 'Write `&lt;`, put the text in `{@code …}`, or complete the tag.',
  messages: MESSAGES,
  fault({ report }, fault) {
    if (isFaultAmong(fault, MESSAGES)) report(fault, fault.fault);
  },
});
