import type { Content, DocComment, Reference, Tag } from '../comment/doc-tree.ts';
import type { CommentParser } from '../comment/parse-comment.ts';
import { isEmpty } from '../comment/tags.ts';
import { InputError, RuleError, UsageError } from '../errors.ts';
import {
  type CompilationUnit,
  type Declaration,
  findAnnotation,
  isAtLeast,
  isField,
  isType,
} from '../java/declarations.ts';
import type { Access } from '../java/shape.ts';
import type { FileSettings, Settings } from '../settings/settings.ts';
import type { SourcePath } from '../source/source-text.ts';
import type { FileScope } from '../symbols/file-scope.ts';
import { Scope } from '../symbols/scope.ts';
import type { Finding, UnverifiedReference } from './finding.ts';
import { HtmlWalk } from './html-walk.ts';
import type { EventName, ListenerTable, ListenerTables, Subscription } from './listeners.ts';
import { type Extras, makeFinding, spanOf } from './make-finding.ts';
import type { CommentContext, FileContext } from './rule.ts';
import { isSuppressed, type Suppressions, suppressionsAt } from './suppression.ts';

export interface WalkSetup extends Extras {
  readonly file: SourcePath;
  readonly fileScope: FileScope;
  readonly settings: Settings;
  readonly fileSettings: FileSettings;
  readonly tables: ListenerTables;
  readonly parser: CommentParser;
  /** Takes a comment that is past a limit. The walk goes on with the next declaration. */
  readonly onRefusal: (error: InputError) => void;
}

/** What a declaration takes over from those around it. */
interface Surroundings {
  readonly access: Access;
  readonly suppressions: Suppressions;
}

const TOP: Surroundings = { access: 'public', suppressions: [] };

/** The one pass over a file's declarations and comments. It is also the context that every listener is handed. */
export class Walk implements CommentContext {
  readonly findings: Finding[] = [];
  readonly unverified: UnverifiedReference[] = [];
  /** How many declarations are public or protected, and how many of those have a comment. */
  readonly coverage = { declarations: 0, documented: 0 };

  readonly file: SourcePath;
  readonly unit: CompilationUnit;
  readonly settings: Settings;
  readonly fileSettings: FileSettings;
  readonly enclosingTags: Tag[] = [];
  html = new HtmlWalk((name, event) => this.emit(name, event));
  // The listeners' types hide these wherever they are not set.
  declaration!: Declaration;
  scope!: Scope;
  comment!: DocComment;

  private table: ListenerTable;
  private suppressions = TOP.suppressions;
  private speaker: Subscription | undefined;

  constructor(private readonly setup: WalkSetup) {
    ({ file: this.file, settings: this.settings, fileSettings: this.fileSettings } = setup);
    this.unit = setup.fileScope.unit;
    this.table = setup.tables.public;
  }

  /** @throws RuleError if a rule throws */
  run(): void {
    const { unit } = this;
    try {
      for (const declaration of [unit.package, unit.module, ...unit.types])
        if (declaration) this.visit(declaration, TOP);
      this.table = this.setup.tables.public;
      this.suppressions = TOP.suppressions;
      Object.assign(this, { declaration: undefined, scope: undefined, comment: undefined });
      this.emit('fileEnd', undefined);
    } catch (error) {
      if (!this.speaker || error instanceof UsageError || error instanceof InputError) throw error;
      throw new RuleError(this.speaker.rule.id, this.file.path, error);
    }
  }

  readonly report: FileContext['report'] = (...report) => {
    const { speaker } = this;
    if (!speaker) throw new Error('a rule reported after its listener had returned');
    if (!isSuppressed(speaker, this.suppressions)) this.findings.push(makeFinding(speaker, report, this, this.setup));
  };

  private visit(declaration: Declaration, outer: Surroundings): void {
    const access = isAtLeast(declaration.access, outer.access) ? outer.access : declaration.access;
    if (this.isLeftOut(declaration, access)) return;
    this.declaration = declaration;
    this.scope = new Scope(this.setup.fileScope, declaration);
    this.table = this.setup.tables[access];
    this.suppressions = suppressionsAt(declaration, this.scope, outer.suppressions);
    const surroundings = { access, suppressions: this.suppressions };
    this.count(declaration, access);
    this.emit('declaration', undefined);
    if (declaration.comment && this.table.readsComments) this.readComment(declaration.comment);
    if (isType(declaration)) {
      this.emit('typeBody', declaration);
      for (const member of declaration.members) this.visit(member, surroundings);
    } else if (isField(declaration)) {
      for (const body of declaration.bodies) this.visit(body, surroundings);
    }
  }

  private isLeftOut(declaration: Declaration, access: Access): boolean {
    const { profile } = this.fileSettings;
    if (profile === 'javadoc') return !isAtLeast(access, this.settings.javadoc.access);
    return profile === 'recommended' && findAnnotation(declaration, 'Generated') !== undefined;
  }

  /** A method that overrides another takes its comment from there. */
  private count(declaration: Declaration, access: Access): void {
    if (!isAtLeast(access, 'protected') || declaration.kind === 'package' || declaration.name === '') return;
    this.coverage.declarations++;
    if (declaration.comment ?? this.scope.overrides() !== 'no') this.coverage.documented++;
  }

  private readComment(range: NonNullable<Declaration['comment']>): void {
    try {
      this.comment = this.setup.parser.parse(this.unit.text, range);
      this.visitComment(this.comment);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.setup.onRefusal(error);
      this.enclosingTags.length = 0;
      this.html = new HtmlWalk((name, event) => this.emit(name, event));
    }
  }

  private visitComment(comment: DocComment): void {
    const { html } = this;
    this.emit('commentStart', undefined);
    // Once javac has called a comment empty it asks no more of it.
    if (isEmpty(comment)) return;
    html.startComment(comment, this.declaration);
    for (const node of comment.description) this.visitNode(node);
    html.endSection();
    for (const tag of comment.blockTags) {
      this.visitNode(tag);
      html.endSection();
    }
    this.emit('commentEnd', undefined);
  }

  private visitNode(node: Content): void {
    if (node.kind === 'tag') return this.visitTag(node);
    if (node.kind !== 'fault') this.html.visit(node);
    if (node.kind === 'text' || node.kind === 'entity' || node.kind === 'fault') this.emit(node.kind, node);
  }

  private visitTag(tag: Tag): void {
    this.html.enterTag(tag);
    this.notify(this.table.forTag(tag), tag);
    this.enclosingTags.push(tag);
    if (tag.reference) this.visitReference(tag.reference);
    for (const node of tag.content) this.visitNode(node);
    this.enclosingTags.pop();
    this.html.leaveTag(tag);
  }

  private visitReference(reference: Reference): void {
    this.emit('reference', reference);
    if (this.table.checksReferences && this.scope.resolve(reference.target) === 'unknown') {
      this.unverified.push({ reference: reference.text, span: spanOf(reference, this.comment) });
    }
  }

  private emit(name: EventName, event: unknown): void {
    const subscriptions = this.table.events[name];
    if (subscriptions) this.notify(subscriptions, event);
  }

  private notify(subscriptions: readonly Subscription[], event: unknown): void {
    for (const subscription of subscriptions) {
      this.speaker = subscription;
      subscription.listener(this as never, event as never);
    }
    this.speaker = undefined;
  }
}
