import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { analyze, type Problem } from "@/engine";
import { rankShares } from "@/engine/rank-shares/rank-shares";
import type { RankShares } from "@/engine/rank-shares/types";

/** Criteria a, b, c… on a scale from 0 to 1, so that a score is its own value. */
function problemOf(scores: (number | string)[][], weights: string[] = []): Problem {
  const names = [..."abcdefghij"].slice(0, scores[0].length);
  return {
    criteria: names.map((id) => ({ id, min: 0, max: 1 })),
    weights,
    ideas: scores.map((row, i) => ({
      id: String(i + 1),
      scores: Object.fromEntries(names.map((id, k) => [id, row[k]])),
    })),
  };
}

/** A row for each idea and a column for each rank. */
function matrixOf({ ideas }: RankShares): number[][] {
  return ideas.map(({ from, shares }) => ideas.map((_, place) => shares[place + 1 - from] ?? 0));
}

function expectShares(result: RankShares, expected: number[][], tolerance = 1e-6) {
  const errors = matrixOf(result).flatMap((row, i) => row.map((share, place) => Math.abs(share - expected[i][place])));
  expect(errors).toHaveLength(expected.flat().length);
  expect(Math.max(...errors)).toBeLessThanOrEqual(tolerance);
}

/** Two ideas, of which the first leads on this share of the weights. */
const duel = (share: number) => [
  [share, 1 - share],
  [1 - share, share],
];

describe("exact shares, worked out on paper", () => {
  test.each([
    {
      name: "one criterion gives one order",
      problem: problemOf([[0.2], [0.9]]),
      expected: duel(0),
    },
    {
      // The values are a, 1 − a and 0.4. The third is second for a < 0.4 and for a > 0.6, and last between them.
      name: "two criteria divide a line",
      problem: problemOf([
        [1, 0],
        [0, 1],
        [0.4, 0.4],
      ]),
      expected: [
        [0.5, 0.1, 0.4],
        [0.5, 0.1, 0.4],
        [0, 0.8, 0.2],
      ],
    },
    {
      // The corner where a > 1/2 is the triangle at half scale.
      name: "three criteria divide a triangle",
      problem: problemOf([
        [1, 0, 0],
        [0.5, 0.5, 0.5],
      ]),
      expected: duel(1 / 4),
    },
    {
      // a = 1/2 meets a corner, and cuts the edge from a = 1 to a = 1/3 three quarters of the way along.
      name: "an order narrows the triangle",
      problem: problemOf(
        [
          [1, 0, 0],
          [0.5, 0.5, 0.5],
        ],
        ["a >= b >= c"],
      ),
      expected: duel(3 / 4),
    },
    {
      // The part with a > t has the area (1 − t)², so this is (0.75² − 0.5²) / (1 − 0.5²).
      name: "a set with four corners",
      problem: problemOf(
        [
          [1, 0, 0],
          [0.25, 0.25, 0.25],
        ],
        ["a <= 0.5"],
      ),
      expected: duel(5 / 12),
    },
    {
      name: "three lines through one point",
      problem: problemOf([
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ]),
      expected: Array(3).fill([1 / 3, 1 / 3, 1 / 3]),
    },
    {
      // The third is the mean of the others, so all three pairs swap on the same line.
      name: "lines that coincide",
      problem: problemOf([
        [1, 0, 0],
        [0, 1, 0],
        [0.5, 0.5, 0],
      ]),
      expected: [
        [0.5, 0, 0.5],
        [0.5, 0, 0.5],
        [0, 1, 0],
      ],
    },
    {
      // a runs evenly from 0 to 1/2.
      name: "an equation leaves a segment",
      problem: problemOf(
        [
          [1, 0, 0],
          [0.4, 0.4, 0.4],
        ],
        ["a = b"],
      ),
      expected: duel(1 / 5),
    },
    {
      name: "equal weights leave a point, where different scores can tie",
      problem: problemOf(
        [
          [0.1, 0.2, 0.3],
          [0.3, 0.3, 0],
          [1, 1, 1],
        ],
        ["a = b = c"],
      ),
      expected: [
        [0, 0.5, 0.5],
        [0, 0.5, 0.5],
        [1, 0, 0],
      ],
    },
    {
      name: "identical ideas share their ranks evenly",
      problem: problemOf([
        [1, 0],
        [1, 0],
        [0.75, 0.75],
      ]),
      expected: [
        [1 / 8, 1 / 2, 3 / 8],
        [1 / 8, 1 / 2, 3 / 8],
        [3 / 4, 0, 1 / 4],
      ],
    },
    {
      name: "a tie on the edge alone has no share",
      problem: problemOf([
        [1, 1, 0],
        [1, 0, 0],
      ]),
      expected: duel(1),
    },
    {
      // The first leads by 3a − b, times 1e-30.
      name: "differences too small for floats",
      problem: problemOf([
        [`0.5${"0".repeat(28)}3`, 0.5],
        [0.5, `0.5${"0".repeat(28)}1`],
      ]),
      expected: duel(3 / 4),
    },
    {
      name: "four criteria whose weights make a triangle",
      problem: problemOf(
        [
          [1, 0, 0, 0],
          [0.5, 0.5, 0.5, 0.5],
        ],
        ["c = d"],
      ),
      expected: duel(1 / 4),
    },
  ])("$name", ({ problem, expected }) => {
    const result = rankShares(problem);
    expect(result.sampling).toBeUndefined();
    expectShares(result, expected);
  });

  test("unrated ideas take no rank", () => {
    const unrated = { id: "x", scores: { a: null } };
    const problem = problemOf([[0.2], [0.9]]);
    expectShares(rankShares({ ...problem, ideas: [unrated, ...problem.ideas] }), duel(0));
    expect(rankShares({ ...problem, ideas: [unrated] }).ideas).toEqual([]);
  });
});

