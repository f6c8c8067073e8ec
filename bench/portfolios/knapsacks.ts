import assert from "node:assert/strict";
import fs from "node:fs";
import { analyze } from "@/engine";
import { printTable, roughly } from "../print-table";
import { runCommand } from "../run-command";
import { distinctRows, KNAPSACK_FOLDER, readKnapsack, scoreTotals } from "./knapsack-instances";
import { timed } from "./timed";

/** The C++ solver mobkp, one run each on a similar machine. These are not measured here. */
const MOBKP_SECONDS = { "2D-100_1": 0.33, "3D-30_1": 0.07, "3D-40_1": 0.66, "3D-50_1": 6.4, "4D-40_1": 2.9 };
const RUNS = 5;

export async function benchKnapsacks(): Promise<void> {
  if (!fs.existsSync(KNAPSACK_FOLDER)) {
    console.log(`Knapsack instances skipped: there is no ${KNAPSACK_FOLDER}.\n`);
    return;
  }
  const rows = [];
  for (const [name, mobkpSeconds] of Object.entries(MOBKP_SECONDS)) {
    const { problem, expected } = readKnapsack(`mobkp-${name}`);
    const command = runCommand(problem, ["--only", "portfolios", "--list-portfolios"]);
    assert.deepEqual(distinctRows(scoreTotals(problem, command.result.portfolios!)), distinctRows(expected.totals!));
    const times = [];
    for (let run = 0; run < RUNS; run++)
      times.push((await timed(() => analyze(problem, { only: "portfolios" }))).seconds);
    const median = times.sort((a, b) => a - b)[RUNS >> 1];
    const figures = [median, mobkpSeconds, mobkpSeconds / median, command.seconds, command.peakMegabytes];
    rows.push([name, command.result.portfolioCount!, ...figures.map(roughly)]);
  }
  const header = ["Instance", "Portfolios", "Engine (s)", "mobkp (s)", "Ratio", "Whole process (s)", "Peak (MB)"];
  printTable("Multi-objective knapsacks", header, rows);
}
