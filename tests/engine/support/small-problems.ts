import fc from "fast-check";
import type { AreaResult, Problem } from "@/engine";
import type { SmallProblem } from "./brute-force-ranks";

/** Scores are whole numbers of these parts, so that a nudge of one is too small for a double to show. */
const PARTS = 10n ** 20n;

const rowsOf = (entry: fc.Arbitrary<bigint>, length: number, minLength: number, maxLength: number) =>
  fc.array(fc.array(entry, { minLength: length, maxLength: length }), { minLength, maxLength, size: "max" });

const tiedScore = fc.bigInt(2n, 5n).map((score) => score * PARTS);
const nearlyTiedScore = fc.tuple(tiedScore, fc.bigInt(-1n, 1n)).map(([score, nudge]) => score + nudge);
const spreadScore = fc.noBias(fc.bigInt(100n, 700n)).map((score) => (score * PARTS) / 100n);
const tinyScore = fc.bigInt(0n, 9n).map((nudge) => 4n * PARTS + nudge);

/** Some statements come with their opposites, which makes them equations. */
export const statementsOf = (criterionCount: number, most: number) =>
  fc
    .tuple(rowsOf(fc.bigInt(-2n, 3n), criterionCount, 0, most), fc.nat(8))
    .map(([rows, i]) => (rows[i] ? [...rows, rows[i].map((entry) => -entry)] : rows));

export const smallProblems = (criterionCount: number, mostIdeas: number): fc.Arbitrary<SmallProblem> =>
  fc.record({
    criterionCount: fc.constant(criterionCount),
    scores: fc.oneof(
      ...[tiedScore, nearlyTiedScore, spreadScore, tinyScore].map((score) =>
        rowsOf(score, criterionCount, 1, mostIdeas),
      ),
    ),
    statements: statementsOf(criterionCount, 3),
  });

/** Every idea's scores have the same sum but for a nudge, so all rivals pass very near equal weights. */
export function nearlyEqualSums(criterionCount: number, ideaCount: number): fc.Arbitrary<SmallProblem> {
  const withMeanFour = ([nudge, ...steps]: bigint[]) => {
    const offsets = steps.map((step) => (step * PARTS) / 1000n);
    return [...offsets, nudge - offsets.reduce((a, b) => a + b)].map((offset) => 4n * PARTS + offset);
  };
  const rows = rowsOf(fc.noBias(fc.bigInt(-999n, 999n)), criterionCount, ideaCount, ideaCount);
  return rows.map((all) => ({ criterionCount, scores: all.map(withMeanFour), statements: [] }));
}

export function toProblem({ criterionCount, scores, statements }: SmallProblem): Problem {
  const term = (factor: bigint, k: number) => (factor < 0n ? `- ${-factor}*c${k}` : `+ ${factor}*c${k}`);
  return {
    criteria: Array.from({ length: criterionCount }, (_, k) => ({ id: `c${k}` })),
    weights: statements.map((row) => `${row.map(term).join(" ")} >= 0`),
    ideas: scores.map((row, i) => ({
      id: String(i),
      scores: Object.fromEntries(row.map((score, k) => [`c${k}`, `${score}/${PARTS}`])),
    })),
  };
}

export const ranksOf = ({ ideas }: AreaResult) =>
  ideas.map(({ dominatedBy, bestRank, worstRank }) => ({ dominatedBy, bestRank, worstRank }));
