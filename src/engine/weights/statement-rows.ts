import { add, subtract } from "../fraction";
import { lowestTerms, opposite, toVector, type Vector } from "../vectors";
import type { Statement } from "./parse-statement";

/** A statement as rows with row · w ≤ 0. The weights add up to one, so a constant counts once for each of them. */
export function statementRows({ sums, relations }: Statement): Vector[] {
  const sides = sums.map(({ coefficients, constant }) => coefficients.map((factor) => add(factor, constant)));
  return relations.flatMap((relation, i) => {
    const excess = lowestTerms(toVector(sides[i].map((left, k) => subtract(left, sides[i + 1][k]))));
    if (relation === "=") return [excess, opposite(excess)];
    return [relation === "<=" ? excess : opposite(excess)];
  });
}
