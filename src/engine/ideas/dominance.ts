import { VALUE_ERROR, type ValueTable } from "./value-table";

/** Which profiles dominate which. */
export class Dominance {
  /** For each profile, a bit for every profile that it dominates. */
  private readonly below: Int32Array[];
  /** The profiles from the greatest mean value at the corners to the least. */
  readonly bestFirst: number[];

  constructor(private readonly table: ValueTable) {
    const { rounded, corners } = table;
    const means = rounded.map((row) => row.reduce((a, b) => a + b) / row.length);
    const order = [...means.keys()].sort((a, b) => means[b] - means[a]);
    const doubt = VALUE_ERROR * corners.length;
    this.bestFirst = order;
    this.below = rounded.map(() => new Int32Array(Math.ceil(order.length / 32)));

    // From the bottom up, so that a profile inherits all that its inferiors dominate, and few pairs need a full check.
    for (const upper of order.toReversed()) {
      const bits = this.below[upper];
      for (const lower of order) {
        if (means[lower] > means[upper] + doubt || lower === upper || this.dominates(upper, lower)) continue;
        if (!this.isNowhereWorse(upper, lower)) continue;
        const inherited = this.below[lower];
        for (let word = 0; word < bits.length; word++) bits[word] |= inherited[word];
        bits[lower >> 5] |= 1 << (lower & 31);
      }
    }
  }

  dominates(upper: number, lower: number): boolean {
    return (this.below[upper][lower >> 5] & (1 << (lower & 31))) !== 0;
  }

  /** Two profiles always differ somewhere, so this is dominance. */
  private isNowhereWorse(upper: number, lower: number): boolean {
    const [high, low] = [this.table.rounded[upper], this.table.rounded[lower]];
    for (let corner = 0; corner < high.length; corner++) if (high[corner] < low[corner] - VALUE_ERROR) return false;
    for (let corner = 0; corner < high.length; corner++) if (this.table.compare(upper, lower, corner) < 0) return false;
    return true;
  }
}
