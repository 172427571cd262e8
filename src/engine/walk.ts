import type { Content, DocComment, Reference, Tag } from '../comment/doc-tree.ts';
import type { CommentParser } from '../comment/parse-comment.ts';
import { isEmptyComment } from '../comment/tags.ts';
import { CodeGuard } from '../edits/code-guard.ts';
import { type CompilationUnit, type Declaration, declarationsIn, isAtLeast, isType } from '../java/declarations.ts';
import type { Access } from '../java/shape.ts';
import type { PageReading } from '../javadoc/pages/page-reading.ts';
import type { Publication } from '../javadoc/pages/publication.ts';
import type { FileSettings, Settings } from '../settings/settings.ts';
import type { SourcePath } from '../source/source-text.ts';
import type { FileScope } from '../symbols/file-scope.ts';
import { Scope } from '../symbols/scope.ts';
import { InputError, RuleError, UsageError } from '../util/errors.ts';
import { CoverageCount } from './coverage.ts';
import type { Finding, UnverifiedReference } from './finding.ts';
import { hasGeneratorHeader, isMarkedGenerated } from './generated-code.ts';
import type { Groundwork } from './groundwork.ts';
import { HtmlWalk } from './html-walk.ts';
import type { Audience, ListenerTable, ListenerTables, Subscription } from './listeners.ts';
import { spoilsLiteral } from './literal-guard.ts';
import { type Extras, makeFinding, spanOf, type Whereabouts } from './make-finding.ts';
import type { CommentContext, Details, FileContext } from './rule.ts';
import { isSuppressed, type Suppressions, suppressionsAt } from './suppression.ts';

export interface WalkSetup extends Extras {
  readonly file: SourcePath;
  readonly fileScope: FileScope;
  readonly settings: Settings;
  readonly tables: ListenerTables;
  readonly parser: Pick<CommentParser, 'parse'>;
  readonly groundwork: Groundwork;
  readonly publication: Publication;
  readonly page: PageReading;
  /** Called for a comment that is past a limit. The walk goes on with the next declaration. */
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
  readonly coverage = new CoverageCount();

  readonly file: SourcePath;
  readonly fileScope: FileScope;
  readonly unit: CompilationUnit;
  readonly settings: Settings;
  readonly fileSettings: FileSettings;
  readonly publication: Publication;
  readonly enclosingTags: Tag[] = [];
  html: HtmlWalk;
  // These three are not always set. The type of each listener's context offers them only where they are.
  declaration!: Declaration;
  scope!: Scope;
  comment!: DocComment;
  commentHasErrors = false;

  private readonly tables: ListenerTables;
  private readonly page: PageReading;
  private readonly guard: CodeGuard;
  private table: ListenerTable;
  private suppressions = TOP.suppressions;
  private speaker: Subscription | undefined;
  private hasStopped = false;
  private readonly errorCarets = new Set<number>();
  private readonly fileValues = new Map<unknown, unknown>();
  private readonly commentValues = new Map<unknown, unknown>();

  constructor(private readonly setup: WalkSetup) {
    ({ file: this.file, settings: this.settings, fileScope: this.fileScope, publication: this.publication } = setup);
    this.unit = setup.fileScope.unit;
    this.tables = setup.tables;
    this.fileSettings = setup.tables.fileSettings;
    this.page = setup.page;
    this.guard = new CodeGuard(this.unit.text);
    this.table = this.tables.public;
    this.html = this.startHtml();
  }

  private startHtml(): HtmlWalk {
    return new HtmlWalk((audience, event) => this.emit(audience, event), this.fileSettings.dialect);
  }

  /** @throws RuleError if a rule throws */
  run(): void {
    const { unit } = this;
    if (this.fileSettings.dialect.skipsGeneratedCode && hasGeneratorHeader(unit, this.file.absolutePath)) return;
    try {
      for (const declaration of [unit.package, unit.module, ...unit.types])
        if (declaration) this.visit(declaration, TOP);
      if (!this.page.enterFileEnd()) return;
      this.table = this.tables.public;
      this.suppressions = TOP.suppressions;
      this.declaration = this.scope = this.comment = undefined as never;
      this.emit(this.table.on.fileEnd, undefined);
    } catch (error) {
      if (!this.speaker || error instanceof UsageError || error instanceof InputError) throw error;
      throw new RuleError(this.speaker.rule.id, this.file.path, error);
    }
  }

  readonly report: FileContext['report'] = (place, messageId, details) => {
    const { speaker } = this;
    if (!speaker) throw new Error('a rule reported after its listener had returned');
    if (this.hasStopped || isSuppressed(speaker, this.suppressions, this.fileSettings.dialect)) return;
    const finding = makeFinding(speaker, { place, messageId, details }, this.whereabouts(details), this.setup);
    if (!this.isSecondErrorAtCaret(finding)) this.findings.push(this.withoutHarmfulFix(finding));
    this.commentHasErrors ||= speaker.severity === 'error';
    this.hasStopped = speaker.stage === 'fatal';
  };

  get options(): unknown {
    return this.fileSettings.ruleOptions[this.speaker?.rule.id ?? ''] ?? {};
  }

  readonly perFile: FileContext['perFile'] = (create) => this.valueIn(this.fileValues, create);

  readonly perComment: CommentContext['perComment'] = (create) => this.valueIn(this.commentValues, create);

  private withoutHarmfulFix(finding: Finding): Finding {
    const { comment } = this as Partial<Walk>;
    if (!finding.fix || !comment || !this.fileSettings.dialect.atSignEndsLiteral) return finding;
    return spoilsLiteral(finding.fix, comment) ? { ...finding, fix: undefined } : finding;
  }

