import type { Problem } from "@/engine/types";

/** Ideas times criteria. Above this, every K can take far longer than the one K that people are waiting for. */
const MOST_SCORES_IN_ANALYSIS = 240;
/** Core indices for every K grow with the square of the number of ideas. */
const MOST_IDEAS = 300;

/** Where an area's core indices for every K are computed. */
export function whereSizesAreComputed({ ideas, criteria }: Problem): "analysis" | "sweep" | "nowhere" {
  if (ideas.length * criteria.length <= MOST_SCORES_IN_ANALYSIS) return "analysis";
  return ideas.length <= MOST_IDEAS ? "sweep" : "nowhere";
}
