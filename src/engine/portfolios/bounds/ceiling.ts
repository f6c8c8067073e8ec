/**
 * The most that some ideas can add along one direction for a given price, if ideas could be split and no other
 * rule applied. No real completion adds more.
 */
export class Ceiling {
  private readonly prices: Float64Array;
  private readonly worths: Float64Array;

  /** The ideas come from the most worth for its price to the least. `extra` is added for nothing. */
  constructor(ideas: number[], worth: Float64Array, price: Float64Array, extra: number) {
    this.prices = new Float64Array(ideas.length + 1);
    this.worths = new Float64Array(ideas.length + 1).fill(extra, 0, 1);
    for (let at = 0; at < ideas.length; at++) {
      this.prices[at + 1] = this.prices[at] + price[ideas[at]];
      this.worths[at + 1] = this.worths[at] + worth[ideas[at]];
    }
  }

  at(allowance: number): number {
    const { prices, worths } = this;
    if (allowance < 0) return -Infinity;
    let fitting = 0;
    for (let beyond = prices.length; beyond - fitting > 1;) {
      const middle = (fitting + beyond) >> 1;
      if (prices[middle] <= allowance) fitting = middle;
      else beyond = middle;
    }
    if (fitting === prices.length - 1) return worths[fitting];
    const share = (allowance - prices[fitting]) / (prices[fitting + 1] - prices[fitting]);
    return worths[fitting] + share * (worths[fitting + 1] - worths[fitting]);
  }
}
