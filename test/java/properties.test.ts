import fc from 'fast-check';
import type { Declaration } from '../../src/java/declarations.ts';
import { scanJava } from '../../src/java/scan.ts';
import { checkUnit } from '../support/positions.ts';

const TOKENS = [
  ...'package import static module open requires class interface enum record @interface sealed non-sealed'.split(' '),
  ...'public final extends implements permits throws default new void int Shed a b T @A 1 ... -> ::'.split(' '),
  ...['"s"', "'c'", '"""', '"', '/** A. */', '/** ', '*/', '/// A.\n', '// a\n', '\\u007b', '\\u', '\n', '\x1a'],
  ...'{{}}(())[]<<>>;;,.=?&@*',
];

test('in any run of tokens, declarations lie inside the file and run from left to right', () => {
  const tokens = fc.array(fc.constantFrom(...TOKENS), { maxLength: 60, size: 'max' });
  const property = fc.property(fc.constantFrom('', 'class Shed {', 'enum Shed {'), tokens, (opening, rest) => {
    expect(() => checkUnit(scanJava(opening + rest.join(' ')))).not.toThrow();
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

/** Each declares `NAME` and nothing else that has a comment. */
const MEMBERS = [
  'int NAME;',
  'static final String NAME = "}" + \'{\' + """\n/** no */ \\""" }""";',
  'java.util.Map<String, int @A []> NAME = new java.util.HashMap<String, int[]>();',
  'Runnable NAME = () -> { /** stray */ class Local {} };',
  'boolean NAME = 1 < 2 && 3 > 4;',
  '@A(a = { @B("(") }) <T extends Comparable<? super T> & Cloneable> T NAME(@A final T... all) throws Error { return null; }',
  'abstract int NAME(int[] a[], Shed this)[];',
  'record NAME<T>(T a, int... b) implements Cloneable { static {} }',
  'enum NAME { ; }',
  'sealed interface NAME permits A, B {}',
  'non-sealed class NAME extends Shed.Base<int[]> {}',
  '@interface NAME {}',
];

test('in any class, each comment belongs to the member after it', () => {
  const member = fc.tuple(fc.constantFrom(...MEMBERS), fc.constantFrom('/** NAME */', '/// NAME\n'));
  const gap = fc.constantFrom('', ' ', '\r\n', ';', '/* } */', '// {\n', '{ }', 'static { }');
  const property = fc.property(fc.array(fc.tuple(gap, member), { maxLength: 8 }), (members) => {
    const body = members.map(([before, [code, comment]], index) =>
      `${before} ${comment} ${code}`.replaceAll('NAME', `m${index}`),
    );
    const { types, text, fault } = scanJava(`class Shed { ${body.join(' ')} }`);
    const describe = ({ name, comment }: Declaration) => [
      name,
      /m\d/.exec(text.slice(comment?.start, comment?.end))?.[0],
    ];
    expect(fault).toBeUndefined();
    expect(types[0].members.map(describe)).toEqual(members.map((_, index) => [`m${index}`, `m${index}`]));
  });
  fc.assert(property, { seed: 2, numRuns: 500 });
});
