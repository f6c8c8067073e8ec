import type { Columns } from "./columns";

/** An array of at least this length that starts with the given one's contents. */
export function grown<T extends Float64Array | Int32Array | Uint16Array>(array: T, length: number): T {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => T)(Math.ceil(1.5 * length));
  larger.set(array);
  return larger;
}

/** A reusable table of partial portfolios, one row of `Columns` each. */
export class States {
  size = 0;
  rows: Float64Array = new Float64Array(0);
  /** The true rows, kept only when the columns are long. */
  exact: bigint[] = [];

  constructor(private readonly columns: Columns) {}

  reserve(more: number): void {
    this.rows = grown(this.rows, (this.size + more) * this.columns.width);
  }

  /** Needs room to have been reserved. */
  append(source: States, row: number): void {
    const { width, long } = this.columns;
    const [from, to] = [row * width, this.size++ * width];
    for (let c = 0; c < width; c++) this.rows[to + c] = source.rows[from + c];
    if (long) for (let c = 0; c < width; c++) this.exact[to + c] = source.exact[from + c];
  }

  exactAt(row: number, column: number): bigint {
    const at = row * this.columns.width + column;
    return this.columns.long ? this.exact[at] : BigInt(this.rows[at]);
  }
}
