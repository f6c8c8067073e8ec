import { DOUBT } from "./rivals";

const SMALLEST_PIVOT = 1e-9;

export type Outcome = "feasible" | "conflict" | "unsure";

/**
 * The dual simplex method in floating point: looks for shares of a cell's vertices at which no row in use is positive.
 * It stands at a vertex of the rows met so far, where each edge leaves one tight row or one bound on a share.
 * "conflict" is proved, with room for rounding. "feasible" is only a guess, which the caller has to check.
 */
export class FloatSimplex {
  readonly point: Float64Array;
  /** After a conflict: its rows, and the multipliers with which they add up to something positive everywhere. */
  readonly conflict: number[] = [];
  readonly multipliers: number[] = [];
  private work = 0;
  private readonly edges: Float64Array;
  /** For each edge, the row that it leaves, or ~k for the bound on share k. */
  private readonly tight: Int32Array;
  private readonly costs: Float64Array;
  private readonly slopes: Float64Array;

  constructor(
    readonly rows: Float64Array,
    private readonly dimension: number,
  ) {
    this.point = new Float64Array(dimension);
    this.edges = new Float64Array(dimension * dimension);
    this.tight = new Int32Array(dimension);
    this.costs = new Float64Array(dimension);
    this.slopes = new Float64Array(dimension);
  }

  /** Uses the rows that `used` lists, starting from a vertex of the cell. With a margin they must be that far below 0. */
  solve(used: readonly number[], start: number, margin = 0): Outcome {
    const { dimension, point, rows } = this;
    this.standAt(start);
    for (let step = 0; step < 20 * dimension; step++) {
      this.work += (used.length + 3 * dimension) * dimension;
      let broken = 0;
      let excess = -Infinity;
      for (let k = 0; k < dimension; k++) {
        if (-point[k] <= excess) continue;
        excess = -point[k];
        broken = ~k;
      }
      const rowCount = excess > DOUBT ? 0 : used.length;
      for (let i = 0; i < rowCount; i++) {
        const first = used[i] * dimension;
        let value = margin;
        for (let k = 0; k < dimension; k++) value += rows[first + k] * point[k];
        if (value <= excess) continue;
        excess = value;
        broken = used[i];
      }
      if (excess <= DOUBT) return "feasible";
      if (!this.mend(broken, excess)) return this.proveConflict(broken) ? "conflict" : "unsure";
    }
    return "unsure";
  }

  get tightRows(): number[] {
    return [...this.tight.subarray(0, this.dimension - 1)].filter((row) => row >= 0);
  }

  /** The work done since the last call. */
  takeWork(): number {
    const { work } = this;
    this.work = 0;
    return work;
  }

  private standAt(start: number): void {
    const { dimension, edges, point } = this;
    for (let i = 0; i < dimension * dimension; i++) edges[i] = 0;
    for (let k = 0; k < dimension; k++) point[k] = k === start ? 1 : 0;
    for (let edge = 0; edge < dimension - 1; edge++) {
      const k = edge < start ? edge : edge + 1;
      edges[edge * dimension + k] = 1;
      edges[edge * dimension + start] = -1;
      this.tight[edge] = ~k;
      this.costs[edge] = 1;
    }
  }

  /** Moves along the cheapest edge that lowers the broken row, until it is tight. Returns false if none does. */
  private mend(broken: number, excess: number): boolean {
    const { dimension, edges, slopes, costs, point, rows } = this;
    let leaving = -1;
    let cheapest = Infinity;
    for (let edge = 0; edge < dimension - 1; edge++) {
      let slope = 0;
      if (broken < 0) slope = -edges[edge * dimension + ~broken];
      else for (let k = 0; k < dimension; k++) slope += rows[broken * dimension + k] * edges[edge * dimension + k];
      slopes[edge] = slope;
      if (slope > -SMALLEST_PIVOT || costs[edge] / -slope >= cheapest) continue;
      cheapest = costs[edge] / -slope;
      leaving = edge;
    }
    if (leaving < 0) return false;

    const along = leaving * dimension;
    for (let k = 0; k < dimension; k++) point[k] += excess * (edges[along + k] /= -slopes[leaving]);
    for (let edge = 0; edge < dimension - 1; edge++) {
      if (edge === leaving) continue;
      for (let k = 0; k < dimension; k++) edges[edge * dimension + k] += slopes[edge] * edges[along + k];
      costs[edge] += slopes[edge] * cheapest;
    }
    costs[leaving] = cheapest;
    this.tight[leaving] = broken;
    return true;
  }

  /** If a mix of rows is positive at every vertex of the cell, then everywhere in it one of those rows is positive. */
  private proveConflict(broken: number): boolean {
    const { dimension, conflict, multipliers, rows } = this;
    conflict.length = multipliers.length = 0;
    let total = 0;
    for (let edge = 0; edge < dimension; edge++) {
      const row = edge < dimension - 1 ? this.tight[edge] : broken;
      const multiplier = edge < dimension - 1 ? this.slopes[edge] : 1;
      if (row < 0 || !(multiplier > SMALLEST_PIVOT)) continue;
      conflict.push(row);
      multipliers.push(multiplier);
      total += multiplier;
    }
    for (let k = 0; k < dimension; k++) {
      let value = 0;
      for (let i = 0; i < conflict.length; i++) value += multipliers[i] * rows[conflict[i] * dimension + k];
      if (!(value > DOUBT * total)) return false;
    }
    return true;
  }
}
