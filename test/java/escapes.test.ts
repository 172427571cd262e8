import { scanJava } from '../../src/java/scan.ts';

const namesIn = (body: string) => {
  const { types, fault } = scanJava(`class Shed { ${body} }`);
  return fault?.message ?? types[0].members.map(({ name }) => name).join(' ');
};

test.each([
  ['in a literal', 'String a = "\\u00e9\\u0041"; char b = \'\\u0041\';', 'a b'],
  ['in a name', 'int \\u0061, b\\u00e9, é\\u0063;', 'a bé éc'],
  ['in a keyword', 'cl\\u0061ss A {}', 'A'],
  ['for a blank', 'int\\u0020a;', 'a'],
  ['that ends a line comment', '// \\u000a int a;\n', 'a'],
  ['that ends a block comment', '/* \\u002A/ int a; /* */', 'a'],
  ['that ends a string', 'String a = "\\u0022; int b;', 'a b'],
  ['that escapes a quote', 'String a = "\\u005c"; int no; "; int b;', 'a b'],
  ['that ends a body', 'void a() { \\uuu007d int b;', 'a b'],
])('an escape %s is read as its character', (_, body, names) => {
  expect(namesIn(body)).toBe(names);
});

test.each(['a.b.C', 'a . b/* */.C', 'a.\\u0062.C', 'a.@X b.C'])('%s is one dotted name', (written) => {
  expect(scanJava(`class Shed extends ${written} {}`).types[0].superclass?.name).toBe('a.b.C');
});

test('a dotted name may go on in another script', () => {
  expect(scanJava('import a.bé.Cé;').imports[0].name).toBe('a.bé.Cé');
});
