import type { Archive } from "./types";

/** An archive of points in a plane. It keeps only the outer steps, by rising x and so by falling y. */
export class Staircase implements Archive {
  private steps = new Float64Array(64);
  private size = 0;

  /** `x` and `y` are columns of the rows. */
  constructor(
    private readonly rows: Float64Array,
    private readonly width: number,
    private readonly x: number,
    private readonly y: number,
  ) {}

  covers(row: number): boolean {
    const step = this.firstAtLeast(this.rows[row * this.width + this.x]);
    return step < this.size && this.steps[2 * step + 1] >= this.rows[row * this.width + this.y];
  }

  add(row: number): void {
    const x = this.rows[row * this.width + this.x];
    const y = this.rows[row * this.width + this.y];
    let end = this.firstAtLeast(x);
    if (end < this.size && this.steps[2 * end + 1] >= y) return;
    let start = end;
    if (end < this.size && this.steps[2 * end] === x) end++;
    while (start > 0 && this.steps[2 * start - 1] <= y) start--;

    if (2 * this.size === this.steps.length) {
      const larger = new Float64Array(2 * this.steps.length);
      larger.set(this.steps);
      this.steps = larger;
    }
    if (end !== start + 1) this.steps.copyWithin(2 * start + 2, 2 * end, 2 * this.size);
    this.size += start + 1 - end;
    this.steps[2 * start] = x;
    this.steps[2 * start + 1] = y;
  }

  private firstAtLeast(x: number): number {
    let low = 0;
    let high = this.size;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.steps[2 * middle] < x) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
