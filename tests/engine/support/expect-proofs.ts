import { expect } from "vitest";
import { checkRankProof, rankAt, type AreaResult, type Problem } from "@/engine";

export function expectProofs(problem: Problem, result: AreaResult) {
  const ranksAt = rankAt(problem);
  const unproved = result.ideas.filter(
    (idea) => !idea.bestRankWeights || !idea.worstRankWeights || !checkRankProof(ranksAt, idea),
  );
  expect(unproved).toEqual([]);
}
