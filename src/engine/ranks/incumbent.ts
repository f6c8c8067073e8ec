import { lowestTerms, mix, type Vector } from "../vectors";
import type { EnclosingSimplex } from "./enclosing-simplex";
import { penaltyAt, type Rivals } from "./rivals";

const CORNERS_TO_START_FROM = 32;
const ROUND_TOTALS = [10n, 100n, 1_000n, 10_000n, 1_000_000n];

/** The least penalty found so far, and where. */
export class Incumbent {
  penalty = Infinity;
  private corner: Vector = [];
  /** Shares of the enclosing simplex's vertices, once a point has beaten the corners. */
  private shares?: Vector;

  constructor(
    private readonly rivals: Rivals,
    corners: readonly Vector[],
    /** Only penalties below this are looked for. */
    private readonly cutoff = Infinity,
  ) {
    for (let corner = 0; corner < corners.length; corner += Math.ceil(corners.length / CORNERS_TO_START_FROM)) {
      const penalty = rivals.penaltyAtCorner(corner);
      if (penalty < this.penalty) [this.penalty, this.corner] = [penalty, corners[corner]];
    }
  }

  /** A part of the search where no penalty is below this can be dropped. */
  get toBeat(): number {
    return Math.min(this.penalty, this.cutoff);
  }

  offer(shares: Vector, penalty = penaltyAt(this.rivals, shares)): void {
    if (penalty < this.penalty) [this.penalty, this.shares] = [penalty, shares];
  }

  /** Weights that give the penalty: rounded as far as that holds, so that a reader can check them by hand. */
  weights({ vertices }: EnclosingSimplex): Vector {
    if (!this.shares) return this.corner;
    const shares = lowestTerms(this.shares);
    const sum = shares.reduce((a, b) => a + b);
    for (const total of ROUND_TOTALS.filter((total) => total < sum)) {
      const round = shares.map((share) => (2n * share * total + sum) / (2n * sum));
      if (round.some(Boolean) && penaltyAt(this.rivals, round) === this.penalty) return mix(vertices, round);
    }
    return mix(vertices, shares);
  }
}
