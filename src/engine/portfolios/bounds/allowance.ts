import { FLOAT_ERROR, type Vector } from "../exact/columns";
import type { Plan } from "../exact/plan";

/** With resources, what a state has left is rounded up to one of this many levels. */
const LEVELS = 512;

/**
 * Relaxes all the limits into one: the ideas that complete a state must not cost more, at fixed prices, than its
 * places and rooms are worth. Savings are counted as made already, so no price is below zero.
 */
export class Allowance {
  readonly ideaPrices: Float64Array;
  /** What one level is worth. */
  readonly unit: number;
  /** For each column, the price of one unit. Values have none. */
  private readonly rates: number[];
  private readonly slack: number;

  constructor(private readonly plan: Plan) {
    const { columns, prices, root, places } = plan;
    const { valueColumns, magnitudes, ideas, synergies } = columns;
    this.rates = magnitudes.map((size, c) => (c < valueColumns ? 0 : prices.resources[c - valueColumns] / size));
    const priceOfGains = ({ floats }: Vector, sign: number): number =>
      this.rates.reduce((total, rate, c) => total + rate * Math.max(0, sign * floats[c]), 0);
    this.ideaPrices = Float64Array.from(ideas, (idea) => prices.place + priceOfGains(idea, -1));

    const allPlaces = prices.place * Math.max(0, places.most);
    const most = [root, ...ideas, ...synergies].reduce((total, part) => total + priceOfGains(part, 1), allPlaces);
    // Places alone are whole numbers, and need no rounding.
    const isWhole = prices.resources.length === 0;
    this.slack = isWhole ? 0 : FLOAT_ERROR * prices.resources.reduce((total, price) => total + price, allPlaces);
    this.unit = isWhole ? 1 : (most + this.slack) / LEVELS;
  }

  levelOf(rows: Float64Array, offset: number, places: number, leastRoom: Float64Array): number {
    const { plan, rates } = this;
    let allowance = this.slack + plan.prices.place * (plan.places.most - places);
    for (let c = plan.columns.valueColumns; c < rates.length; c++) {
      allowance += rates[c] * (rows[offset + c] - leastRoom[c]);
    }
    return Math.ceil(allowance / this.unit);
  }
}
