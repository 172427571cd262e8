/** A place in a text. Lines and columns count from 1, and columns count UTF-16 units. */
export interface Point {
  readonly line: number;
  readonly column: number;
  readonly offset: number;
}

const USUAL_LINE_LENGTH = 30;

/** Turns offsets into lines and columns. LF, CRLF and CR each end a line. The text is read on the first question. */
export class LineTable {
  private starts: number[] | undefined;

  constructor(private readonly text: string) {}

  /** An offset outside the text is moved to its nearest end. */
  pointAt(offset: number): Point {
    const starts = this.lineStarts();
    const inside = Math.max(0, Math.min(offset, this.text.length));
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if ((starts[middle] ?? 0) <= inside) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: inside - (starts[low] ?? 0) + 1, offset: inside };
  }

  /** The text of a line, without its line end. */
  lineText(line: number): string {
    const starts = this.lineStarts();
    const start = starts[line - 1] ?? this.text.length;
    const next = starts[line];
    if (next === undefined) return this.text.slice(start);
    const endsInCrLf = this.text[next - 1] === '\n' && this.text[next - 2] === '\r';
    return this.text.slice(start, next - (endsInCrLf ? 2 : 1));
  }

  private lineStarts(): number[] {
    return (this.starts ??= findLineStarts(this.text));
  }
}

function findLineStarts(text: string): number[] {
  // An array that grows by itself is copied at each step.
  const starts = new Array<number>(Math.ceil(text.length / USUAL_LINE_LENGTH));
  let count = 0;
  starts[count++] = 0;
  if (text.includes('\r')) {
    const lineEnd = /\r\n?|\n/g;
    while (lineEnd.test(text)) starts[count++] = lineEnd.lastIndex;
  } else {
    for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) starts[count++] = at + 1;
  }
  starts.length = count;
  return starts;
}
