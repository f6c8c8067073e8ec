import { lcm } from "../fraction";
import { InputError } from "../input-error";
import { MAX_DENOMINATOR_DIGITS } from "../limits";
import type { ExactProblem } from "./read-problem";

/** Thousands of long, unrelated denominators would make every sum of scores too slow for any time limit to hold. */
export function checkCommonDenominator({ ideas }: ExactProblem): void {
  const limit = MAX_DENOMINATOR_DIGITS;
  const tooLarge = 10n ** BigInt(limit);
  let common = 1n;
  for (const denominator of new Set(ideas.flatMap(({ values }) => values.map(({ d }) => d)))) {
    common = lcm(common, denominator);
    if (common < tooLarge) continue;
    const reason = `The scores' common denominator is past the limit of ${limit.toLocaleString("en")} digits for portfolios. Give the scores as decimals.`;
    throw new InputError("denominator-too-long", ["ideas"], reason, { limit });
  }
}
