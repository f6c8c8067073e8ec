export const PAGE_SIZE = 50;

export interface KeysetPage<Row> {
  rows: Row[];
  /** The key from which the next page continues. Absent on the last page. */
  next?: number;
}

/** Takes one row more than a page holds, which tells whether another page follows without counting them all. */
export function pageOf<Row>(rows: Row[], keyOf: (row: Row) => number): KeysetPage<Row> {
  return { rows: rows.slice(0, PAGE_SIZE), next: rows.length > PAGE_SIZE ? keyOf(rows[PAGE_SIZE - 1]) : undefined };
}
