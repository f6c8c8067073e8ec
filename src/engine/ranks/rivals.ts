import { abs, quotientToNumber, signOf } from "../fraction";
import type { Dominance } from "../ideas/dominance";
import type { ValueTable } from "../ideas/value-table";
import { dot, opposite, type Vector } from "../vectors";
import type { EnclosingSimplex } from "./enclosing-simplex";

/** Rows are scaled to [-1, 1] and are within 1e-11 of the truth, so a value beyond this has the sign that it shows. */
export const DOUBT = 1e-9;

/** Below this, too many digits cancel in a difference of two rounded values. */
const SMALLEST_TRUSTED_DIFFERENCE = 1e-3;

/** The penalty for leaving the weight set. It is more than all ideas together. */
export const FORBIDDEN = 10_000;

export type End = "best" | "worst";

/**
 * Both ends of a rank interval are the same problem: find the point where the rows that are positive have the least
 * total penalty. A row is how far one rival is ahead (for the best rank) or behind (for the worst), and its penalty is
 * the number of ideas that it stands for. Only rivals that neither dominate the idea nor are dominated get a row.
 */
export interface Rivals {
  dimension: number;
  /** Each row's values at the vertices of the enclosing simplex, rounded but with the exact sign. */
  values: Float64Array;
  penalties: Int32Array;
  exactRow(row: number): Vector;
  /** The penalty at a corner of the weight set. */
  penaltyAtCorner(corner: number): number;
}

const largestOf = (vector: Vector): bigint =>
  vector.reduce((most, entry) => (abs(entry) > most ? abs(entry) : most), 1n);

/** A value too small for a double must still keep its sign. */
const shrink = (value: bigint, scale: bigint): number =>
  signOf(value) * Math.max(Math.abs(quotientToNumber(value, scale)), Number.MIN_VALUE);

function rounded(row: Vector): number[] {
  const scale = largestOf(row);
  return row.map((value) => shrink(value, scale));
}

/** Writes rank problems for the profiles of one table. */
export class RivalFinder {
  private readonly exact: Vector[];
  private readonly values: Float64Array;
  private readonly wallValues: number[];

  constructor(
    private readonly table: ValueTable,
    private readonly dominance: Dominance,
    private readonly simplex: EnclosingSimplex,
  ) {
    const { vertices, walls } = simplex;
    const scale = largestOf(vertices.map((vertex) => vertex.reduce((sum, entry) => sum + abs(entry), 0n)));
    this.exact = table.profiles.map(({ numerators }) => vertices.map((vertex) => dot(numerators, vertex)));
    this.values = Float64Array.from(
      this.exact.flatMap((row, i) =>
        row.map((value) => quotientToNumber(value, scale * table.profiles[i].denominator)),
      ),
    );
    this.wallValues = walls.flatMap(rounded);
  }

  find(own: number, end: End): Rivals {
    const { table, dominance } = this;
    const { vertices, walls } = this.simplex;
    const dimension = vertices.length;
    const sign = end === "best" ? 1 : -1;
    const others: number[] = [];
    for (let other = 0; other < table.profiles.length; other++) {
      if (other !== own && !dominance.dominates(own, other) && !dominance.dominates(other, own)) others.push(other);
    }

    const exactRows: (Vector | undefined)[] = new Array(others.length);
    const exactRow = (row: number): Vector =>
      row < others.length ? (exactRows[row] ??= this.exactLead(others[row], own, end)) : walls[row - others.length];

    const penalties = new Int32Array(others.length + walls.length).fill(FORBIDDEN);
    const values = new Float64Array(penalties.length * dimension);
    values.set(this.wallValues, others.length * dimension);
    for (let row = 0; row < others.length; row++) {
      penalties[row] = table.profiles[others[row]].members.length;
      if (!this.writeLead(others[row], own, sign, values, row)) values.set(rounded(exactRow(row)), row * dimension);
    }

    function penaltyAtCorner(corner: number): number {
      let penalty = 0;
      for (let row = 0; row < others.length; row++) {
        if (table.compare(others[row], own, corner) === sign) penalty += penalties[row];
      }
      return penalty;
    }
    return { dimension, values, penalties, exactRow, penaltyAtCorner };
  }

  private exactLead(other: number, own: number, end: End): Vector {
    const [theirs, ours] = [this.table.profiles[other].denominator, this.table.profiles[own].denominator];
    const lead = this.exact[other].map((value, k) => value * ours - this.exact[own][k] * theirs);
    return end === "best" ? lead : opposite(lead);
  }

  /** Returns false if floating point cannot give the row. Rounding keeps order, so only a zero can have a wrong sign. */
  private writeLead(other: number, own: number, sign: number, into: Float64Array, row: number): boolean {
    const { values, exact } = this;
    const { profiles } = this.table;
    const dimension = exact[own].length;
    const start = row * dimension;
    let largest = 0;
    for (let k = 0; k < dimension; k++) {
      const lead = values[other * dimension + k] - values[own * dimension + k];
      if (lead === 0 && exact[other][k] * profiles[own].denominator !== exact[own][k] * profiles[other].denominator) {
        return false;
      }
      into[start + k] = lead;
      largest = Math.max(largest, Math.abs(lead));
    }
    for (let k = 0; k < dimension; k++) into[start + k] *= sign / largest;
    return largest >= SMALLEST_TRUSTED_DIFFERENCE;
  }
}

/** The penalty at a point that is given as whole shares of the simplex's vertices. */
export function penaltyAt({ dimension, values, penalties, exactRow }: Rivals, point: Vector): number {
  const shares = rounded(point);
  let penalty = 0;
  for (let row = 0; row < penalties.length; row++) {
    let value = 0;
    for (let k = 0; k < dimension; k++) value += values[row * dimension + k] * shares[k];
    if (value > DOUBT || (value >= -DOUBT && dot(exactRow(row), point) > 0n)) penalty += penalties[row];
  }
  return penalty;
}
