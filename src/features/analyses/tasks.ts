import { z } from "zod";
import { defineTask } from "@/platform/jobs/define-task";
import { runAnalysis } from "./run-analysis";

export const analysisTasks = [
  defineTask(
    "run-analysis",
    z.object({ analysisId: z.string() }),
    ({ analysisId }, { signal }) => runAnalysis(analysisId, signal),
    { isHeavy: true },
  ),
];
