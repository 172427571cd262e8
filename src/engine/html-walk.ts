import type { DocComment, EndTag, Entity, HtmlDeclaration, StartTag, Tag, Text } from '../comment/doc-tree.ts';
import type { Declaration } from '../java/declarations.ts';

/** What rules hear of a comment's HTML. */
export interface HtmlEvents {
  startTag: StartTag;
  endTag: EndTag;
}

export type EmitHtml = <Name extends keyof HtmlEvents>(name: Name, event: HtmlEvents[Name]) => void;

/** Follows the HTML of one file's comments. The walk makes one for each file, and calls it in document order. */
export declare class HtmlWalk {
  constructor(emit: EmitHtml);
  /** After the `commentStart` event. */
  startComment(comment: DocComment, declaration: Declaration): void;
  /** Before the node's own `text` or `entity` event. */
  visit(node: Text | Entity | StartTag | EndTag | HtmlDeclaration): void;
  /** For block and inline tags, before the `tag` event. */
  enterTag(tag: Tag): void;
  /** After the tag's content. */
  leaveTag(tag: Tag): void;
  /** After the main description, and after each block tag. */
  endSection(): void;
}
