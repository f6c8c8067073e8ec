import type { Budget } from "../../budget";
import type { Bounds, Rest } from "../bounds/bounds";
import { type Bucket, movesFrom } from "./buckets";
import type { Layer } from "./graph";
import { LayerBuilder } from "./layer-builder";
import { NO_OPEN_RULES, type StepRules } from "./open-rules";
import type { Outlook } from "./outlook";
import type { Plan } from "./plan";
import type { States } from "./states";

/** Pruning at every step would cost more than it saves. */
const STEPS_BETWEEN_PRUNINGS = 2;

interface Step {
  ideas: number[];
  rules: StepRules;
  outlook: Outlook;
}

/** A dynamic programme over some of the steps, which keeps the non-dominated partial portfolios. */
export class Half {
  readonly layers: Layer[] = [];
  buckets: Bucket[];
  private readonly builder: LayerBuilder;
  /** Includes the other half's steps. */
  private readonly rest: Rest;
  private readonly usablePlaces: number;

  constructor(
    private readonly plan: Plan,
    private readonly budget: Budget,
  ) {
    this.builder = new LayerBuilder(plan.columns, plan.root, budget);
    this.rest = { ideas: new Set(plan.steps.flat()), synergies: new Set(plan.synergies.keys()) };
    this.usablePlaces = Math.min(plan.places.least, this.rest.ideas.size);
    // The steps check the limits. Without any step, the root must fit by itself.
    const mayFit =
      plan.steps.length > 0 || plan.root.exact.slice(plan.columns.valueColumns).every((room) => room >= 0n);
    this.buckets = mayFit ? [{ places: 0, open: NO_OPEN_RULES, start: 0, end: 1 }] : [];
  }

  get states(): States {
    return this.builder.states;
  }

  get bytes(): number {
    return this.builder.bytes;
  }

  async advance({ ideas, rules, outlook }: Step, bounds: Bounds | undefined, bytesElsewhere: number): Promise<void> {
    const { plan, builder, rest, budget } = this;
    const { columns, places } = plan;
    for (const idea of ideas) rest.ideas.delete(idea);
    for (const synergy of rules.closing) rest.synergies.delete(synergy);
    const leastPlaces = this.usablePlaces - rest.ideas.size;
    const targets = movesFrom(this.buckets, { ideas, rules, columns, leastPlaces, mostPlaces: places.most }, budget);
    const pruner =
      this.layers.length % STEPS_BETWEEN_PRUNINGS === 0 ? bounds?.prunerFor(rest, outlook.leastRoom) : undefined;
    builder.bytesElsewhere = bytesElsewhere;
    this.buckets = [];
    for (const target of targets) {
      const { start, end } = builder.addBucket(target, outlook, pruner);
      if (end > start) this.buckets.push({ places: target.places, open: target.open, start, end });
      await budget.pause();
    }
    this.layers.push(builder.finishLayer(ideas));
  }
}
