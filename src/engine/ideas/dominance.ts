import { VALUE_ERROR, type ValueTable } from "./value-table";

const RIVAL = 0;
const ABOVE = 1;
const BELOW = 2;
const SELF = 3;

const SAMPLED_CORNERS = 32;

/** Which profiles dominate which. */
export class Dominance {
  /** The profiles from the greatest mean value at the corners to the least. */
  readonly bestFirst: number[];
  /** For each profile, how many ideas dominate it and how many it dominates. */
  readonly ideasAbove: Int32Array;
  readonly ideasBelow: Int32Array;
  /** For each profile, where every other one stands. */
  private readonly standings: Uint8Array[];
  /** The values at a few corners, side by side in memory. They tell most pairs apart. */
  private readonly samples: Float64Array;
  private readonly sampleSize: number;

  constructor(private readonly table: ValueTable) {
    const means = table.rounded.map((row) => row.reduce((a, b) => a + b) / row.length);
    this.bestFirst = [...means.keys()].sort((a, b) => means[b] - means[a]);
    const cornerCount = table.corners.length;
    const size = (this.sampleSize = Math.min(cornerCount, SAMPLED_CORNERS));
    this.samples = new Float64Array(means.length * size).map(
      (_, i) => table.rounded[Math.floor(i / size)][Math.floor(((i % size) * cornerCount) / size)],
    );
    this.ideasAbove = new Int32Array(means.length);
    this.ideasBelow = new Int32Array(means.length);
    this.standings = means.map((_, own) => new Uint8Array(means.length).fill(SELF, own, own + 1));

    // From the bottom up, so that a profile inherits all that its inferiors dominate, and few pairs need a full check.
    const below = means.map(() => new Int32Array(Math.ceil(means.length / 32)));
    for (const upper of this.bestFirst.toReversed()) this.findInferiors(upper, below);
  }

  dominates(upper: number, lower: number): boolean {
    return this.standings[lower][upper] === ABOVE;
  }

  /** The profiles that are better than this one at some weights and worse at others. */
  rivalsOf(own: number): number[] {
    const standings = this.standings[own];
    const rivals: number[] = [];
    for (let other = 0; other < standings.length; other++) if (standings[other] === RIVAL) rivals.push(other);
    return rivals;
  }

  /** `below` has a bit for each profile that a profile is known to dominate. */
  private findInferiors(upper: number, below: Int32Array[]): void {
    const { bestFirst, standings } = this;
    const { profiles } = this.table;
    const bits = below[upper];
    for (let i = 0; i < bestFirst.length; i++) {
      const lower = bestFirst[i];
      if ((bits[lower >> 5] & (1 << (lower & 31))) === 0) {
        if (standings[upper][lower] !== RIVAL || !this.isNowhereWorse(upper, lower)) continue;
        for (let word = 0; word < bits.length; word++) bits[word] |= below[lower][word];
        bits[lower >> 5] |= 1 << (lower & 31);
      }
      standings[upper][lower] = BELOW;
      standings[lower][upper] = ABOVE;
      this.ideasBelow[upper] += profiles[lower].members.length;
      this.ideasAbove[lower] += profiles[upper].members.length;
    }
  }

  /** Two profiles always differ somewhere, so this is dominance. */
  private isNowhereWorse(upper: number, lower: number): boolean {
    const { samples, sampleSize, table } = this;
    for (let i = 0; i < sampleSize; i++) {
      if (samples[upper * sampleSize + i] < samples[lower * sampleSize + i] - VALUE_ERROR) return false;
    }
    const high = table.rounded[upper];
    const low = table.rounded[lower];
    for (let corner = 0; corner < high.length; corner++) {
      if (high[corner] - low[corner] <= VALUE_ERROR && table.compare(upper, lower, corner) < 0) return false;
    }
    return true;
  }
}
