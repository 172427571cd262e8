import type { ConstantValue, ModuleShape } from '../../java/shape.ts';
import { type ClassRecord, FLAGS, type MemberRecord } from './class-record.ts';
import { folderOf } from './names.ts';

// The entries of the JDK index. A line is tab-separated fields, and a type's key is its binary name.

export const KEYS = {
  /** Each exported package, with its module. */
  packages: ':packages',
  internalPackages: ':packages internal',
  module: (name: string) => `:module ${name}`,
  /** The top-level types of a package. */
  typeNames: folderOf,
};

const MEMBER_FLAGS = FLAGS.public | FLAGS.private | FLAGS.protected | FLAGS.static;
const TYPE_FLAGS = MEMBER_FLAGS | FLAGS.interface | FLAGS.annotation | FLAGS.enum;

export function encodeType({ flags, signature, outer, memberTypes, fields, methods }: ClassRecord): string[] {
  const member = (kind: string, { flags, name, signature }: MemberRecord): string =>
    `${kind}\t${flags & MEMBER_FLAGS}\t${name}\t${signature}`;
  return [
    `T\t${flags & TYPE_FLAGS}\t${outer ?? ''}\t${signature}`,
    ...memberTypes.map((name) => `N\t\t${name}`),
    ...fields.map((field) => `${member('F', field)}\t${encodeConstant(field.constant)}`),
    // Nothing reads what a method returns or throws.
    ...methods.map((method) => member('M', method).replace(/\).*/, ')')),
  ];
}

/** Whether a line of a type's entry is about the type itself, and not about a field or method. */
export function describesType(line: string): boolean {
  return line.startsWith('T') || line.startsWith('N');
}

export function decodeType(binaryName: string, lines: readonly string[]): ClassRecord | undefined {
  let header: Pick<ClassRecord, 'flags' | 'outer' | 'signature'> | undefined;
  const memberTypes: string[] = [];
  const fields: MemberRecord[] = [];
  const methods: MemberRecord[] = [];
  for (const line of lines) {
    const [kind, digits, name = '', signature = '', constant = ''] = line.split('\t');
    const flags = Number(digits);
    if (kind === 'M') methods.push({ flags, name, signature });
    else if (kind === 'F') fields.push({ flags, name, signature, constant: decodeConstant(constant, signature) });
    else if (kind === 'N') memberTypes.push(name);
    else header = { flags, outer: name || undefined, signature };
  }
  return header && { binaryName, ...header, memberTypes, fields, methods };
}

function encodeConstant(constant: ConstantValue | undefined): string {
  if (typeof constant === 'string') return JSON.stringify(constant);
  return Object.is(constant, -0) ? '-0' : String(constant ?? '');
}

function decodeConstant(text: string, signature: string): ConstantValue | undefined {
  if (text === '') return undefined;
  if (text.startsWith('"')) return JSON.parse(text) as string;
  if (signature === 'Z') return text === 'true';
  return signature === 'J' ? BigInt(text) : Number(text);
}

export function encodeModule({ requires, exports }: ModuleShape): string[] {
  return [
    'module',
    ...requires.map(({ module, transitive }) => `${transitive ? 'transitive' : 'requires'}\t${module}`),
    ...exports.map(({ packageName, to }) => ['exports', packageName, ...to.toSorted()].join('\t')),
  ];
}

export function decodeModule(name: string, lines: readonly string[]): ModuleShape | undefined {
  if (lines.length === 0) return undefined;
  const rows = lines.map((line) => line.split('\t'));
  return {
    name,
    requires: rows
      .filter(([kind]) => kind === 'requires' || kind === 'transitive')
      .map(([kind, module = '']) => ({ module, transitive: kind === 'transitive' })),
    exports: rows.filter(([kind]) => kind === 'exports').map(([, packageName = '', ...to]) => ({ packageName, to })),
  };
}
