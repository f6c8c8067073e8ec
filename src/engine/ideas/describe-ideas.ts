import { formatFraction, type Fraction } from "../fraction";
import type { ExactProblem } from "../problem/read-problem";
import type { RankEnd } from "../ranks/rank-finder";
import type { End } from "../ranks/rivals";
import type { FractionsByCriterion, IdeaDecisions, IdeaResult } from "../types";
import { toWeights, type Vector } from "../vectors";
import type { Dominance } from "./dominance";
import { maximin, minimaxRegret, valueRange } from "./value-rules";
import type { ValueTable } from "./value-table";

type Criteria = readonly { id: string }[];

const byCriterion = (criteria: Criteria, fractions: readonly Fraction[]): FractionsByCriterion =>
  Object.fromEntries(criteria.map(({ id }, k) => [id, formatFraction(fractions[k])]));

export const describeWeights = (criteria: Criteria, weights: Vector): FractionsByCriterion =>
  byCriterion(criteria, toWeights(weights));

function profileOfEachIdea({ profiles }: ValueTable): number[] {
  const profileOf: number[] = [];
  profiles.forEach(({ members }, profile) => members.forEach((idea) => (profileOf[idea] = profile)));
  return profileOf;
}

/** What is known of the ideas without any search. */
export function describeIdeas(
  { criteria, ideas }: ExactProblem,
  table: ValueTable,
  dominance: Dominance,
): IdeaResult[] {
  const profileOf = profileOfEachIdea(table);
  const ranges = table.profiles.map((_, profile) => valueRange(table, profile));
  return ideas.map(({ id, scores }, i) => {
    const dominatedBy: string[] = [];
    for (let other = 0; other < ideas.length; other++) {
      if (dominance.dominates(profileOf[other], profileOf[i])) dominatedBy.push(ideas[other].id);
    }
    return { id, scores: byCriterion(criteria, scores), valueRange: [...ranges[profileOf[i]]], dominatedBy };
  });
}

/** The rank fields of each idea. */
export function describeRanks(
  criteria: Criteria,
  table: ValueTable,
  ranks: Record<End, RankEnd>[],
): Partial<IdeaResult>[] {
  return profileOfEachIdea(table).map((profile) => {
    const { best, worst } = ranks[profile];
    return {
      bestRank: best.rank,
      ...(best.weights && { bestRankWeights: describeWeights(criteria, best.weights) }),
      worstRank: worst.rank,
      ...(worst.weights && { worstRankWeights: describeWeights(criteria, worst.weights) }),
    };
  });
}

export function decideByValue({ ideas }: ExactProblem, table: ValueTable): IdeaDecisions {
  const ids = (profiles: number[]): string[] =>
    profiles
      .flatMap((profile) => table.profiles[profile].members)
      .sort((a, b) => a - b)
      .map((idea) => ideas[idea].id);
  return { maximin: ids(maximin(table)), minimaxRegret: ids(minimaxRegret(table)) };
}

export function decideByRank(ideas: IdeaResult[]): Pick<IdeaDecisions, "minimin" | "minimax"> {
  function least(field: "bestRank" | "worstRank"): string[] {
    const top = Math.min(...ideas.map((idea) => idea[field] ?? Infinity));
    return ideas.filter((idea) => idea[field] === top).map(({ id }) => id);
  }
  return { minimin: least("bestRank"), minimax: least("worstRank") };
}
