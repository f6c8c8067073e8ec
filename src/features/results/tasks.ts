import { z } from "zod";
import { defineTask } from "@/platform/jobs/define-task";
import { runPanelCheck } from "./robustness/run-panel-check";

export const resultTasks = [
  defineTask(
    "check-panel",
    z.object({ analysisId: z.string() }),
    ({ analysisId }, { signal }) => runPanelCheck(analysisId, signal),
    "checks",
  ),
];
