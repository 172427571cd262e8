import { words } from '../../src/html/elements.ts';
import type { Random } from './random.ts';

const PACKAGES = 40;
const TYPES_PER_PACKAGE = 6;

// The pools are small, so that names collide: methods overload and override, and types shadow one another.
const METHODS = [...words('store fetch run count fill')];
const FIELDS = [...words('LIMIT NAME count value')];
const MEMBER_TYPES = [...words('Entry Node List Kind')];
const PLAIN_TYPES = [
  ...words('int long char boolean double Object String CharSequence Integer Number Runnable'),
  ...words('java.util.List java.util.Collection java.util.Map.Entry'),
];
const JDK_TYPES = [
  ...words('String Math Object Integer Runnable List ArrayList Map HashMap Map.Entry HashMap.Entry java.util.Map'),
  ...words('Thread.State java.io.File File Deprecated Enum Comparable java.util java.base/ java.base/java.util.List'),
];
const JDK_MEMBERS = [
  ...words(
    'toString equals size getClass hashCode clone valueOf values add get put max sqrt format asList length ordinal',
  ),
  ...words('MAX_VALUE PI NEW getKey compareTo String ArrayList'),
];
const EXCEPTIONS = [
  ...words('Exception Throwable Error RuntimeException IllegalStateException InterruptedException String'),
  ...words('java.io.IOException java.io.EOFException IOException Failure X T'),
];
const IMPORTS = [
  ...words('java.util.* java.util.List java.util.Map java.util.Map.Entry java.util.Map.* java.io.* java.awt.*'),
  ...['static java.lang.Math.*', 'static java.lang.Math.max', 'static java.util.Map.*', 'module java.base'],
];
const INITIALIZERS = [
  ...['int = 1', 'int = 1 + 2 * 3', 'long = 1L << 40', 'int = Integer.MAX_VALUE', 'int = (int) 2.5', "char = 'c'"],
  ...['String = "a" + 1', 'boolean = 1 > 2 ? true : false', 'int = "a".length()', 'String = null', 'Object = "a"'],
  ...['Integer = 1', 'double = Math.PI / 2', 'String = java.io.File.separator', 'int[] = {1}', 'int = 1 / 0'],
];
const JDK_SUPERCLASSES = ['java.util.ArrayList<String>', 'java.util.HashMap<String, Integer>', 'Thread', 'Number'];

/** Writes one package of types, whose comments refer to whatever may or may not be there. */
class PackageWriter {
  private readonly typeNames = Array.from({ length: TYPES_PER_PACKAGE }, (_, index) => `Type${index}`);

  constructor(
    private readonly name: string,
    private readonly random: Random,
  ) {}

  sources(): [string, string][] {
    const header = `package ${this.name};\n`;
    const failure = `${header}public class Failure extends java.io.IOException {}\n`;
    const types = this.typeNames.map((type, index): [string, string] => {
      const imports = new Set(this.random.several(0, 3, () => `import ${this.random.pick(IMPORTS)};\n`));
      return [`${this.name}/${type}.java`, header + [...imports].join('') + this.topLevelType(type, index)];
    });
    return [[`${this.name}/Failure.java`, failure], ...types];
  }

  private topLevelType(name: string, index: number): string {
    const { random } = this;
    const superclass = random.pick(index > 0 && !random.oneIn(3) ? this.typeNames.slice(0, index) : JDK_SUPERCLASSES);
    const bound = random.pick(['', ' extends Number', ' extends CharSequence & Runnable']);
    const head = `public abstract class ${name}<T${bound}>${random.oneIn(4) ? '' : ` extends ${superclass}`}`;
    const constructors = this.signatures(() => name, ['T']).map((signature) => `${this.comment()}${signature} {}\n`);
    const memberTypes = this.someOf(MEMBER_TYPES).map((memberType) => this.memberType(memberType));
    return `${this.comment()}${head} {\n${[...constructors, this.members(['T']), ...memberTypes].join('')}}\n`;
  }

  private memberType(name: string): string {
    const declarations = [
      () => `class ${name} {\n${this.members(['T'])}}`,
      () => `static class ${name}<E> {\n${this.members(['E'])}}`,
      () => `enum ${name} {\n${this.comment()}NEW, OLD;\n${this.members([])}}`,
      () => `record ${name}(int length, String... ordinal) {}`,
      () => `interface ${name} extends Comparable<String> {\n${this.comment()}void run();\n}`,
      () => `@interface ${name} {\n${this.comment()}int value();\n}`,
    ];
    return `${this.comment()}${this.access()}${this.random.pick(declarations)()}\n`;
  }

