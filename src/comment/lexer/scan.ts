import type { CommentSyntax, JdkVersion } from '../../dialect/jdk-capabilities.ts';
import { memoize } from '../../util/memoize.ts';
import { BLOCK_TAG_AT, Cursor, namePattern } from '../cursor.ts';
import type { DocComment } from '../doc-tree.ts';
import { MarkdownLines } from '../markdown/lines.ts';
import type { ReferenceParser } from '../reference/reference-parser.ts';
import { type BlockArgument, type InlineArgument, standardTagsOf } from '../standard-tags.ts';

const TAG_NAME = namePattern('unicode', '.:\\-');
const PLAIN_TAG_NAME = namePattern('unicode', '.');
const BRACE_OR_BLOCK_TAG = new RegExp(`[{}]|${BLOCK_TAG_AT}`, 'g');
/** After a line end in a string, javac takes any `@` for a block tag. */
const OPEN_STRING = /"[^"\n]*(?:\n[^"@]*)?/y;
const WORD_STOP = /[ \t\n\f\r{}]/g;
const REFERENCE_STOP = new RegExp(`[ \\t\\n\\f\\r(<)>}]|${BLOCK_TAG_AT}`, 'g');

/** A tag's name, and what follows the name in each form. */
interface TagSyntax {
  readonly name: string;
  readonly inline: InlineArgument;
  /** It is `undefined` for a tag that is only inline. */
  readonly block: BlockArgument | undefined;
}

const knownTagsOf = memoize(
  (jdk: JdkVersion) =>
    new Map(
      [...standardTagsOf(jdk)].map(([name, { inline, block }]): [string, TagSyntax] => [
        name,
        {
          name,
          inline: inline?.argument ?? 'literal-text',
          block: block?.argument ?? (inline ? undefined : 'nothing'),
        },
      ]),
    ),
);

const unknownTag = (name: string): TagSyntax => ({ name, inline: 'literal-text', block: 'nothing' });

/** What token patterns ask of the lexer that runs them. */
export interface ScanHost {
  readonly references: ReferenceParser;
  readonly syntax: CommentSyntax;
  /** Whether attributes and a `>` follow the element name that ends at the scan's position. */
  closesStartTag(scan: Scan): boolean;
}

/** The lexer's view of one comment. Every token pattern is handed it, and matches by moving its position. */
export class Scan extends Cursor {
  /** Only a `///` comment has it. */
  readonly markdown: MarkdownLines | undefined;
  readonly syntax: CommentSyntax;
  /** The tag whose name was read last. */
  tag = unknownTag('');
  private tagNameStart = -1;
  /** A block tag has begun, and `SectionStart` has not yet followed its head. */
  awaitsSection = false;
  inStartTag = false;
  /** The quote that ends the current HTML attribute value, or nothing if the value is unquoted. */
  quote = '';
  /** Where the `lookAhead` mode begins to read. */
  lookAheadFrom = 0;

  constructor(
    text: string,
    style: DocComment['style'],
    readonly host: ScanHost,
  ) {
    super(text);
    this.syntax = host.syntax;
    this.markdown = style === 'markdown' ? new MarkdownLines(this) : undefined;
  }

  /** Several tokens try the same name in turn, so it is looked up only for the first. */
  readTagName(): TagSyntax {
    if (this.at === this.tagNameStart) this.at += this.tag.name.length;
    else {
      this.tagNameStart = this.at;
      const name = this.readName(this.syntax.readsHyphenatedNames ? TAG_NAME : PLAIN_TAG_NAME);
      this.tag = knownTagsOf(this.syntax.jdk).get(name) ?? unknownTag(name);
    }
    return this.tag;
  }

  /** Moves past a quoted string, and says whether it was closed. */
  skipString(): boolean {
    this.skip(OPEN_STRING);
    if (this.accept('"')) return true;
    this.carriedAt = this.at;
    return false;
  }

  /** Moves to white space, or to a brace that the word did not open. It says whether a word ends there. */
  skipWord(): boolean {
    const start = this.at;
    if (this.atBlockTag()) return false;
    for (let depth = 0, stop; (stop = this.seek(WORD_STOP)) !== ''; this.at++) {
      if (stop === '{') depth++;
      else if (stop !== '}' || depth-- === 0) return this.at > start;
    }
    return false;
  }

  /** Moves to the end of a reference, which has white space only in brackets. It says whether those were closed. */
  skipReference(): boolean {
    let depth = 0;
    for (let stop; (stop = this.seek(REFERENCE_STOP)) !== '' && stop !== '}' && stop !== '@'; this.at++) {
      if (stop === '(' || stop === '<') depth++;
      else if (stop === ')' || stop === '>') depth--;
      else if (depth === 0) break;
    }
    return depth === 0 || (depth < 0 && !this.syntax.needsBalancedSignature);
  }

  /** Moves to the `}` that closes a tag whose text is not parsed, or to where javac gives that tag up. */
  seekTagClose(): boolean {
    return this.seekClosingBrace(this.syntax.atSignEndsLiteral ? BRACE_OR_BLOCK_TAG : undefined);
  }

  /** Moves past white space, and says whether the next block tag or the end of the comment follows. */
  reachesSectionEnd(): boolean {
    this.skipSpace();
    return this.atEnd() || this.atBlockTag();
  }
}
