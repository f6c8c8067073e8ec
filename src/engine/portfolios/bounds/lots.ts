import type { Plan } from "../exact/plan";

/**
 * A share of the undecided ideas that the ceiling treats as a whole, with exactly one of its options taken. An option
 * lists parts: ideas, and synergies numbered after them.
 */
export interface Lot {
  options: number[][];
  /** The lot counts in a half's ceiling while that half has not decided this part. */
  untilPart: number;
  /** And not before it has decided this one. */
  fromPart?: number;
}

/** A larger cluster has too many options to list. */
export const MOST_IDEAS_IN_LOT = 8;

/**
 * An untouched cluster of linked ideas is one lot, so that the ceiling respects its rules. Once the search is inside
 * the cluster, or if it is large, each of its ideas and synergies is a lot that may be had on its own.
 */
export function lotsOf(plan: Plan): Lot[] {
  const alone = (part: number, fromPart?: number): Lot => ({ options: [[], [part]], untilPart: part, fromPart });
  const free = plan.steps.flat().filter((idea) => !plan.model.linked.has(idea));
  const linked = plan.clusters.flatMap((cluster) => {
    const parts = withSynergies(plan, cluster);
    if (cluster.length > MOST_IDEAS_IN_LOT) return parts.map((part) => alone(part));
    const whole = {
      options: allowedSubsets(plan, cluster).map((ideas) => withSynergies(plan, ideas)),
      untilPart: cluster[0],
    };
    return [whole, ...parts.map((part) => alone(part, cluster[0]))];
  });
  return [...free.map((idea) => alone(idea)), ...linked];
}

function allowedSubsets({ model, taken }: Plan, cluster: number[]): number[][] {
  const subsets = cluster.reduce<number[][]>((sets, idea) => [...sets, ...sets.map((set) => [...set, idea])], [[]]);
  return subsets.filter((ideas) => {
    const groups = ideas.flatMap((idea) => model.groupsOf[idea]);
    const isMet = (needed: number): boolean => taken.has(needed) || ideas.includes(needed);
    return new Set(groups).size === groups.length && ideas.every((idea) => model.needs[idea].every(isMet));
  });
}

function withSynergies({ model, synergies }: Plan, ideas: number[]): number[] {
  const chosen = new Set(ideas);
  const touched = new Set(ideas.flatMap((idea) => model.synergiesOf[idea]));
  const completed = [...touched].filter((synergy) => synergies.get(synergy)?.every((idea) => chosen.has(idea)));
  return [...ideas, ...completed.map((synergy) => model.ideas.length + synergy)];
}
