import { inClass, markdown, traditional } from '../../support/shed-source.ts';
import { testMarks } from './marked.ts';

testMarks('mistyped-inline-tag', traditional, [
  'Is ▸@{code x} ▸@{link String} ▸@{inheritDoc} ▸@{value #A}',
  '▸(@link String) ▸(@code x} ▸[@code x} ▸{ @code x}',
  '▸{code x} ▸{link String} ▸{#link String} ▸@code{x} and ▸@link String',
  '<pre>▸@{code x}</pre>\n@return ▸{code null}',
  '{@code @{code x} (@link X)} {@literal {code x}} &#64;{code x}',
  '@{value} @{user.name} {code} {link} {code: 1} ${code x} {index of} {code = 1}',
  'Is annotated @{@link Deprecated} or @{@code Inject}.',
  'The @link tag, the @code tag, me@link.org and (@Nullable x).',
  '<pre>{code x}</pre> <a href="@{link x}">a</a> <!-- @{code x} -->',
]);

testMarks('mistyped-inline-tag', markdown, ['Is ▸@{code x}', '`@{code x}`\n```\n(@link X)\n```\n\\{@link String}']);

testMarks('block-tag-in-mid-line', traditional, [
  'Fills. ▸@param cups how many ▸@param <T> a type ▸@return a number',
  'Fills.\n@param cups how many. ▸@throws Exception if dry',
  'Fills (▸@see String). ▸@since 1.2 ▸@deprecated',
  '* ▸@param cups how many',
  'Fills.\n@param cups how many\n   @return a number',
  'The @param tag, a @return value, @throws clauses, @see also and @since then.',
  'Is marked @deprecated here, and has no @param cups. Write "@return x" or @param other.',
  '{@code x @return y} <code>x @return y</code> <pre>x @param cups y</pre> me@see.org',
  'Fills.\n@@return is an escape',
]);

testMarks('block-tag-in-mid-line', markdown, ['Fills. ▸@return a number', '> ▸@since 1.2', 'Fills `x @return y`.']);

testMarks('tags-in-plain-comment', inClass, [
  '▸/*\n * Fills.\n * @param cups how many\n */\n@Deprecated\nprivate void fill(int cups) {}',
  '▸/* @return a number */\nint size() { return 0; }',
  '▸/* Like {@link String}. */\npublic int a, b;',
  '▸/* * Fills.\r\n * @throws Exception if dry\r\n */\r\nvoid fill() {}',
  '/* Like {@link String}.\n * @see String */\nprivate int a;',
  '/* (non-Javadoc)\n * @return a text\n */\npublic String name() { return ""; }',
  '/*\n * @see Object#toString()\n */\npublic String toString() { return ""; }',
  '/*\n * @param other of an older method\n */\nvoid fill(int cups) {}',
  '/*\n * @return a number\n *\nint old() {\n}\n*/\nint size() { return 0; }',
  '/* @return a number */\n/** Counts. */\nint size() { return 0; }',
  '// /* @return a number */\nint size() { return 0; }',
  'int a; /* @deprecated soon */\nint b;',
  '/* @Nullable */\npublic String a;',
]);

testMarks('tags-in-plain-comment', (header) => `${header}\npublic class Shed {}\n`, [
  '▸/*\n * Stores tools.\n * @author A. Writer\n */',
  '/*\n * Copyright 2020\n * @author A. Writer\n */',
  '/*\n * @test\n * @author A. Writer\n */',
]);
