import { z } from "zod";
import { defineTask } from "@/platform/jobs/define-task";
import { runAnalysis } from "./run-analysis";
import { runSweep } from "./sizes/run-sweep";

const payload = z.object({ analysisId: z.string() });

export const analysisTasks = [
  defineTask("run-analysis", payload, ({ analysisId }, { signal }) => runAnalysis(analysisId, signal), "analyses"),
  defineTask("sweep-sizes", payload, ({ analysisId }, { signal }) => runSweep(analysisId, signal), "checks"),
];
