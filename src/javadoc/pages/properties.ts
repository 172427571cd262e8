import {
  type CompilationUnit,
  type FieldDeclaration,
  isAtLeast,
  type MethodDeclaration,
} from '../../java/declarations.ts';
import { returnsValue } from '../../java/signatures.ts';
import type { Settings } from '../../settings/settings.ts';
import { simpleName } from '../../symbols/java-names.ts';
import { isFound, type Verdict } from '../../symbols/lookup.ts';
import type { SourceType } from '../../symbols/source-type.ts';
import { inheritsFrom } from '../../symbols/subtyping.ts';
import { erasedSymbol } from '../../symbols/types.ts';
import { memoizeLast } from '../../util/memoize.ts';
import { hasJavaFxMode, isInJavaFxMode, seesJavaFx } from './javafx.ts';
import type { DeclarationOnPage } from './page-context.ts';
import type { Publication } from './publication.ts';

/** A JavaFX property. javadoc writes the comments that its methods lack. */
export interface Property {
  /** The method that returns the property, such as `angleProperty()`. */
  readonly method: MethodDeclaration;
  readonly field: FieldDeclaration | undefined;
  /** The getter and the setter, as far as the type declares them. */
  readonly accessors: readonly MethodDeclaration[];
  /** This is false if the method's return type cannot be found, and only its name suggests that it is observable. */
  readonly isCertain: boolean;
}

const SUFFIX = 'Property';
const ACCESSOR = /^(?:get|is|set)[A-Z]/;
/** The observable types of JavaFX, for when it is on no path. */
const OBSERVABLE_NAME =
  /^javafx\.(?:beans|collections)\.(?:\w+\.)*(?:Observable\w*|\w*(?:Property|Binding|Expression))$/;

/** The properties that a type itself declares, whatever their access. */
export function propertiesOf(type: SourceType, publication: Publication): readonly Property[] {
  return finderFor(publication)(type);
}

const finderFor = memoizeLast((publication: Publication) =>
  memoizeLast((type: SourceType) =>
    type.declaration.methods.filter(isNamedAsProperty).flatMap((each) => propertyOf(each, type, publication) ?? []),
  ),
);

/** Whether the declaration is a method for which javadoc makes a comment from that of a property. */
export function takesPropertyComment(context: DeclarationOnPage): boolean {
  const { declaration, fileSettings, publication, scope, settings } = context;
  if (declaration.kind !== 'method' || !scope.type || !hasJavaFxMode(fileSettings)) return false;
  return propertiesOf(scope.type, publication).some(({ method, field, accessors }) => {
    if (method === declaration) return field?.comment !== undefined;
    // Whichever access level shows the accessor must show the property too.
    const isShown = isAtLeast(method.access, settings.javadoc.access) || isAtLeast(method.access, declaration.access);
    return isShown && accessors.includes(declaration);
  });
}

function isNamedAsProperty({ name }: MethodDeclaration): boolean {
  return name.endsWith(SUFFIX) && name !== SUFFIX && !ACCESSOR.test(name);
}

function propertyOf(method: MethodDeclaration, type: SourceType, publication: Publication): Property | undefined {
  if (method.parameters.length > 0 || method.typeParameters.length > 0) return undefined;
  const observable = returnsObservable(method, type, publication.settings);
  if (observable === 'no' || publication.isHidden(method, type.file.unit)) return undefined;
  const name = method.name.slice(0, -SUFFIX.length);
  const accessor = (prefix: string, fits: (each: MethodDeclaration) => boolean) => {
    const wanted = prefix + name.charAt(0).toUpperCase() + name.slice(1);
    return type.declaration.methods.find(
      (each) => each.name === wanted && isAtLeast(each.access, 'protected') && fits(each),
    );
  };
  const takesNothing = ({ parameters }: MethodDeclaration) => parameters.length === 0;
  const isBoolean = method.returnType?.name.endsWith('BooleanProperty');
  const getter = accessor('get', takesNothing) ?? (isBoolean ? accessor('is', takesNothing) : undefined);
  const setter = accessor('set', (each) => each.parameters.length === 1 && !returnsValue(each));
  return {
    method,
    field: type.declaration.fields.find((field) => field.name === name),
    accessors: [getter, setter].filter((each) => each !== undefined),
    isCertain: observable === 'yes',
  };
}

function returnsObservable(method: MethodDeclaration, type: SourceType, settings: Settings): Verdict {
  if (!returnsValue(method)) return 'no';
  const { file } = type;
  // With `--javafx` but no JavaFX on its paths, javadoc takes any return type for an observable one.
  if (settings.javadoc.javafx && !seesJavaFx(file)) return 'yes';
  const returned = type.typeOf(method.returnType, method);
  if (returned.kind === 'unresolved') {
    if (isObservableName(method.returnType.name, file.unit)) return 'yes';
    return isInJavaFxMode(file, settings) ? 'maybe' : 'no';
  }
  const symbol = returned.kind === 'class' || returned.kind === 'variable' ? erasedSymbol(returned) : undefined;
  const answer = isFound(symbol) ? inheritsFrom(symbol, 'javafx.beans.Observable') : symbol ? 'maybe' : 'no';
  return answer === 'maybe' && !isInJavaFxMode(file, settings) ? 'no' : answer;
}

function isObservableName(written: string, { imports }: CompilationUnit): boolean {
  const single = imports.find(({ name, onDemand }) => !onDemand && simpleName(name) === written);
  const onDemand = imports.filter((each) => each.onDemand).map(({ name }) => `${name}.${written}`);
  return (single ? [single.name] : [written, ...onDemand]).some((name) => OBSERVABLE_NAME.test(name));
}
