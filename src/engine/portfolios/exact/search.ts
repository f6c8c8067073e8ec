import type { Budget } from "../../budget";
import { Bounds } from "../bounds/bounds";
import { joinHalves } from "../join/join-halves";
import type { Model } from "../model";
import type { PortfolioSet } from "../portfolio-set";
import { countPaths } from "./count-paths";
import { trimGraph } from "./graph";
import { Half } from "./half";
import { listPaths } from "./list-paths";
import { rulesBySteps } from "./open-rules";
import { outlooksAfter } from "./outlook";
import { makePlan, type Plan } from "./plan";
import type { Sizes } from "./settle-ideas";

/** Bounds take time to prepare, so finer ones are made as a half grows to these numbers of states. */
export type BoundStages = readonly { states: number; directions: number }[];

const BOUND_STAGES: BoundStages = [
  { states: 800, directions: 45 },
  { states: 6000, directions: 190 },
];
/** With more corners than this the zones are too many to list. */
const MOST_CORNERS_FOR_BOUNDS = 4;
const PROGRESS_OF_HALVES = 0.6;

/**
 * The non-dominated portfolios for each of some sizes, which share the two halves of one search. A set is empty if
 * no portfolio is feasible. Throws LimitReached.
 */
export async function* searchExactly(
  model: Model,
  sizes: Sizes,
  budget: Budget,
  stages: BoundStages = BOUND_STAGES,
): AsyncGenerator<PortfolioSet, void> {
  const plan = makePlan(model, sizes, budget);
  const { first, second, bounds } = await growHalves(plan, stages, budget);
  const nothingKnown = { rows: new Float64Array(0), size: 0, width: model.corners.length };
  const progressOfJoin = (1 - PROGRESS_OF_HALVES) / (sizes.most - sizes.least + 1);

  for (let size = sizes.least; size <= sizes.most; size++) {
    const from = PROGRESS_OF_HALVES + progressOfJoin * (size - sizes.least);
    const pairs = await joinHalves(
      plan,
      [first, second],
      size - plan.taken.size,
      bounds?.knownAt(size) ?? nothingKnown,
      budget.part({ from, to: from + progressOfJoin }),
    );
    const graph = {
      ideaCount: model.ideas.length,
      taken: plan.taken,
      halves: [trimGraph(first.layers, pairs.firsts, budget), trimGraph(second.layers, pairs.seconds, budget)],
      pointStarts: [...pairs.pointStarts, pairs.size],
    };
    yield {
      points: pairs.pointStarts.map((pair) => pairs.exactValues(pair)),
      ...countPaths(graph, budget),
      list: (points, most) => listPaths(graph, points, most),
    };
  }
}

/**
 * Gives each step to the half that has fewer states. All steps go to the first half where the halves could not be
 * joined by their sizes alone: those that rules name, and every step under a resource limit.
 */
async function growHalves(
  plan: Plan,
  stages: BoundStages,
  budget: Budget,
): Promise<{ first: Half; second: Half; bounds?: Bounds }> {
  const { model, sizes, steps } = plan;
  const rules = rulesBySteps(plan);
  const outlooks = outlooksAfter(plan, rules);
  const [first, second] = [new Half(plan, budget), new Half(plan, budget)];
  const stagesLeft = model.corners.length <= MOST_CORNERS_FOR_BOUNDS ? [...stages] : [];
  let bounds: Bounds | undefined;

  for (const [at, ideas] of steps.entries()) {
    const mayGoSecond = model.limits.length === 0 && !model.linked.has(ideas[0]);
    const [half, other] = mayGoSecond && second.states.size < first.states.size ? [second, first] : [first, second];
    if (half.states.size >= stagesLeft[0]?.states * (sizes.most - sizes.least + 1))
      bounds = new Bounds(plan, stagesLeft.shift()!.directions, budget);
    await half.advance({ ideas, rules: rules[at], outlook: outlooks[at] }, bounds, other.bytes);
    budget.progress(PROGRESS_OF_HALVES * ((at + 1) / steps.length) ** 4);
  }
  return { first, second, bounds };
}
