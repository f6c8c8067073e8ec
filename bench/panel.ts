import type { Problem } from "@/engine";
import { seededRandom } from "@/engine/portfolios/estimate/random";

/**
 * A made-up panel: an idea's level is N(4, 0.4), its scores are N(level, 0.55), and it has 13 to 19 raters, so each
 * score is a whole sum of ratings over their number. The criteria are in order, and K is a third of the ideas.
 */
export function makePanel(ideaCount: number, criterionCount: number, seed: number): Problem {
  const random = seededRandom(seed);
  const normal = (mean: number, deviation: number): number =>
    mean + deviation * Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const ids = Array.from({ length: criterionCount }, (_, k) => `c${k + 1}`);

  const ideas = Array.from({ length: ideaCount }, (_, i) => {
    const level = normal(4, 0.4);
    const raters = 13 + Math.floor(7 * random());
    const score = (): string => `${Math.round(Math.min(7, Math.max(1, normal(level, 0.55))) * raters)}/${raters}`;
    return { id: `${i + 1}`, scores: Object.fromEntries(ids.map((id) => [id, score()])) };
  });
  return {
    criteria: ids.map((id) => ({ id })),
    weights: criterionCount > 1 ? [ids.join(" >= ")] : [],
    ideas,
    portfolio: { size: Math.max(1, Math.round(ideaCount / 3)) },
  };
}
