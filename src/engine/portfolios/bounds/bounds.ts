import type { Budget } from "../../budget";
import type { Vector } from "../exact/columns";
import type { Plan } from "../exact/plan";
import { Packer } from "../greedy/packer";
import { byWorthForPrice } from "../greedy/prices";
import type { Points } from "../pareto/types";
import { Allowance } from "./allowance";
import { Ceiling } from "./ceiling";
import { type Direction, gridOfDirections } from "./directions";
import { knownPoints } from "./known-points";
import { type Goal, Pruner } from "./pruner";
import { targetsOf } from "./targets";

/** What a half has not decided. */
export interface Rest {
  ideas: Set<number>;
  synergies: Set<number>;
}

/** Known portfolios, and the means to tell which states can lead only to portfolios that those dominate. */
export class Bounds {
  private readonly directions: Direction[];
  private readonly weights: Float64Array;
  private readonly goals: (Goal & { known: Points })[] = [];
  private readonly allowance: Allowance;
  /** For each direction, the ideas from the most worth for its price to the least. */
  private readonly orders: number[][];

  /** More directions prune more, and take longer to prepare and to test. */
  constructor(
    private readonly plan: Plan,
    directionCount: number,
    private readonly budget: Budget,
  ) {
    const { model, columns, sizes, prices } = plan;
    this.directions = gridOfDirections(columns, directionCount);
    this.weights = Float64Array.from(this.directions.flatMap(({ weights }) => [...weights]));
    for (let size = sizes.least; size <= sizes.most; size++) {
      const known = knownPoints(model, columns, new Packer(model, size), this.directions, budget);
      const targets = targetsOf(known, this.directions, columns, budget);
      this.goals.push({ shortBy: prices.place * (sizes.most - size), targets, known });
    }
    this.allowance = new Allowance(plan);
    const open = plan.steps.flat();
    this.orders = this.directions.map(({ worth }) => byWorthForPrice(open, worth, this.allowance.ideaPrices));
  }

  knownAt(size: number): Points {
    return this.goals[size - this.plan.sizes.least].known;
  }

  prunerFor(rest: Rest, leastRoom: Vector): Pruner {
    const { weights, goals, allowance, orders, budget } = this;
    const ideaCount = this.plan.model.ideas.length;
    budget.spend(10 * orders.length * orders[0].length);
    const isLeft = new Uint8Array(ideaCount);
    for (const idea of rest.ideas) isLeft[idea] = 1;
    const ceilings = this.directions.map(({ worth }, at) => {
      let bonuses = 0;
      for (const synergy of rest.synergies) bonuses += Math.max(0, worth[ideaCount + synergy]);
      const ideas = orders[at].filter((idea) => isLeft[idea]);
      return new Ceiling(ideas, worth, allowance.ideaPrices, bonuses);
    });
    return new Pruner({ weights, ceilings, goals, allowance, leastRoom: leastRoom.floats }, budget);
  }
}
