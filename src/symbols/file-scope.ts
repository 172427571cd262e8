import type { CompilationUnit, Import, TypeDeclaration } from '../java/declarations.ts';
import { lazy, memoize } from '../memoize.ts';
import { usesLombok } from './generated.ts';
import { looksLikeType, qualifierOf, simpleName } from './java-names.ts';
import { isFound, type Lookup } from './lookup.ts';
import { SourceType } from './source-type.ts';
import type { SourceFile } from './sources/source-files.ts';
import type { TypeSymbol } from './type-symbol.ts';
import type { World } from './world.ts';

/** A package, or a type whose member types an import brings in. */
type Container = string | TypeSymbol | undefined;

/** The type names that hold throughout one source file: its own, the imported ones and those of its package. */
export class FileScope {
  readonly unit: CompilationUnit;

  constructor(
    readonly source: SourceFile,
    readonly world: World,
  ) {
    this.unit = source.unit();
  }

  readonly symbolOf: (declaration: TypeDeclaration) => SourceType = memoize(
    (declaration: TypeDeclaration) => new SourceType(declaration, this),
  );

  readonly expectsLombok = lazy(() => this.world.workspace.options.expectsGeneratedCode && usesLombok(this.unit.text));

  topLevelType(name: string): SourceType | undefined {
    const { types } = this.unit;
    const declaration = types.length > 1 ? this.topLevelTypes().get(name) : types[0];
    return declaration?.name === name ? this.symbolOf(declaration) : undefined;
  }

  /** Looks only where it is cheap to: `undefined` says nothing of what `findType` would answer. */
  readonly findNearType = memoize((name: string): Lookup<TypeSymbol> | undefined => {
    return (
      this.topLevelType(name) ??
      this.findImported(name) ??
      this.world.findNearType(this.unit.packageName, name) ??
      this.findOnDemand(name, (packageName) => this.world.findNearType(packageName, name))
    );
  });

  /** Takes a simple name. */
  readonly findType = memoize((name: string): Lookup<TypeSymbol> => {
    const near = this.findNearType(name);
    if (near) return near;
    const inPackage = this.world.findType(this.unit.packageName, name);
    if (isFound(inPackage)) return inPackage;
    const imported = this.findOnDemand(name, (packageName) => this.world.findType(packageName, name));
    if (isFound(imported)) return imported;
    if (!looksLikeType(name)) return 'absent';
    const isUnseen = this.unit.fault !== undefined || this.mayImportUnseen(name);
    return isUnseen ? 'unknown' : inPackage;
  });

  /** Takes a name that begins with its package. */
  findQualified(qualifiedName: string): Lookup<TypeSymbol> {
    const own = this.unit.packageName;
    const isInOwnPackage = qualifiedName.startsWith(own) && qualifiedName.charAt(own.length) === '.';
    const [name = '', ...nested] = isInOwnPackage ? qualifiedName.slice(own.length + 1).split('.') : [];
    const ownType = isInOwnPackage ? this.topLevelType(name) : undefined;
    if (ownType) return findNested(ownType, nested);
    const near = this.world.findNearOutermost(qualifiedName);
    if (near) return findNested(near.type, near.nested);
    const segments = qualifiedName.split('.');
    const packageOf = (index: number) => segments.slice(0, index).join('.');
    const typeAt = segments.findIndex((name, index) => index > 0 && looksLikeType(name));
    const index = typeAt < 0 ? segments.length - 1 : typeAt;
    if (index === 0) return 'absent';
    const type = this.world.findType(packageOf(index), segments[index] ?? '');
    const topLevelName = packageOf(index + 1);
    const isImported = () => this.unit.imports.some(({ name }) => `${name}.`.startsWith(`${topLevelName}.`));
    const isUsed = () => isImported() || this.world.isSpelledOut(topLevelName, [own, packageOf(index)]);
    return findNested(type === 'absent' && typeAt > 0 && isUsed() ? 'unknown' : type, segments.slice(index + 1));
  }

  /** Whether a name in this file's code may stand for anything but a type of its package. */
  mayExplain(name: string): boolean {
    if (this.findNearType(name) ?? this.singleImports().has(name)) return true;
    if (this.mayImportUnseen(name, false)) return true;
    const pending = [...this.unit.types];
    for (const type of pending) {
      const symbol = this.symbolOf(type);
      const generics = [type, ...type.methods].flatMap(({ typeParameters }) => typeParameters);
      if (generics.some((parameter) => parameter.name === name) || isFound(symbol.findMemberType(name))) return true;
      if (symbol.lineage().types.some((each) => each.fieldNamed(name) ?? each.methodsNamed(name)[0])) return true;
      for (const member of type.memberTypes) pending.push(member);
    }
    return false;
  }

