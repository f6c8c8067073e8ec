export interface TableFile {
  name: string;
  bytes: Uint8Array;
}

export interface SheetOptions {
  /** The sheet to read, where a workbook has several that would do. */
  sheet?: string;
  /** Overrides the guess for a text file that has no byte-order mark. */
  encoding?: string;
}

export interface Sheet {
  /** Null in a text file. */
  name: string | null;
  hidden: boolean;
  /** Empty rows are kept, so that an index gives the row's number. */
  rows: string[][];
  /** The texts of the cells that a workbook stores as dates. */
  dates: Set<string>;
  /** The texts of a workbook's numbers with decimals, whose point is never a thousands separator. */
  numbers: Set<string>;
  /** A text file's rows again, for when commas and semicolons turn out to be punctuation. */
  splitAtTabs?: () => string[][];
}

const VISIBLE = /[^\s\u200b\0\u001a]/; // eslint-disable-line no-control-regex -- old exports end in these

export function isBlank(cell: string | undefined): boolean {
  return !cell || !VISIBLE.test(cell);
}

export function isBlankRow(row: readonly string[]): boolean {
  return row.every(isBlank);
}

/** The indexes of the first `count` rows with something in them, from `start` on. */
export function filledRows({ rows }: Sheet, start: number, count: number): number[] {
  const found: number[] = [];
  for (let row = start; row < rows.length && found.length < count; row++) if (!isBlankRow(rows[row])) found.push(row);
  return found;
}
