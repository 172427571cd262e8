import type { Tag } from '../../comment/doc-tree.ts';
import type { Declaration } from '../../java/declarations.ts';
import type { Exposure, Exposures } from './exposure.ts';
import type { CommentOnPage } from './page-context.ts';
import { printsContent } from './printed-content.ts';

/**
 * When javadoc makes a check that is not part of its doclint: on what is `printed`, as a `fallback` on what is printed
 * while the check's group is off, or on all that is read, if its finding is `fatal` and so the last of the file.
 */
export type JavadocStage = 'printed' | 'fallback' | 'fatal';

/** Follows a walk over one file, and knows which checks javadoc would make on the text at hand. */
export class PageReading {
  private exposure: Exposure | undefined = 'printed';
  private readonly outsideTags: (Exposure | undefined)[] = [];

  /**
   * @param exposures says what javadoc takes up of the file; without it, everything counts as printed
   * @param runsDoclint is false in a package that `-Xdoclint/package:` leaves out
   */
  constructor(
    private readonly exposures: Exposures | undefined,
    private readonly runsDoclint: boolean,
  ) {}

  /** Whether the current declaration has a place of its own on a page. */
  get printsDeclaration(): boolean {
    return this.exposure === 'printed';
  }

  /** Gives false if javadoc leaves the declaration alone. */
  enterDeclaration(declaration: Declaration): boolean {
    if (this.outsideTags.length > 0) this.outsideTags.length = 0;
    this.exposure = this.exposures ? this.exposures.byDeclaration.get(declaration) : 'printed';
    return this.exposure !== undefined;
  }

  enterBlockTags(): void {
    if (this.exposure === 'description-printed') this.exposure = 'read';
  }

  enterTag(tag: Tag, context: CommentOnPage): void {
    this.outsideTags.push(this.exposure);
    if (this.exposures && this.exposure && !printsContent(tag, this.exposure, context)) this.exposure = 'read';
  }

  leaveTag(): void {
    this.exposure = this.outsideTags.pop();
  }

  /** Gives false if the file comes up only for the pages of another, and so is not checked as a whole. */
  enterFileEnd(): boolean {
    this.exposure = 'printed';
    return !this.exposures?.isBorrowed;
  }

  /** Whether a check runs here. A check with no stage is part of javadoc's doclint. */
  runs(stage: JavadocStage | undefined): boolean {
    return stage === undefined ? this.runsDoclint : stage === 'fatal' || this.exposure !== 'read';
  }
}
