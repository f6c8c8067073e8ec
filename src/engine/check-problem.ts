import { describeWeights } from "./ideas/describe-ideas";
import { checkPortfolioRules } from "./portfolios/check-rules";
import { checkCommonDenominator } from "./problem/check-denominator";
import { readProblem, type ExactProblem } from "./problem/read-problem";
import type { FractionsByCriterion, Problem } from "./types";
import { buildWeightSet } from "./weights/weight-set";

/** Comes before any search, so that a slip in the rules is not reported only after the ranks have been found. */
export function checkForPortfolios(problem: ExactProblem): void {
  checkCommonDenominator(problem);
  checkPortfolioRules(problem);
}

/** Throws the InputError that `analyze` would, as far as that can be known without a search. */
export function checkProblem(problem: Problem): void {
  checkForPortfolios(readProblem(problem));
}

/** The exact corners of the set of feasible weights. Throws InputError. */
export function weightCorners({ criteria, weights }: Pick<Problem, "criteria" | "weights">): FractionsByCriterion[] {
  const { rows } = readProblem({ criteria, weights, ideas: [] });
  return buildWeightSet(rows, criteria.length).corners.map((corner) => describeWeights(criteria, corner));
}