  /** The types whose static members the file imports under a name. */
  staticImportsOf(name: string): Lookup<TypeSymbol>[] {
    const single = (this.singleImports().get(name) ?? []).filter(({ kind }) => kind === 'static');
    const onDemand = this.unit.imports.filter((each) => each.kind === 'static' && each.onDemand);
    const owners = [...single.map((each) => qualifierOf(each.name)), ...onDemand.map((each) => each.name)];
    return owners.map((owner) => this.findInImport(owner));
  }

  /** For suggestions. */
  visibleTypeNames(): string[] {
    const packages = [this.unit.packageName, ...this.containers().filter((each) => typeof each === 'string')];
    return [...this.singleImports().keys(), ...packages.flatMap((name) => this.world.typeNames(name))];
  }

  private readonly topLevelTypes = lazy(() => new Map(this.unit.types.map((type) => [type.name, type])));

  private readonly singleImports = lazy(() => {
    const byName = new Map<string, Import[]>();
    for (const each of this.unit.imports) {
      if (each.onDemand || each.kind === 'module') continue;
      const name = simpleName(each.name);
      byName.set(name, [...(byName.get(name) ?? []), each]);
    }
    return byName;
  });

  private findImported(name: string): Lookup<TypeSymbol> | undefined {
    let miss: 'unknown' | undefined;
    for (const { kind, name: qualifiedName } of this.singleImports().get(name) ?? []) {
      if (kind === 'type') return this.findInImport(qualifiedName);
      const type = looksLikeType(name) ? findNested(this.findInImport(qualifierOf(qualifiedName)), [name]) : 'absent';
      if (isFound(type)) return type;
      if (type === 'unknown') miss = type;
    }
    return miss;
  }

  /** The code compiles, so what it imports exists. */
  private readonly findInImport = memoize((qualifiedName: string): TypeSymbol | 'unknown' => {
    const type = this.findQualified(qualifiedName);
    return isFound(type) ? type : 'unknown';
  });

  /** `undefined` stands for one that is out of sight. Those of `import module` come apart, as any other hides them. */
  private readonly containers = lazy((): Container[] => {
    const imports = this.unit.imports.filter(({ onDemand }) => onDemand);
    const imported = imports.map(({ kind, name }) => {
      if (kind === 'type' && !looksLikeType(simpleName(name))) return name;
      const type = this.findInImport(name);
      return isFound(type) ? type : undefined;
    });
    // javadoc imports nothing into a document, not even `java.lang`.
    return this.unit.package?.document ? [] : [...new Set(['java.lang', ...imported])];
  });

  private readonly moduleContainers = lazy((): Container[] => {
    const modules = this.unit.imports.filter(({ kind }) => kind === 'module').map(({ name }) => name);
    if (this.unit.types[0]?.form === 'compact') modules.push('java.base');
    return [...new Set(modules.flatMap((name) => this.world.modules.packagesImportedWith(name) ?? [undefined]))];
  });

  /** A name that two imports supply is ambiguous, and so names nothing. */
  private findOnDemand(name: string, findIn: (packageName: string) => Lookup<TypeSymbol> | undefined) {
    for (const containers of [this.containers, this.moduleContainers]) {
      const [first, ...others] = containers()
        .map((each) => (typeof each === 'string' ? findIn(each) : each?.findMemberType(name)))
        .filter((type): type is TypeSymbol => isFound(type) && this.canAccess(type));
      if (first) return others.every((type) => type.qualifiedName === first.qualifiedName) ? first : 'absent';
    }
    return undefined;
  }

  private mayImportUnseen(name: string, thoroughly = true): boolean {
    return [...this.containers(), ...this.moduleContainers()].some((each) => {
      if (typeof each !== 'string') return (each?.findMemberType(name) ?? 'unknown') === 'unknown';
      if (thoroughly) return this.world.findType(each, name) === 'unknown';
      return this.world.isOpen(each) || this.world.hasFarFile(each, name);
    });
  }

  private canAccess({ shape: { access }, packageName }: TypeSymbol): boolean {
    return access === 'public' || (access !== 'private' && packageName === this.unit.packageName);
  }
}

function findNested(outermost: Lookup<TypeSymbol>, names: readonly string[]): Lookup<TypeSymbol> {
  return names.reduce((outer, name) => (isFound(outer) ? outer.findMemberType(name) : outer), outermost);
}
