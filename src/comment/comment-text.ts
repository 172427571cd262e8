import type { CommentRange } from '../java/declarations.ts';
import { decodeUnicodeEscapes } from '../java/unicode-escapes.ts';
import { OffsetMap } from '../source/offset-map.ts';

/** A line end and the margin of the next line. A blank line is all margin, and so is a last line of stars and blanks. */
const STAR_MARGIN = /(?:\r\n?|\n)(?:[ \t\f*]*$|[ \t\f]*(?:\*+|(?=[\r\n])))?/g;
const FIRST_STAR_MARGIN = /^\/\*\*(?:[ \t\f*]+\/$|\**[ \t\f]*\**)/;

/** A comment without its delimiters and margins, and the one map from its offsets back to the source. */
export class CommentText {
  readonly text: string;
  private readonly decoded: string;
  private readonly escapes: OffsetMap | undefined;
  private readonly opening: number;
  private readonly closing: number;
  private readonly margin: RegExp;
  private margins: OffsetMap | undefined;

  constructor(
    source: string,
    private readonly range: CommentRange,
  ) {
    const { text: decoded, map } = decodeUnicodeEscapes(source.slice(range.start, range.end));
    this.decoded = decoded;
    this.escapes = map;
    if (range.style === 'markdown') {
      const indent = `[ \\t\\f]{0,${commonIndent(decoded)}}`;
      this.margin = new RegExp(`(?:\\r\\n?|\\n)[ \\t\\f]*///${indent}`, 'g');
      this.opening = new RegExp(`^///${indent}`).exec(decoded)?.[0].length ?? 0;
      this.closing = decoded.length;
    } else {
      this.margin = STAR_MARGIN;
      this.closing = closingStars(decoded);
      this.opening = Math.min(FIRST_STAR_MARGIN.exec(decoded)?.[0].length ?? 0, this.closing);
    }
    this.text = this.body().replace(this.margin, '\n');
  }

  toSource(offset: number): number {
    const decodedOffset = this.opening + (this.margins ??= this.mapMargins()).toOriginal(offset);
    return this.range.start + (this.escapes?.toOriginal(decodedOffset) ?? decodedOffset);
  }

  private body(): string {
    return this.decoded.slice(this.opening, this.closing);
  }

  /** Most comments have no fault, and never need it. */
  private mapMargins(): OffsetMap {
    const map = new OffsetMap();
    let removed = 0;
    const { margin } = this;
    const body = this.body();
    for (let match; (match = margin.exec(body));) {
      removed += match[0].length - 1;
      map.align(margin.lastIndex - removed, margin.lastIndex);
    }
    return map;
  }
}

function closingStars(comment: string): number {
  // In `/**/` javac takes the last slash for text.
  if (comment === '/**/') return comment.length;
  let start = comment.length - '*/'.length;
  while (start > '/**'.length && comment[start - 1] === '*') start--;
  return start;
}

/** The least white space after `///` on any line that is not blank. */
function commonIndent(comment: string): number {
  let least = comment.length;
  for (const [, indent = ''] of comment.matchAll(/(?:^|[\r\n])[ \t\f]*\/\/\/([ \t\f]*)[^ \t\f\r\n]/g)) {
    least = Math.min(least, indent.length);
  }
  return least;
}
