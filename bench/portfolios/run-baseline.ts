import { spawnSync } from "node:child_process";
import path from "node:path";
import type { Problem } from "@/engine";
import { atCorners, buildModel } from "@/engine/portfolios/model";
import { readProblem } from "@/engine/problem/read-problem";
import { toWeights } from "@/engine/vectors";
import { buildWeightSet } from "@/engine/weights/weight-set";

export interface BaselineRun {
  /** Absent if the run was cut off. */
  answer?: { count: number; coreIndices: number[] };
  seconds: number;
  peakMegabytes: number;
}

/** Runs the plain programme in a process of its own, with a heap so large that collecting garbage is cheap. */
export function runBaseline(problem: Problem, cutOffSeconds: number): BaselineRun {
  const read = readProblem(problem);
  const corners = buildWeightSet(read.rows, read.criteria.length).corners.map(toWeights);
  const model = buildModel({ ...read, corners });
  const ideas = model.ideas.map(({ values }) => atCorners(model, values).map(Number));
  const script = path.join(import.meta.dirname, "baseline-process.ts");
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--max-old-space-size=8192", "--import", "tsx", script, String(cutOffSeconds)],
    { input: JSON.stringify({ ideas, size: read.rules.size }), encoding: "utf8" },
  );
  if (status !== 0) throw new Error(`The plain programme failed: ${stderr}`);
  return JSON.parse(stdout);
}