  private isSecondErrorAtCaret({ severity, span, elsewhere }: Finding): boolean {
    if (!this.fileSettings.dialect.printsOneErrorPerPosition || severity !== 'error' || !span || elsewhere)
      return false;
    return this.errorCarets.size === this.errorCarets.add(span.caret).size;
  }

  private valueIn<Value>(values: Map<unknown, unknown>, create: (context: this) => Value): Value {
    if (!values.has(create)) values.set(create, create(this));
    return values.get(create) as Value;
  }

  private visit(declaration: Declaration, outer: Surroundings): void {
    const access = isAtLeast(declaration.access, outer.access) ? outer.access : declaration.access;
    if (this.fileSettings.dialect.skipsGeneratedCode && isMarkedGenerated(declaration, this.unit)) return;
    this.declaration = declaration;
    this.comment = undefined as never;
    const prepared = declaration.comment && this.setup.groundwork.get(declaration);
    this.scope = prepared?.scope ?? new Scope(this.fileScope, declaration);
    this.table = this.tables[access];
    this.suppressions = suppressionsAt(declaration, this.scope, outer.suppressions);
    if (this.page.enterDeclaration(declaration)) {
      const hasBody = isType(declaration) && this.page.printsDeclaration;
      if (this.setup.details) this.coverage.add(this, access);
      this.emit(this.table.on.declaration, undefined);
      if (declaration.comment && this.table.readsComments) this.readComment(declaration.comment, prepared?.comment);
      if (hasBody) this.emit(this.table.on.typeBody, declaration);
    }
    const inner = declarationsIn(declaration);
    if (inner.length === 0) return;
    const surroundings = { access, suppressions: this.suppressions };
    for (const each of inner) this.visit(each, surroundings);
  }

  /** A listener that hears of a declaration may fix its comment, which the walk has not read at that point. */
  private whereabouts(details: Details | undefined): Whereabouts {
    const { unit, declaration, comment } = this as Pick<Walk, 'unit'> & Partial<Walk>;
    const unread = !comment && details?.fix && this.setup.fixes ? declaration : undefined;
    return {
      unit,
      declaration,
      comment: unread ? this.publication.commentOf(unread, unit) : comment,
      guard: this.guard,
    };
  }

  private readComment(range: NonNullable<Declaration['comment']>, parsed: DocComment | undefined): void {
    try {
      this.comment = parsed ?? this.setup.parser.parse(this.unit.text, range);
      this.visitComment(this.comment);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.setup.onRefusal(new InputError(error.message, error.offset ?? range.start));
      this.speaker = undefined;
      this.enclosingTags.length = 0;
      this.html = this.startHtml();
    }
  }

  private visitComment(comment: DocComment): void {
    const { html } = this;
    if (this.commentValues.size > 0) this.commentValues.clear();
    this.commentHasErrors = false;
    this.emit(this.table.on.commentStart, undefined);
    if (comment.style === 'markdown') this.emit(this.table.on.markdown, undefined);
    // Once javac has called a comment empty it makes no other check of it.
    if (isEmptyComment(comment) && this.fileSettings.dialect.stopsAtEmptyComment) return;
    html.startComment(this.table.on, comment, this.declaration, this.unit.package?.document === 'page' ? 0 : undefined);
    this.visitNodes(comment.description);
    html.endSection();
    this.page.enterBlockTags();
    for (const tag of comment.blockTags) {
      this.visitNode(tag);
      html.endSection();
    }
    html.endComment();
    this.emit(this.table.on.commentEnd, undefined);
  }

  private visitNodes(nodes: readonly Content[]): void {
    for (const node of nodes) this.visitNode(node);
  }

  private visitNode(node: Content): void {
    const { html } = this;
    switch (node.kind) {
      case 'text':
        html.visitText(node);
        return this.emit(this.table.on.text, node);
      case 'tag':
        return this.visitTag(node);
      case 'start-tag':
        return html.visitStartTag(node);
      case 'end-tag':
        return html.visitEndTag(node);
      case 'entity':
        html.visitText(node);
        return this.emit(this.table.on.entity, node);
      case 'fault':
        return this.emit(this.table.on.fault, node);
      case 'cdata':
        return html.visitText(node);
    }
  }

  private visitTag(tag: Tag): void {
    const on = this.table.forTag(tag.name);
    const isInline = tag.form !== 'block';
    if (isInline) {
      this.emit(on.inlineTag, tag);
      this.html.enterTag(tag);
    }
    this.emit(on.tag, tag);
    if (tag.reference || tag.content.length > 0) this.visitInside(tag);
    if (isInline) this.html.leaveTag(tag);
  }

  private visitInside(tag: Tag): void {
    this.page.enterTag(tag, this);
    this.enclosingTags.push(tag);
    if (tag.reference) this.visitReference(tag.reference);
    this.visitNodes(tag.content);
    this.enclosingTags.pop();
    this.page.leaveTag();
  }

  private visitReference(reference: Reference): void {
    this.emit(this.table.on.reference, reference);
    if (this.table.checksReferences && this.scope.resolve(reference.target) === 'unknown') {
      this.unverified.push({ reference: reference.text, span: spanOf(reference, this.comment) });
    }
  }

  private emit<Event>(audience: Audience<Event>, event: NoInfer<Event>): void {
    for (const subscription of audience) {
      if (!this.page.runs(subscription.stage)) continue;
      this.speaker = subscription;
      subscription.listener(this as never, event);
    }
    this.speaker = undefined;
  }
}
