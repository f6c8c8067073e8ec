import fs from "node:fs";
import path from "node:path";
import type { Problem } from "@/engine";

/** Other people's files, which are not part of this repository. */
export const KNAPSACK_FOLDER = path.resolve(import.meta.dirname, "../../../shared/data/knapsack");

export interface KnapsackInstance {
  problem: Problem;
  /** Either every non-dominated portfolio, or their distinct score totals. */
  expected: { portfolios?: string[][]; totals?: number[][] };
}

export function readKnapsack(name: string): KnapsackInstance {
  const read = (ending: string) => JSON.parse(fs.readFileSync(path.join(KNAPSACK_FOLDER, name + ending), "utf8"));
  return { problem: read(".json"), expected: read(".expected.json") };
}

export const distinctRows = (rows: (string | number)[][]): string[] => [...new Set(rows.map(String))].sort();

export function scoreTotals({ criteria, ideas }: Problem, portfolios: string[][]): number[][] {
  const scoresOf = new Map(ideas.map(({ id, scores }) => [id, scores]));
  return portfolios.map((ids) =>
    criteria.map((criterion) => ids.reduce((total, id) => total + Number(scoresOf.get(id)![criterion.id]), 0)),
  );
}
