import type { Access, ConstantValue, MethodShape, TypeKind } from '../../java/shape.ts';
import type { TypeRef } from '../../java/type-syntax.ts';
import type { BinaryField, BinaryType } from './class-library.ts';
import { parseClassSignature, parseFieldSignature, parseMethodSignature } from './signature.ts';

/** Access flags, from JVMS 4.1, 4.5 and 4.6. */
export const FLAGS = {
  public: 0x1,
  private: 0x2,
  protected: 0x4,
  static: 0x8,
  final: 0x10,
  bridge: 0x40,
  interface: 0x200,
  synthetic: 0x1000,
  annotation: 0x2000,
  enum: 0x4000,
} as const;

export const CONSTRUCTOR_NAME = '<init>';

export interface MemberRecord {
  readonly flags: number;
  readonly name: string;
  readonly signature: string;
  readonly constant?: ConstantValue | undefined;
}

/** A type with its signatures still as text: what a class file and the JDK index both yield. */
export interface ClassRecord {
  readonly binaryName: string;
  readonly flags: number;
  readonly signature: string;
  readonly outer: string | undefined;
  readonly memberTypes: readonly string[];
  readonly fields: readonly MemberRecord[];
  readonly methods: readonly MemberRecord[];
}

export function toBinaryType(record: ClassRecord): BinaryType {
  const { binaryName, flags, outer, memberTypes } = record;
  const name = binaryName.slice((outer?.length ?? binaryName.lastIndexOf('/')) + 1);
  const { typeParameters, supertypes } = parseClassSignature(record.signature);
  const superclass = flags & FLAGS.interface ? undefined : supertypes[0];
  return {
    binaryName,
    name,
    kind: kindOf(flags, superclass),
    access: accessOf(flags),
    isStatic: isStatic(flags),
    outer,
    memberTypes,
    typeParameters,
    superclass,
    interfaces: supertypes.slice(1),
    fields: record.fields.map(toField),
    methods: record.methods.map((method) => toMethod(method, name)),
  };
}

function toField({ flags, name, signature, constant }: MemberRecord): BinaryField {
  return { name, access: accessOf(flags), isStatic: isStatic(flags), type: parseFieldSignature(signature), constant };
}

function toMethod({ flags, name, signature }: MemberRecord, typeName: string): MethodShape {
  const isConstructor = name === CONSTRUCTOR_NAME;
  const { typeParameters, parameterTypes } = parseMethodSignature(signature);
  return {
    kind: isConstructor ? 'constructor' : 'method',
    name: isConstructor ? typeName : name,
    access: accessOf(flags),
    isStatic: isStatic(flags),
    typeParameters,
    parameterTypes,
  };
}

function kindOf(flags: number, superclass: TypeRef | undefined): TypeKind {
  if (flags & FLAGS.annotation) return 'annotation';
  if (flags & FLAGS.interface) return 'interface';
  if (flags & FLAGS.enum) return 'enum';
  return superclass?.name === 'java/lang/Record' ? 'record' : 'class';
}

function accessOf(flags: number): Access {
  if (flags & FLAGS.public) return 'public';
  if (flags & FLAGS.protected) return 'protected';
  return flags & FLAGS.private ? 'private' : 'package';
}

function isStatic(flags: number): boolean {
  return (flags & FLAGS.static) !== 0;
}
