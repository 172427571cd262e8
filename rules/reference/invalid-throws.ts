import { defineRule } from '../../src/engine/rule.ts';
import { isExecutable } from '../../src/java/declarations.ts';
import { documentedException, isThrowable } from '../../src/symbols/exceptions.ts';

export default defineRule({
  id: 'invalid-throws',
  group: 'reference',
  origin: 'javac',
  summary: '`@throws` stands on a method or constructor, and names an exception.',
  why: 'Nothing else can throw, and nothing else can be thrown.',
  remedy: 'Name a subclass of `Throwable`, or remove the tag.',
  messages: { invalid: 'invalid use of @throws' },
  tags: ['throws', 'exception'],
  tag({ declaration, scope, report }, tag) {
    if (!tag.reference || scope.resolve(tag.reference.target) === 'absent') return;
    const type = documentedException(tag, scope);
    if (!isExecutable(declaration) || !type || isThrowable(type) === 'no') report(tag, 'invalid');
  },
});
