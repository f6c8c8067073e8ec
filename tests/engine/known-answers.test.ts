import { expect, test } from "vitest";
import { analyze, type Problem } from "@/engine";
import cases from "../fixtures/cases.json";
import { expectProofs } from "./support/expect-proofs";

const sorted = (portfolios: string[][] = []) => portfolios.map((ids) => ids.toSorted().join()).sort();

test.each(cases)("$name", async ({ problem, expected: { portfolios, ...expected } }) => {
  const result = await analyze(problem as Problem, { listPortfolios: true });
  expect(result).toMatchObject({ ...expected, exact: { ranks: true, portfolios: true } });
  expect(sorted(result.portfolios)).toEqual(sorted(portfolios));
  expectProofs(problem as Problem, result);
});
