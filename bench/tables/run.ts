import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { writeCsv } from "@/tables/write/write-csv";
import { writeXlsx } from "@/tables/write/write-xlsx";
import { printTable, roughly } from "../print-table";
import { makeTable, type BenchLayout } from "./make-table";

const SIZES = [50_000, 500_000];
const FILES: [BenchLayout, "csv" | "xlsx"][] = [
  ["ratings", "csv"],
  ["long", "csv"],
  ["grid", "csv"],
  ["ratings", "xlsx"],
];
const READ_ONCE = path.join(import.meta.dirname, "read-once.ts");

async function measure(
  file: string,
  layout: BenchLayout,
  ratings: number,
): Promise<{ seconds: number; megabytes: number }> {
  const table = makeTable(layout, ratings);
  fs.writeFileSync(file, file.endsWith(".xlsx") ? await writeXlsx([table]) : writeCsv(table));
  const run = JSON.parse(execFileSync(process.execPath, ["--import", "tsx", READ_ONCE, file], { encoding: "utf8" }));
  if (run.ratings !== ratings) throw new Error(`The ${layout} table gave ${run.ratings} ratings, not ${ratings}.`);
  return run;
}

/** Ten times the ratings should take at most about ten times the time and the memory. */
export async function benchTables(): Promise<void> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "aihio-bench-"));
  try {
    const rows = [];
    for (const [layout, format] of FILES) {
      const runs = [];
      for (const size of SIZES) runs.push(await measure(path.join(folder, `table.${format}`), layout, size));
      const [small, large] = runs;
      const shown = runs.map(({ seconds, megabytes }) => `${roughly(seconds)} s, ${Math.round(megabytes)} MB`);
      rows.push([
        `${layout}, ${format}`,
        ...shown,
        ...[large.seconds / small.seconds, large.megabytes / small.megabytes].map((ratio) => `${ratio.toFixed(1)}×`),
      ]);
    }
    const header = ["Table", ...SIZES.map((size) => `${size.toLocaleString("en")} ratings`), "Time", "Memory"];
    printTable("Reading tables: processor time and added peak memory", header, rows);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
