import type { MethodShape } from '../java/shape.ts';
import type { TypeRef } from '../java/type-syntax.ts';
import { type FileScope, findNested } from './file-scope.ts';
import { looksLikeType } from './java-names.ts';
import { isFound, type Lookup, type Miss, orMiss } from './lookup.ts';
import type { SourceType } from './source-type.ts';
import type { TypeSymbol } from './type-symbol.ts';
import { buildType, declaredVariable, erasedSymbol, type Type, type TypeVariable } from './types.ts';

/** A place in a source file, as far as it decides what names mean. */
export interface Site {
  readonly file: FileScope;
  readonly type: SourceType | undefined;
  readonly method: MethodShape | undefined;
  /** In a static member, which the type variables of `type` do not reach. */
  readonly isStatic?: boolean;
}

/** The meaning of a simple or qualified type name (JLS 6.5.5). */
export function resolveTypeName(name: string, site: Site): Lookup<TypeSymbol | TypeVariable> {
  const dot = name.indexOf('.');
  const first = dot < 0 ? name : name.slice(0, dot);
  const head = resolveSimpleName(first, site);
  if (dot < 0) return head;
  if (isFound(head) || looksLikeType(first)) {
    const outer = isFound(head) && head.kind === 'variable' ? erasedSymbol(head) : head;
    return findNested(outer, name.slice(dot + 1).split('.'));
  }
  const type = site.file.findQualified(name);
  return isFound(type) && !site.file.world.modules.isVisible(type.packageName, type.module()) ? 'absent' : type;
}

function resolveSimpleName(name: string, site: Site): Lookup<TypeSymbol | TypeVariable> {
  const { file, type, method } = site;
  const ofMethod = type && method && declaredVariable(name, type, method);
  if (ofMethod) return ofMethod;
  let miss: Miss = 'absent';
  let inaccessible: TypeSymbol | undefined;
  let isStatic = site.isStatic ?? false;
  for (let outer = type; outer; isStatic ||= outer.shape.isStatic, outer = outer.outer) {
    const member = outer.memberType(name) ?? declaredVariable(name, outer) ?? outer.findMemberType(name);
    if (!isFound(member)) miss = member === 'unknown' && looksLikeType(name) ? member : miss;
    else if (member.kind === 'variable') return isStatic ? 'absent' : member;
    else if (member.outer === outer || isInherited(member, file)) return member;
    else inaccessible ??= member;
  }
  const found = orMiss(file.findType(name), miss);
  return isFound(found) ? found : (inaccessible ?? found);
}

function isInherited({ shape: { access }, packageName }: TypeSymbol, file: FileScope): boolean {
  return access === 'package' ? packageName === file.unit.packageName : access !== 'private';
}

/** The code compiles, so a name in it that cannot be resolved is only out of sight. */
export function typeInCode(written: TypeRef, site: Site): Type {
  return buildType(written, ({ name, binary }) => {
    const found = binary ? site.file.world.findCompiled(name) : resolveTypeName(name, site);
    return isFound(found) ? found : 'unknown';
  });
}

export function typeInComment(written: TypeRef, site: Site): Type {
  return buildType(written, ({ name }) => resolveTypeName(name, site));
}
