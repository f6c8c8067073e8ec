import type { Budget } from "../../budget";
import type { Model } from "../model";
import { reachable } from "../resolve-rules";
import type { Columns } from "./columns";
import { settleIdeas, type Sizes } from "./settle-ideas";

/** One step of the search decides how many to take of some ideas that are interchangeable. */
export interface Step {
  ideas: number[];
  /** All of them must be taken. */
  forced: boolean;
}

/** The steps in the order of the search. Ideas that no non-dominated portfolio holds are left out. */
export function planSteps(model: Model, columns: Columns, sizes: Sizes, budget: Budget): Step[] {
  const { taken, dropped } = settleIdeas(model, columns, sizes, budget);
  const open = [...model.ideas.keys()].filter((idea) => !taken.has(idea) && !dropped.has(idea));
  const worth = columns.ideas.map(({ floats }) =>
    floats.reduce((sum, value, c) => sum + value / columns.magnitudes[c], 0),
  );
  const ordered = open.sort((a, b) => worth[b] - worth[a]);
  const linked = ordered.filter((idea) => model.linked.has(idea));
  const free = ordered.filter((idea) => !model.linked.has(idea));
  return [
    ...[...taken].map((idea) => ({ ideas: [idea], forced: true })),
    ...keepLinkedTogether(model, linked).map((idea) => ({ ideas: [idea], forced: false })),
    ...groupTwins(columns, free).map((ideas) => ({ ideas, forced: false })),
  ];
}

/** States are compared only if their open rules agree, so each rule should close soon after it opens. */
function keepLinkedTogether(model: Model, linked: number[]): number[] {
  const isOpen = new Set(linked);
  const neighbours = model.needs.map((needs, idea) => [...needs, ...model.neededBy[idea]]);
  for (const rule of [...model.groups, ...model.synergies.map(({ ideas }) => ideas)]) {
    const members = rule.filter((idea) => isOpen.has(idea));
    members.forEach((idea, at) => neighbours[idea].push(members[(at + 1) % members.length]));
  }
  const openNeighbours = neighbours.map((ideas) => ideas.filter((idea) => isOpen.has(idea)));
  const order = new Set<number>();
  for (const first of linked) {
    if (!order.has(first)) for (const idea of reachable([first], openNeighbours)) order.add(idea);
  }
  return [...order];
}

function groupTwins(columns: Columns, ideas: number[]): number[][] {
  const twins = new Map<string, number[]>();
  for (const idea of ideas) {
    const key = columns.ideas[idea].exact.join();
    if (!twins.get(key)?.push(idea)) twins.set(key, [idea]);
  }
  return [...twins.values()];
}
