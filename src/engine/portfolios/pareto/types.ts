/** A table of `size` rows, end to end. */
export interface Points {
  rows: Float64Array;
  size: number;
  width: number;
}

/** A growing set of a table's rows. */
export interface Archive {
  add(row: number): void;
  /** Whether some added row is at least as great as this one in every column that the archive watches. */
  covers(row: number): boolean;
}
