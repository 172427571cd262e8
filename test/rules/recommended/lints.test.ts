import { doclint, headlines } from '../../support/doclint.ts';
import { scratchFolder } from '../../support/scratch-folder.ts';
import { inClass } from '../../support/shed-source.ts';
import { expectMarks, testMarks } from './marked.ts';

const DANGLING = 'dangling-doc-comments';
const whole = (source: string) => source;

testMarks(DANGLING, inClass, [
  '▸/** Old. */\n/** New. */\nint a;',
  '@Deprecated ▸/** Late. */ void fill(▸/** Cups. */ int cups) {}',
  'int a;\n▸/** Last. */',
  'int[] a = { ▸/** One. */ 1 };',
  'void fill() { ▸/** Note. */ fill(); ▸/** Note. */ if (true) {} ▸/** End. */ }',
  'void fill() { /** A. */ int a; /** B. */ final var b = 1; /** C. */ class C { /** D. */ C() {} /** E. */ int e() {} } }',
  '/** Sets up. */ static {}\n/** Sets up. */ {}\nint a;',
  '/*********/\n/*** Fields ***/\n/**********\n * Fields\n */\n/**/\n//////\n\n/// Fields ///\n/** A. */ int a;',
  '/// Old note.\n\n/// Another.\n/** A. */ int a;',
  '▸/// Lost.\n\n/// A.\nint a; /// Note.\n/** B. */ void b() {\n/// Note.\nb(); }',
  '@SuppressWarnings("dangling-doc-comments") /** Late. */ void a() { /** Note. */ a(); }\n▸/** Old. */ /** B. */ int b;',
  '/** Old. */ /** A. */ @SuppressWarnings("dangling-doc-comments") class A { /** Old. */ /** B. */ int b; }',
  '@javax.annotation.processing.Generated("x") class A { /** Old. */ /** B. */ int b; }',
  'record A(▸/** One. */ int a, /** @deprecated */ int b) {}',
]);

testMarks(DANGLING, inClass, ['▸/// Note.\n/** A. */ void a() {\n▸/// Note.\na(); }'], ['--release', '23']);
testMarks(DANGLING, inClass, ['/// Note.\n/** A. */ void a() {\n/// Note.\na(); }'], ['--release', '22']);
testMarks(
  DANGLING,
  inClass,
  ['▸/** Old. */ /** A. */ public int a; /** Old. */ /** B. */ int b;'],
  ['-Xdoclint:all/protected'],
);
testMarks(DANGLING, inClass, ['/** Old. */ /** A. */ int a;'], ['-Xlint:-dangling-doc-comments']);

testMarks(DANGLING, whole, [
  '/** A banner. */\npackage shed;\nclass Shed {}',
  '/** A banner. */\nimport java.util.List;\nclass Shed {}',
  '/** Copyright 2020 */\n/** A shed. */\nclass Shed {}',
  'package shed;\n/** Licensed under MIT. */\nimport java.util.List;\nclass Shed {}',
  '///usr/bin/env jbang "$0" "$@" ; exit $?\n\n/// A shed.\nclass Shed {}',
  'package shed;\n▸/** A shed. */\nimport java.util.List;\nclass Shed {}',
  '▸/** Old. */\n/** A shed. */\nclass Shed {}',
]);

testMarks('dep-ann', inClass, [
  '/** @deprecated */ int ▸a, ▸b;',
  '/**\n * Old.\n * @deprecated Use another.\n */\nprivate void ▸a() {}',
  '/// Old.\n/// @deprecated Use another.\nvoid ▸a() {}',
  '/** @deprecated */ @Deprecated int a; /** @deprecated */ @java.lang.Deprecated(since = "1") int b;',
  '/** @deprecated */ @NotDeprecated int ▸a; /** @deprecated */ @shed.Deprecates int ▸b;',
  '/** Not @deprecated yet. */ int a; /** @deprecatedSince 1 */ int b; /* @deprecated */ int c;',
  '/// ```\n/// @deprecated\n/// ```\nint a;',
  '@SuppressWarnings("dep-ann") class A { /** @deprecated */ int a; }',
]);

testMarks('dep-ann', inClass, ['/** @deprecated */ int a;'], ['-Xlint:-dep-ann']);
testMarks('dep-ann', inClass, ['/** @deprecated */ int a;'], ['--profile', 'javac']);
testMarks('dep-ann', inClass, ['/** @deprecated */ int ▸a;'], ['-Xdoclint:html', '-Xlint:dep-ann']);

test('dep-ann spares a package, as javac does', () =>
  expectMarks('dep-ann', { 'shed/package-info.java': '/** @deprecated */\npackage shed;\n' }));

testMarks('deprecated-record-component', inClass, [
  'record A(/** ▸@deprecated */ int a,\n/// Old.\n/// ▸@deprecated Gone.\n@Deprecated int b) {}',
  '/** @deprecated */ @Deprecated record A(/** Not @deprecated. */ int a) { /** @deprecated */ @Deprecated A {} }',
]);

test.each([
  ['recommended', '/** Copyright 2020 */', 0],
  ['recommended', '/** Stores tools. */', 1],
  ['javac', '/** Copyright 2020 */', 1],
])('under %s, %s before package gives %i warnings', async (profile, header, count) => {
  const folder = scratchFolder({ 'Shed.java': `${header}\npackage shed;\n/** A shed. */\npublic interface Shed {}\n` });
  expect(headlines(await doclint(folder, ['--profile', profile, 'Shed.java']))).toHaveLength(count);
});