  private members(typeVariables: readonly string[]): string {
    const { random } = this;
    const fields = this.someOf(FIELDS).map((name) => {
      const modifiers = random.pick(['static final ', 'static final ', 'final ', 'static ']);
      return `${this.comment()}${this.access()}${modifiers}${random.pick(INITIALIZERS).replace('=', `${name} =`)};\n`;
    });
    const methods = this.signatures(() => random.pick(METHODS), [...typeVariables, 'X']).map((signature) => {
      const thrown = random.pick(['', '', ' throws java.io.IOException', ' throws X', ' throws Failure, Error']);
      const tags = random.several(0, 2, () => `\n * @throws ${random.pick(EXCEPTIONS)} if so`).join('');
      const generic = /\bX\b/.test(signature + thrown) ? '<X extends Exception> ' : '';
      return `${this.comment(tags)}${this.access()}${generic}void ${signature}${thrown} {}\n`;
    });
    return [...fields, ...methods].join('');
  }

  /** Overloads differ in their number of parameters, or in a first one that is primitive, so that none clash. */
  private signatures(name: () => string, typeVariables: readonly string[]): string[] {
    const { random } = this;
    const signatures = random.several(0, 6, (): [string, string] => {
      const types = random.several(0, 2, () => this.parameterType([...PLAIN_TYPES, ...typeVariables]));
      const declared = types.map(
        (type, index) => `${index < types.length - 1 ? type.replace('...', '') : type} p${index}`,
      );
      const method = name();
      return [
        `${method} ${types.length} ${/^(int|long|char)\b/.exec(types[0])?.[0]}`,
        `${method}(${declared.join(', ')})`,
      ];
    });
    return [...new Map(signatures).values()];
  }

  private parameterType(types: readonly string[]): string {
    const type = this.random.pick(types);
    const typeArguments = /List|Collection/.test(type) && this.random.oneIn(2) ? '<String>' : '';
    return type + typeArguments + this.random.pick(['', '', '', '', '[]', '...']);
  }

  private comment(blockTags = ''): string {
    const { random } = this;
    const links = random.several(2, 5, () => `\n * {@link ${this.reference()}}`).join('');
    const value = random.pick(['', '', ` #${random.pick(FIELDS)}`, ` ${this.typeName()}#${random.pick(FIELDS)}`]);
    return `/** Refers.${links}${random.oneIn(2) ? `\n * {@value${value}}` : ''}${blockTags}\n */\n`;
  }

  private reference(): string {
    const { random } = this;
    if (random.oneIn(5)) return this.typeName();
    const owner = random.oneIn(2) ? '' : this.typeName();
    const member = random.pick(
      random.pick([METHODS, METHODS, METHODS, FIELDS, JDK_MEMBERS, MEMBER_TYPES, this.typeNames]),
    );
    if (random.oneIn(4)) return `${owner}#${member}`;
    const types = [...PLAIN_TYPES, 'T', 'T', 'E', 'X', 'List', 'Entry', 'Type0', 'Nowhere'];
    const parameters = random.several(0, 2, () => this.parameterType(types) + (random.oneIn(8) ? ' name' : ''));
    return `${owner}#${member}(${parameters.join(', ')})`;
  }

  private typeName(): string {
    const { random } = this;
    const topLevel = (random.oneIn(5) ? `${this.name}.` : '') + random.pick(this.typeNames);
    const memberType = random.pick(MEMBER_TYPES);
    const rare = random.pick(['T', 'X', 'Nowhere', this.name, `${topLevel}<String>`, `${topLevel}[]`]);
    return random.pick([topLevel, topLevel, `${topLevel}.${memberType}`, memberType, random.pick(JDK_TYPES), rare]);
  }

  private access(): string {
    return this.random.pick(['public ', 'public ', 'protected ', '', 'private ']);
  }

  private someOf(names: readonly string[]): string[] {
    return names.filter(() => this.random.oneIn(2));
  }
}

/** Sources, by path, whose comments hold random references to generated types and to the JDK's. */
export function generateReferences(random: Random): Map<string, string> {
  const writers = Array.from({ length: PACKAGES }, (_, index) => new PackageWriter(`sample${index}`, random));
  return new Map(writers.flatMap((writer) => writer.sources()));
}
