import { signOf } from "../fraction";
import { dot, mix, type Vector } from "../vectors";
import { DOUBT, FORBIDDEN, roundRow, type Rivals } from "./rivals";

/** Each halving adds a binary digit to a vertex's shares, and a double holds 53. */
export const MOST_HALVINGS_IN_A_FRAME = 48;

const ROWS_TO_CHOOSE_AN_EDGE = 24;

/** The middle of an edge, with the open rows' values and the whole penalty there. */
export interface Middle {
  shares: readonly number[];
  values: Float64Array;
  penalty: number;
}

const ownShares = (dimension: number): number[][] =>
  Array.from({ length: dimension }, (_, vertex) => new Array<number>(dimension).fill(0).fill(1, vertex, vertex + 1));

/** A simplex inside the enclosing one, with the rows that are still open: positive at some of its vertices only. */
export class Cell {
  depth = 0;
  /** How many of the halvings that led here settled almost nothing on either side. */
  stalls = 0;
  /** The penalty of the rows that are positive in the whole cell. */
  settled = 0;
  openCount = 0;
  penaltyAtVertex: number[] = [];
  readonly openRows: Int32Array;
  /** For each open row, its values at the vertices, rounded but with the exact sign. */
  readonly values: Float64Array;
  /** For each open row, a bit for every vertex where it is positive. */
  private readonly positiveAt: Int32Array;
  private openPenalty = 0;
  /** In shares of the frame's vertices. The frame is the enclosing simplex, or the cell that last zoomed in. */
  private vertices: (readonly number[])[] = [];
  private frame?: Vector[];
  private readonly wholeFrame: number[][];

  constructor(
    capacity: number,
    readonly dimension: number,
  ) {
    this.openRows = new Int32Array(capacity);
    this.positiveAt = new Int32Array(capacity);
    this.values = new Float64Array(capacity * dimension);
    this.wholeFrame = ownShares(dimension);
  }

  get openWalls(): number {
    return Math.floor(this.openPenalty / FORBIDDEN);
  }

  /** How many ideas an open row stands for, on average. */
  get meanPenalty(): number {
    return (this.openPenalty % FORBIDDEN) / (this.openCount - this.openWalls) || 1;
  }

  /** A point of the frame in whole shares of the enclosing simplex's vertices. */
  exactPoint(shares: readonly number[]): Vector {
    const whole = shares.map((share) => BigInt(share * 2 ** MOST_HALVINGS_IN_A_FRAME));
    return this.frame ? mix(this.frame, whole) : whole;
  }

  exactVertices(): Vector[] {
    return this.vertices.map((shares) => this.exactPoint(shares));
  }

  /** Makes this the whole enclosing simplex. */
  cover({ values, penalties }: Rivals): void {
    const { dimension } = this;
    const penaltyAtVertex = new Array<number>(dimension).fill(0);
    this.depth = this.settled = this.stalls = this.openPenalty = 0;
    for (let row = 0; row < penalties.length; row++) {
      let bits = 0;
      for (let k = 0; k < dimension; k++) {
        const isPositive = +(values[row * dimension + k] > 0);
        bits |= isPositive << k;
        penaltyAtVertex[k] += isPositive * penalties[row];
      }
      this.openRows[row] = row;
      this.positiveAt[row] = bits;
      this.openPenalty += penalties[row];
    }
    this.values.set(values);
    this.openCount = penalties.length;
    this.penaltyAtVertex = penaltyAtVertex;
    this.vertices = this.wholeFrame;
    this.frame = undefined;
  }

  /** Makes this cell the frame and computes its values afresh, which gives floating point all its digits back. */
  zoomIn({ exactRow }: Rivals): void {
    const frame = this.exactVertices();
    for (let i = 0; i < this.openCount; i++) {
      this.values.set(roundRow(frame.map((vertex) => dot(exactRow(this.openRows[i]), vertex))), i * this.dimension);
    }
    this.vertices = this.wholeFrame;
    this.frame = frame;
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

  /** `into` becomes the middle's values. */
  middleOf(a: number, b: number, { penalties, exactRow }: Rivals, into: Float64Array): Middle {
    const { dimension, values, openRows, openCount } = this;
    const shares = this.vertices[a].map((share, k) => (share + this.vertices[b][k]) / 2);
    let penalty = this.settled;
    let exactPoint: Vector | undefined;
    for (let i = 0; i < openCount; i++) {
      const atA = values[i * dimension + a];
      const atB = values[i * dimension + b];
      let value = (atA + atB) / 2;
      if (Math.abs(value) <= DOUBT && (atA !== 0 || atB !== 0)) {
        exactPoint ??= this.exactPoint(shares);
        value = signOf(dot(exactRow(openRows[i]), exactPoint)) * (Math.abs(value) || Number.MIN_VALUE);
      }
      into[i] = value;
      penalty += +(value > 0) * penalties[openRows[i]];
    }
    return { shares, values: into, penalty };
  }

  /** Makes this the half of `parent` in which the vertex `moved` has gone to the middle of an edge. */
  becomeHalf(parent: Cell, moved: number, middle: Middle, penalties: Int32Array): void {
    const { dimension, values, openRows, positiveAt } = this;
    const { values: oldValues, openRows: oldRows, positiveAt: oldBits, openCount: oldCount } = parent;
    const everywhere = (1 << dimension) - 1;
    const kept = everywhere ^ (1 << moved);
    let settled = parent.settled;
    let open = 0;
    let openPenalty = 0;
    for (let i = 0; i < oldCount; i++) {
      const bits = (oldBits[i] & kept) | (+(middle.values[i] > 0) << moved);
      // A row is linear, so it has one sign in the whole cell if it has that sign at every vertex.
      if (bits === everywhere) settled += penalties[oldRows[i]];
      else if (bits !== 0) {
        for (let k = 0; k < dimension; k++) values[open * dimension + k] = oldValues[i * dimension + k];
        values[open * dimension + moved] = middle.values[i];
        openPenalty += penalties[oldRows[i]];
        positiveAt[open] = bits;
        openRows[open++] = oldRows[i];
      }
    }
    this.settled = settled;
    this.openCount = open;
    this.openPenalty = openPenalty;
    this.depth = parent.depth + 1;
    this.frame = parent.frame;
    this.vertices = parent.vertices.slice();
    this.vertices[moved] = middle.shares;
    this.penaltyAtVertex = parent.penaltyAtVertex.slice();
    this.penaltyAtVertex[moved] = middle.penalty;
  }
}
