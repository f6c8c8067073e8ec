import type { Budget } from "../../budget";
import type { Model } from "../model";
import type { PortfolioSet } from "../portfolio-set";
import { type Bucket, movesFrom } from "./buckets";
import { buildColumns } from "./columns";
import { countPaths } from "./count-paths";
import { type Layer, trimGraph } from "./graph";
import { LayerBuilder } from "./layer-builder";
import { listPaths } from "./list-paths";
import { NO_OPEN_RULES, rulesBySteps } from "./open-rules";
import { outlooksAfter } from "./outlook";
import { planSteps } from "./plan-steps";
import type { Sizes } from "./settle-ideas";

/** The non-dominated portfolios for one of the sizes that were searched. The set is empty if none is feasible. */
export type SetForSize = (size: number) => PortfolioSet;

/** A dynamic programme over the ideas that keeps the non-dominated partial portfolios. Throws LimitReached. */
export async function searchExactly(model: Model, sizes: Sizes, budget: Budget): Promise<SetForSize> {
  const columns = buildColumns(model, budget);
  const steps = planSteps(model, columns, sizes, budget);
  const rules = rulesBySteps(model, steps);
  const outlooks = outlooksAfter(steps, rules, columns);
  const builder = new LayerBuilder(columns, budget);
  const layers: Layer[] = [];
  let buckets: Bucket[] = [{ places: 0, open: NO_OPEN_RULES, start: 0, end: 1 }];

  for (const [at, step] of steps.entries()) {
    const leastPlaces = sizes.least - outlooks[at].ideasLeft;
    const targets = movesFrom(
      buckets,
      { step, rules: rules[at], columns, leastPlaces, mostPlaces: sizes.most },
      budget,
    );
    buckets = [];
    for (const { places, open, moves } of targets) {
      const start = builder.next.size;
      builder.addBucket(moves, outlooks[at]);
      if (builder.next.size > start) buckets.push({ places, open, start, end: builder.next.size });
      await budget.pause();
    }
    layers.push(builder.finishLayer(step.ideas));
    budget.progress((at + 1) / steps.length);
  }

  return (size) => {
    const nothing = columns.vector(columns.start.map(() => 0n));
    const moves = buckets
      .filter(({ places }) => places <= size)
      .map(({ start, end }) => ({ start, end, take: 0, gain: nothing }));
    builder.addBucket(moves, { ideasLeft: 0, leastRoom: nothing, mostRoom: nothing });
    const { next } = builder;
    const points = Array.from({ length: next.size }, (_, state) => next.exactRow(state, columns.valueColumns));
    const graph = trimGraph([...layers, builder.takeEdges([])], budget);
    const ideaCount = model.ideas.length;
    return {
      points,
      ...countPaths(graph, ideaCount, budget),
      list: (ends, most) => listPaths(graph, ideaCount, ends, most),
    };
  };
}
