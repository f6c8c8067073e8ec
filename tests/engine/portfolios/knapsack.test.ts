import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { analyze } from "@/engine";
import { distinctRows, KNAPSACK_FOLDER, readKnapsack, scoreTotals } from "../../../bench/portfolios/knapsack-instances";
import { asSet } from "./made-up-inputs";

async function solve(name: string) {
  const { problem, expected } = readKnapsack(name);
  const result = await analyze(problem, { only: "portfolios", listPortfolios: true, timeLimitSeconds: Infinity });
  expect(result).toMatchObject({ exact: { portfolios: true }, morePortfolios: false, size: null });
  expect(result.portfolioCount).toBe(String(result.portfolios!.length));
  return { problem, expected, portfolios: result.portfolios! };
}

describe.skipIf(!fs.existsSync(KNAPSACK_FOLDER))("public knapsack instances in ../shared/data/knapsack", () => {
  test.each(["2KP50-11", "2KP50-50"])("vOptLib %s gives every published portfolio", async (name) => {
    const { expected, portfolios } = await solve(`voptlib-${name}`);
    expect(asSet(portfolios)).toEqual(asSet(expected.portfolios));
  });

  test.each(["2D-100_1", "3D-30_1", "3D-40_1", "3D-50_1", "4D-40_1"])(
    "mobkp %s gives the published totals",
    async (name) => {
      const { problem, expected, portfolios } = await solve(`mobkp-${name}`);
      expect(distinctRows(scoreTotals(problem, portfolios))).toEqual(distinctRows(expected.totals!));
    },
  );
});
