import { defineRule } from '../../src/engine/rule.ts';

export default defineRule({
  id: 'index-in-link',
  group: 'html',
  origin: 'javac',
  summary: '`{@index}` and `{@systemProperty}` do not stand in `<a>`.',
  why: 'Each becomes an `<a>` of its own, and HTML has no link within a link.',
  remedy: 'Move the tag out of the link.',
  messages: { nested: '{@{{name}}} tag, which expands to <a>, within <a>' },
  inlineTag({ html, report }, tag) {
    const { name } = tag;
    if ((name === 'index' || name === 'systemProperty') && html.isInside('a'))
      report(tag, 'nested', { values: { name } });
  },
});
