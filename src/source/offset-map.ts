/** Maps offsets in a text that was made by cutting pieces from another, back to that other text. */
export class OffsetMap {
  private readonly starts: number[] = [];
  private readonly shifts: number[] = [];

  /** From `offset` on, the derived text runs in step with the original from `original` on. Call it in order. */
  align(offset: number, original: number): void {
    this.starts.push(offset);
    this.shifts.push(original - offset);
  }

  toOriginal(offset: number): number {
    let low = 0;
    let high = this.starts.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.starts[middle] ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    return low === 0 ? offset : offset + (this.shifts[low - 1] ?? 0);
  }
}
