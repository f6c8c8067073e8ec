import { analyze } from "@/engine";
import type { AreaResult, Problem } from "@/engine/types";
import { defineThread } from "@/platform/threads/define-thread";

/** `work` is there if some sizes are estimates, and lets them be made again. */
export type Sweep = Pick<AreaResult, "bySize" | "work">;

export default defineThread<{ problem: Problem; timeLimitSeconds: number }, Sweep, number>(
  async ({ problem, timeLimitSeconds }, onProgress) => {
    const options = { only: "portfolios", everySize: true, timeLimitSeconds, onProgress } as const;
    const { bySize, work } = await analyze(problem, options);
    return { bySize, ...(work && { work }) };
  },
);
