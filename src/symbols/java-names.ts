const DOT = 46;
const PRIMITIVES = new Set(['boolean', 'byte', 'char', 'short', 'int', 'long', 'float', 'double', 'void']);

export function isPrimitiveName(name: string): boolean {
  return PRIMITIVES.has(name);
}

export function simpleName(qualifiedName: string): string {
  return qualifiedName.slice(lastDotIn(qualifiedName) + 1);
}

export function qualifierOf(qualifiedName: string): string {
  return qualifiedName.slice(0, Math.max(lastDotIn(qualifiedName), 0));
}

/** `lastIndexOf` leaves compiled code. */
function lastDotIn(name: string): number {
  let at = name.length - 1;
  while (at >= 0 && name.charCodeAt(at) !== DOT) at--;
  return at;
}

export function qualify(qualifier: string, name: string): string {
  return qualifier === '' ? name : `${qualifier}.${name}`;
}

/** Where a name is out of sight, convention is all that tells a type from a package or a member. */
export function looksLikeType(name: string): boolean {
  const first = name.charAt(0);
  return first < 'a' || first > 'z';
}

/** Unlike a constant or a type variable. */
export function isCamelCase(name: string): boolean {
  return /^[A-Z].*[a-z]/.test(name);
}
