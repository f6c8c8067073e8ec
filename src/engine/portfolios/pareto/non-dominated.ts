import type { Budget } from "../../budget";
import type { Archive } from "./archive";
import { PointTree } from "./point-tree";
import { firstDifference, sortRows } from "./sort-rows";
import { Staircase } from "./staircase";

export interface Table {
  rows: Float64Array;
  size: number;
  width: number;
  /** The leading columns that hold values. The others hold the room left under the limits. */
  valueColumns: number;
}

/**
 * The rows that no other row dominates, in falling dictionary order, so that equal rows are neighbours. A row
 * dominates if it is nowhere less, and greater in some value. More room alone is not enough: portfolios of equal
 * value all count, whatever they cost.
 */
export function nonDominated({ rows, size, width, valueColumns }: Table, budget: Budget): Int32Array {
  const order = sortRows(rows, size, width);
  // An earlier row is never less in the first column, so two more columns fit a staircase.
  const archive: Archive =
    width <= 3
      ? new Staircase(rows, width, Math.min(1, width - 1), width - 1)
      : new PointTree(rows, size, width, budget);
  let kept = 0;
  let archived = 0;
  for (let at = 0; at < size; at++) {
    budget.spend(10);
    const row = order[at];
    // Rows wait outside the archive until the value changes, so that they never strike out their equals in value.
    if (archived < kept && firstDifference(rows, width, order[archived], row) < valueColumns) {
      while (archived < kept) archive.add(order[archived++]);
    }
    if (!archive.covers(row)) order[kept++] = row;
  }
  return order.subarray(0, kept);
}
