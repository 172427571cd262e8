import type { Attribute } from '../../src/comment/doc-tree.ts';
import { defineRule } from '../../src/engine/rule.ts';

const URL_ATTRIBUTE = /^(?:action|cite|classid|codebase|data|href|longdesc|profile|src|usemap)$/i;

function runsScript({ name, value }: Attribute): boolean {
  return /^on/i.test(name) || (/^\s*javascript:/i.test(value?.text ?? '') && URL_ATTRIBUTE.test(name));
}

export default defineRule({
  id: 'script-in-comment',
  group: 'html',
  origin: 'javadoc',
  inJavadoc: 'fatal',
  summary: 'A comment holds no JavaScript.',
  why: "It would run in the reader's browser, so javadoc stops at the first `<script>`, `on…` attribute or `javascript:` link. Under the `javadoc` profile so does the checking of that file.",
  remedy: 'Remove it, show it with `{@code}`, or pass `--allow-script-in-comments`.',
  messages: {
    found: 'JavaScript found in documentation comment.\nUse --allow-script-in-comments to allow use of JavaScript.',
  },
  startTag({ settings, report }, tag) {
    const script = tag.name.toLowerCase() === 'script' ? tag : tag.attributes.find(runsScript);
    if (script && !settings.javadoc.allowScripts) report(script, 'found');
  },
});
