import { signOf } from "../fraction";
import { dot, type Vector } from "../vectors";
import { DOUBT, type Rivals } from "./rivals";

/** Each halving adds a binary digit to a vertex's shares, and a double holds 53. */
export const MAX_DEPTH = 52;

const ROWS_TO_CHOOSE_AN_EDGE = 24;

const toWholeShares = (shares: readonly number[]): Vector => shares.map((share) => BigInt(share * 2 ** MAX_DEPTH));

/** A simplex inside the enclosing one, with the rows that are still open: positive at some of its vertices only. */
export class Cell {
  depth = 0;
  /** The penalty of the rows that are positive in the whole cell. */
  settled = 0;
  openCount = 0;
  vertices: (readonly number[])[] = [];
  penaltyAtVertex: number[] = [];
  readonly openRows: Int32Array;
  /** For each open row, a bit for every vertex where it is positive. */
  readonly positiveAt: Int32Array;
  /** For each open row, its values at the vertices, rounded but with the exact sign. */
  readonly values: Float64Array;

  constructor(
    capacity: number,
    readonly dimension: number,
  ) {
    this.openRows = new Int32Array(capacity);
    this.positiveAt = new Int32Array(capacity);
    this.values = new Float64Array(capacity * dimension);
  }

  exactVertex(vertex: number): Vector {
    return toWholeShares(this.vertices[vertex]);
  }

  /** Makes this the whole enclosing simplex. */
  cover({ values, penalties }: Rivals): void {
    const { dimension } = this;
    const penaltyAtVertex = new Array<number>(dimension).fill(0);
    for (let row = 0; row < penalties.length; row++) {
      let bits = 0;
      for (let k = 0; k < dimension; k++) {
        const isPositive = +(values[row * dimension + k] > 0);
        bits |= isPositive << k;
        penaltyAtVertex[k] += isPositive * penalties[row];
      }
      this.openRows[row] = row;
      this.positiveAt[row] = bits;
    }
    this.values.set(values);
    this.vertices = penaltyAtVertex.map((_, i) => penaltyAtVertex.map((_, k) => (i === k ? 1 : 0)));
    this.penaltyAtVertex = penaltyAtVertex;
    this.openCount = penalties.length;
    this.depth = this.settled = 0;
  }

  /** The edge along which the open rows vary most, judged from a sample of them. */
  widestEdge(): [number, number] {
    const { dimension, values } = this;
    const stride = Math.ceil(this.openCount / ROWS_TO_CHOOSE_AN_EDGE) * dimension;
    const end = this.openCount * dimension;
    let edge: [number, number] = [0, 1];
    let widest = -1;
    for (let a = 0; a < dimension; a++) {
      for (let b = a + 1; b < dimension; b++) {
        let width = 0;
        for (let start = 0; start < end; start += stride) width += Math.abs(values[start + a] - values[start + b]);
        if (width <= widest) continue;
        widest = width;
        edge = [a, b];
      }
    }
    return edge;
  }

  /** Writes the open rows' values at the middle of an edge into `middle`, and returns the penalty there. */
  evaluateMiddle(a: number, b: number, rivals: Rivals, middle: Float64Array): number {
    const { dimension, values, openRows, openCount } = this;
    const { penalties } = rivals;
    let penalty = this.settled;
    let exactPoint: Vector | undefined;
    for (let i = 0; i < openCount; i++) {
      const atA = values[i * dimension + a];
      const atB = values[i * dimension + b];
      let value = (atA + atB) / 2;
      if (Math.abs(value) <= DOUBT && (atA !== 0 || atB !== 0)) {
        exactPoint ??= toWholeShares(this.middleOf(a, b));
        value = signOf(dot(rivals.exactRow(openRows[i]), exactPoint)) * (Math.abs(value) || Number.MIN_VALUE);
      }
      middle[i] = value;
      penalty += +(value > 0) * penalties[openRows[i]];
    }
    return penalty;
  }

  middleOf(a: number, b: number): number[] {
    return this.vertices[a].map((share, k) => (share + this.vertices[b][k]) / 2);
  }

  /** Makes this the half of `parent` in which the vertex `moved` has gone to the middle of an edge. */
  becomeHalf(parent: Cell, moved: number, middle: Middle, penalties: Int32Array): void {
    const { dimension, values, openRows, positiveAt } = this;
    const everywhere = (1 << dimension) - 1;
    const kept = everywhere ^ (1 << moved);
    let settled = parent.settled;
    let open = 0;
    for (let i = 0; i < parent.openCount; i++) {
      const bits = (parent.positiveAt[i] & kept) | (+(middle.values[i] > 0) << moved);
      // A row is linear, so it has one sign in the whole cell if it has that sign at every vertex.
      if (bits === everywhere) settled += penalties[parent.openRows[i]];
      else if (bits !== 0) {
        for (let k = 0; k < dimension; k++) values[open * dimension + k] = parent.values[i * dimension + k];
        values[open * dimension + moved] = middle.values[i];
        positiveAt[open] = bits;
        openRows[open++] = parent.openRows[i];
      }
    }
    this.settled = settled;
    this.openCount = open;
    this.depth = parent.depth + 1;
    this.vertices = parent.vertices.slice();
    this.vertices[moved] = middle.shares;
    this.penaltyAtVertex = parent.penaltyAtVertex.slice();
    this.penaltyAtVertex[moved] = middle.penalty;
  }
}

export interface Middle {
  shares: readonly number[];
  values: Float64Array;
  penalty: number;
}
