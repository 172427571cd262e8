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
import type { Exposure, Exposures } from './pages/exposure.ts';
import { printsContent } from './pages/printed-content.ts';
import type { Publication } from './pages/publication.ts';
import type { CommentContext, FileContext } from './rule.ts';
import { isSuppressed, type Suppressions, suppressionsAt } from './suppression.ts';

export interface WalkSetup extends Extras {
  readonly file: SourcePath;
  readonly fileScope: FileScope;
  readonly settings: Settings;
  readonly fileSettings: FileSettings;
  readonly tables: ListenerTables;
  readonly parser: Pick<CommentParser, 'parse'>;
  readonly publication: Publication;
  /** Under the `javadoc` profile, the declarations to check. Otherwise all are. */
  readonly exposures: Exposures | undefined;
  /** In a package that `-Xdoclint/package:` leaves out, only what javadoc checks outside its doclint is left. */
  readonly runsDoclint: boolean;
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
  readonly publication: Publication;
  readonly enclosingTags: Tag[] = [];
  html = new HtmlWalk((name, event) => this.emit(name, event));
  // The listeners' types hide these wherever they are not set.
  declaration!: Declaration;
  scope!: Scope;
  comment!: DocComment;

  private table: ListenerTable;
  private suppressions = TOP.suppressions;
  private speaker: Subscription | undefined;
  /** Of the declaration, or `read` inside a tag whose content javadoc does not print. */
  private exposure: Exposure = 'printed';
  private hasStopped = false;

  constructor(private readonly setup: WalkSetup) {
    ({
      file: this.file,
      settings: this.settings,
      fileSettings: this.fileSettings,
      publication: this.publication,
    } = setup);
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
      this.declaration = this.scope = this.comment = undefined as never;
      this.emit('fileEnd', undefined);
    } catch (error) {
      if (!this.speaker || error instanceof UsageError || error instanceof InputError) throw error;
      throw new RuleError(this.speaker.rule.id, this.file.path, error);
    }
  }

  readonly report: FileContext['report'] = (place, messageId, details) => {
    const { speaker } = this;
    if (!speaker) throw new Error('a rule reported after its listener had returned');
    if (this.hasStopped || isSuppressed(speaker, this.suppressions)) return;
    this.findings.push(makeFinding(speaker, { place, messageId, details }, this, this.setup));
    this.hasStopped = speaker.stage === 'fatal';
  };

  private visit(declaration: Declaration, outer: Surroundings): void {
    const access = isAtLeast(declaration.access, outer.access) ? outer.access : declaration.access;
    if (this.fileSettings.profile === 'recommended' && findAnnotation(declaration, 'Generated')) return;
    this.declaration = declaration;
    this.scope = new Scope(this.setup.fileScope, declaration);
    this.table = this.setup.tables[access];
    this.suppressions = suppressionsAt(declaration, this.scope, outer.suppressions);
    const surroundings = { access, suppressions: this.suppressions };
    const exposure = this.setup.exposures ? this.setup.exposures.get(declaration) : 'printed';
    if (exposure) {
      this.exposure = exposure;
      if (this.setup.details) this.count(declaration, access);
      this.emit('declaration', undefined);
      if (declaration.comment && this.table.readsComments) this.readComment(declaration.comment);
    }
    if (isType(declaration)) {
      if (exposure === 'printed') this.emit('typeBody', declaration);
      for (const member of declaration.members) this.visit(member, surroundings);
    } else if (isField(declaration)) {
      for (const body of declaration.bodies) this.visit(body, surroundings);
    }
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
      this.setup.onRefusal(new InputError(error.message, error.offset ?? range.start));
      this.speaker = undefined;
      this.enclosingTags.length = 0;
      this.html = new HtmlWalk((name, event) => this.emit(name, event));
    }
  }

  private visitComment(comment: DocComment): void {
    const { html } = this;
    this.emit('commentStart', undefined);
    if (comment.style === 'markdown') this.emit('markdown', undefined);
    // Once javac has called a comment empty it asks no more of it.
    if (isEmpty(comment)) return;
    html.startComment(comment, this.declaration, this.unit.package?.document === 'page' ? 0 : undefined);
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
    const { exposure } = this;
    if (this.setup.exposures && !printsContent(tag, exposure, this)) this.exposure = 'read';
    this.enclosingTags.push(tag);
    if (tag.reference) this.visitReference(tag.reference);
    for (const node of tag.content) this.visitNode(node);
    this.enclosingTags.pop();
    this.exposure = exposure;
    this.html.leaveTag(tag);
  }

  private visitReference(reference: Reference): void {
    this.emit('reference', reference);
    if (this.table.checksReferences && this.scope.resolve(reference.target) === 'unknown') {
      this.unverified.push({ reference: reference.text, span: spanOf(reference, this.comment) });
    }
  }

  private emit(name: EventName, event: unknown): void {
    const subscriptions = this.table.events.get(name);
    if (subscriptions) this.notify(subscriptions, event);
  }

  private notify(subscriptions: readonly Subscription[], event: unknown): void {
    for (let index = 0; index < subscriptions.length; index++) {
      const subscription = subscriptions[index] as Subscription;
      const { stage } = subscription;
      if (stage === undefined ? !this.setup.runsDoclint : stage !== 'fatal' && this.exposure === 'read') continue;
      this.speaker = subscription;
      subscription.listener(this as never, event as never);
    }
    this.speaker = undefined;
  }
}
