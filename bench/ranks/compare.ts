import type { GLPK } from "glpk.js/node";
import { checkRankProof, rankAt, type AreaResult, type Problem } from "@/engine";
import { baselineRanks } from "./baseline";

export interface Comparison {
  /** The baseline's time for all ideas, scaled up from the sample. */
  seconds: number;
  agreed: number;
  cutOff: number;
  /** Answers that the solver called optimal, but that no weights give. */
  unattainable: number;
}

/** Evenly spaced from the best idea to the worst, since those in the middle are by far the hardest. */
function sample({ ideas }: AreaResult, count: number): number[] {
  const middle = (i: number): number => ideas[i].valueRange[0] + ideas[i].valueRange[1];
  const order = [...ideas.keys()].sort((a, b) => middle(b) - middle(a));
  return Array.from({ length: count }, (_, i) => order[Math.floor(((i + 0.5) * order.length) / count)]);
}

/** Runs the baseline on a sample of the ideas. Throws if it shows the engine's result to be wrong. */
export function compareWithBaseline(glpk: GLPK, panel: Problem, result: AreaResult, sampleSize: number): Comparison {
  const [solve, ranksAt] = [baselineRanks(glpk, panel), rankAt(panel)];
  const comparison = { seconds: 0, agreed: 0, cutOff: 0, unattainable: 0 };
  for (const i of sample(result, sampleSize)) {
    const idea = result.ideas[i];
    if (!result.exact.ranks || !checkRankProof(ranksAt, idea)) throw new Error(`Idea ${idea.id} has no valid proof.`);
    for (const end of ["best", "worst"] as const) {
      const start = performance.now();
      const { rank, isOptimal, isAttainable } = solve(i, end);
      comparison.seconds += ((performance.now() - start) / 1000) * (result.ideas.length / sampleSize);

      if (!isOptimal) comparison.cutOff++;
      else if (rank === idea[`${end}Rank`]) comparison.agreed++;
      else if (!isAttainable()) comparison.unattainable++;
      else throw new Error(`The ${end} rank of idea ${idea.id} is ${idea[`${end}Rank`]}, but glpk.js has ${rank}.`);
    }
  }
  return comparison;
}
