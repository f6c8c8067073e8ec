import { assessRobustness } from "@/engine/robustness/assess-robustness";
import type { ExpertRatings, Robustness } from "@/engine/robustness/types";
import type { AreaResult, Problem } from "@/engine/types";
import { defineThread } from "@/platform/threads/define-thread";

interface Request {
  problem: Problem;
  result: AreaResult;
  panel: ExpertRatings[];
  timeLimitSeconds: number;
}

export default defineThread<Request, Robustness, number>(({ problem, result, panel, timeLimitSeconds }, onProgress) =>
  assessRobustness(problem, result, panel, { timeLimitSeconds, onProgress }),
);
