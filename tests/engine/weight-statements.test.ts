import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError, parseStatement, quoteCriterion, weightCorners } from "@/engine";
import { isFeasible, subsets } from "./support/brute-force-ranks";
import { refusalOf } from "./support/refusal";
import { toProblem } from "./support/small-problems";

const cornersOf = (weights: string[], ids = ["a", "b", "c"]) =>
  weightCorners({ criteria: ids.map((id) => ({ id })), weights }).map((corner) => Object.values(corner).join(" "));

test.each([
  [[], ["1 0 0", "0 1 0", "0 0 1"]],
  [["a >= b >= c"], ["1 0 0", "1/2 1/2 0", "1/3 1/3 1/3"]],
  [["C ≤ B ≤ 'a'"], ["1 0 0", "1/2 1/2 0", "1/3 1/3 1/3"]],
  [["a = b = c"], ["1/3 1/3 1/3"]],
  [["a = 0.1 + 0.2", "b = 1/2*a"], ["3/10 3/20 11/20"]],
  [["a + a = b*4 - 2*c + c/0.5", "c <= 0"], ["2/3 1/3 0"]],
  [["a >= b", "b >= c", "c >= a"], ["1/3 1/3 1/3"]],
  [
    ["0.1 <= c <= 1/4", "a=b"],
    ["9/20 9/20 1/10", "3/8 3/8 1/4"],
  ],
])("%j has the corners %j", (weights, corners) => {
  expect(cornersOf(weights)).toEqual(corners);
});

test("sets with many corners have the number that theory gives", () => {
  const ids = [..."abcdefghij"];
  const cornerCount = (weights: string[]) => cornersOf(weights, ids).length;
  // Five of ten weights at the upper bound; three there and one in between; any proper subset at the double weight.
  expect(cornerCount(ids.map((id) => `0.05 <= ${id} <= 0.15`))).toBe(252);
  expect(cornerCount(ids.map((id) => `${id} <= 0.3`))).toBe(120 * 7);
  expect(cornerCount(subsets(ids, 2).map(([x, y]) => `${x}/2 <= ${y} <= 2*${x}`))).toBe(2 ** 10 - 2);
});

test.each([
  ["", "statement-syntax", "the statement ends"],
  ["a", "statement-syntax", "Expected >=, <= or ="],
  ["a > b", "statement-syntax", 'character 3: Expected >=, <= or =, but found ">". Write >= or <='],
  ["a >= 2b", "statement-syntax", "2*name"],
  ["a >= 0,5", "statement-syntax", "decimals with a point"],
  ['"a >= b', "statement-syntax", "never closed"],
  ["a*b >= 0.1", "statement-not-linear", "cannot multiply"],
  ["a/b >= 2", "statement-not-linear", "a >= 2*b"],
  ["a >= 1/0", "statement-number", "divided by zero"],
  ["a >= 1e999999999", "statement-number", "too long"],
  ["a >= 1e90*1e90*1e90*b", "statement-number", "200 digits"],
  ["constructor >= a", "statement-unknown-criterion", 'no criterion "constructor"'],
  ["a >= ".repeat(40) + "b", "statement-too-long", "30 comparisons"],
])("%j is refused", (statement, code, words) => {
  const refusal = refusalOf(() => cornersOf(["a >= 0", statement]));
  expect(refusal).toMatchObject({ code, path: ["weights", 1], message: expect.stringContaining(words) });
});

test("any name can be written in a statement", () => {
  const names = fc.string({ unit: fc.constantFrom(..."aä1e _-\"'“”\\>=*\n"), minLength: 1 });
  const property = fc.property(names, (name) => {
    const { sums } = parseStatement(`2*${quoteCriterion(name)} >= other`, ["other", name]);
    expect(sums[0].coefficients.map(({ n }) => n)).toEqual([0n, 2n]);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("any text gives corners or a clear error", () => {
  const pieces = [
    "a",
    "b",
    "c",
    "x",
    ">=",
    "<=",
    "=",
    "+",
    "-",
    "*",
    "/",
    " ",
    '"',
    "'",
    "0",
    "2",
    ".",
    "1e",
    "9".repeat(99),
  ];
  const sum = fc.array(fc.constantFrom("a", "b", "c", "2*a", "1/3", "0.5*c", "0"), { minLength: 1, maxLength: 3 });
  const texts = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.string({ unit: fc.constantFrom(...pieces) }),
    fc
      .tuple(sum, fc.constantFrom(...pieces), sum)
      .map(([left, sign, right]) => left.join("+") + sign + right.join("-")),
  );
  const outcomes = fc.sample(texts, { seed: 2, numRuns: 6_000 }).map((text) => {
    try {
      return cornersOf([text]).length > 0 ? "corners" : "nothing";
    } catch (error) {
      return error instanceof InputError && /^weights.*: \w.+\.$/s.test(error.message) ? "error" : String(error);
    }
  });
  expect(new Set(outcomes)).toEqual(new Set(["corners", "error"]));
});

test("a contradiction names the smallest conflict, not the first that no statement can be dropped from", () => {
  const refusal = refusalOf(() => cornersOf(["a >= 0.4", "b >= 0.4", "c >= 0.4", "a >= b", "c <= 0.3"]));
  expect(refusal).toMatchObject({ code: "contradictory-statements", details: { indices: [2, 4] } });
  expect(refusal.message).toContain('"c >= 0.4", "c <= 0.3"');
  expect(refusalOf(() => cornersOf(["a >= b", "a + b >= 1.5"])).details.indices).toEqual([1]);
});

test("the conflict is as small as brute force finds", () => {
  const row = fc.array(fc.noBias(fc.bigInt(-4n, 3n)), { minLength: 4, maxLength: 4 });
  const rows = fc.array(
    row.filter((entries) => entries.some((entry) => entry > 0n)),
    { minLength: 7, maxLength: 7 },
  );
  const conflicts = (statements: bigint[][]) => !isFeasible({ criterionCount: 4, scores: [], statements });
  const property = fc.property(rows.filter(conflicts), (statements) => {
    const problem = toProblem({ criterionCount: 4, scores: [], statements });
    const indices = refusalOf(() => weightCorners(problem)).details.indices as number[];
    expect(conflicts(indices.map((i) => statements[i]))).toBe(true);
    expect(subsets(statements, indices.length - 1).some(conflicts)).toBe(false);
  });
  fc.assert(property, { seed: 3, numRuns: 60 });
});