describe("sampled shares", () => {
  /** An idea worth a, against one that is always worth `level`. */
  const againstLevel = (criteria: number, level: number, weights?: string[]) =>
    problemOf([[1, ...Array(criteria - 1).fill(0)], Array(criteria).fill(level)], weights);

  // With n free weights, a > t on the share (1 − t)ⁿ⁻¹.
  test.each([
    { name: "four criteria", problem: againstLevel(4, 0.5), share: 1 / 8 },
    { name: "ten criteria", problem: againstLevel(10, 0.1), share: 0.9 ** 9 },
    // Any of the four may be the one above a half.
    { name: "an order", problem: againstLevel(4, 0.5, ["a >= b >= c >= d"]), share: 4 / 8 },
    {
      name: "a set that is no simplex",
      problem: againstLevel(4, 0.25, ["a <= 0.5"]),
      share: (27 / 64 - 1 / 8) / (7 / 8),
    },
    { name: "an equation", problem: againstLevel(5, 0.4, ["e = 0.2"]), share: 1 / 8 },
    { name: "a very thin set", problem: againstLevel(5, 0.4, ["0.2 <= e <= 0.200001"]), share: 1 / 8 },
  ])("are uniform with $name", ({ problem, share }) => {
    const result = rankShares(problem);
    expect(result.sampling).toEqual({ samples: 10_000, seed: 1 });
    // Four standard errors.
    expectShares(result, duel(share), 4 * Math.sqrt((share * (1 - share)) / 10_000));
  });

  test("follow from the seed", () => {
    const [first, again, other] = [7, 7, 8].map((seed) => rankShares(againstLevel(4, 0.3), { seed }).ideas);
    expect(again).toEqual(first);
    expect(other).not.toEqual(first);
  });
});

test("each idea's and each rank's shares add up to one, inside the rank intervals", async () => {
  const score = fc.constantFrom(0, "1/3", 0.5, "2/3", 1);
  const statements = fc.subarray(["a >= b", "b >= c", "a <= 0.6", "b = c", "c >= 0.1"]);
  const scores = fc
    .integer({ min: 3, max: 4 })
    .chain((length) =>
      fc.array(fc.array(score, { minLength: length, maxLength: length }), { minLength: 1, maxLength: 9 }),
    );
  await fc.assert(
    fc.asyncProperty(scores, statements, async (rows, weights) => {
      const problem = problemOf(rows, weights);
      const result = rankShares(problem);
      const matrix = matrixOf(result);
      (await analyze(problem, { only: "ranks" })).ideas.forEach(({ bestRank, worstRank }, i) => {
        const { from, shares } = result.ideas[i];
        expect(from).toBeGreaterThanOrEqual(bestRank!);
        expect(from + shares.length - 1).toBeLessThanOrEqual(worstRank!);
        expect(shares.reduce((sum, share) => sum + share)).toBeCloseTo(1, 4);
        expect(matrix.reduce((sum, row) => sum + row[i], 0)).toBeCloseTo(1, 4);
      });
    }),
    { seed: 4, numRuns: 80 },
  );
});

test("a large area keeps its result small by joining neighbouring ranks", () => {
  const result = rankShares(problemOf(Array.from({ length: 600 }, (_, i) => [`${i}/599`, `${599 - i}/599`])));
  expect(result).toMatchObject({ step: 3 });
  // The order turns right round at a = 1/2.
  expect(result.ideas[0]).toEqual({ from: 1, shares: [0.5, ...Array(198).fill(0), 0.5] });
});
