import { parameterKey } from '../../src/comment/tags.ts';
import { defineRule } from '../../src/engine/rule.ts';
import { parameterNames, takesParam } from '../../src/java/signatures.ts';
import { inheritsTags, isCanonicalConstructor } from './expectations.ts';

export default defineRule({
  id: 'missing-param',
  group: 'missing',
  origin: 'javac',
  summary: 'Every parameter, type parameter and record component has a `@param`.',
  why: 'The reader has only its name and type to go by.',
  remedy: 'Add `@param name description`, or `@param <T> description`.',
  messages: { missing: 'no @param for {{name}}' },
  commentEnd(context) {
    const { declaration, comment, report } = context;
    if (!takesParam(declaration, true)) return;
    const undocumented = new Set(parameterNames(declaration));
    if (undocumented.size === 0) return;
    for (const tag of comment.blockTags)
      if (tag.kind === 'tag' && tag.name === 'param') undocumented.delete(parameterKey(tag));
    if (undocumented.size === 0 || inheritsTags(context) || isCanonicalConstructor(context)) return;
    for (const name of undocumented) report(declaration, 'missing', { values: { name } });
  },
});
