import type { Problem } from "@/engine/types";
import { changeStudy } from "@/features/studies/change-study";
import { db } from "@/platform/database/client";
import type { Prisma } from "@/platform/database/generated/client";
import { fromJson, toJson } from "@/platform/database/json";
import { log } from "@/platform/log";
import { runInThread } from "@/platform/threads/run-in-thread";
import { analysisDigest } from "./analysis-digest";
import type { AnalysisFault } from "./analysis-fault";
import type analysisThread from "./analysis.thread";
import { assumptionsInput } from "./schemas";

const REPORT_EVERY_MS = 500;
const ENGINE_FAILED: AnalysisFault = { code: "engine_failed", path: [], details: {}, reason: "The engine stopped." };

export const UNFINISHED: Prisma.AnalysisWhereInput = { status: { in: ["queued", "running"] } };

/** Stores the progress as it goes. Finding the analysis cancelled or deleted when doing so ends the thread. */
async function compute(analysisId: string, problem: Problem, timeLimitSeconds: number, workerStop?: AbortSignal) {
  const cancel = new AbortController();
  let progress = 0;
  const reporter = setInterval(() => {
    db.analysis.updateMany({ where: { id: analysisId, ...UNFINISHED }, data: { progress } }).then(
      ({ count }) => count === 0 && cancel.abort(),
      () => {}, // The next report tries again.
    );
  }, REPORT_EVERY_MS);
  try {
    const signal = AbortSignal.any([cancel.signal, ...(workerStop ? [workerStop] : [])]);
    const options = { signal, onProgress: (fraction: number) => (progress = fraction) };
    return await runInThread<typeof analysisThread>("analysis", { problem, timeLimitSeconds }, options);
  } catch (error) {
    if (workerStop?.aborted) throw error;
    if (cancel.signal.aborted) return undefined;
    log.error({ err: error, analysisId }, "The engine failed");
    return { fault: ENGINE_FAILED };
  } finally {
    clearInterval(reporter);
  }
}

/** Safe to run again after a crash, or twice at once: only the first result is kept. */
export async function runAnalysis(analysisId: string, workerStop?: AbortSignal): Promise<void> {
  const where = { id: analysisId, ...UNFINISHED };
  const analysis = await db.analysis.findFirst({ where, include: { scenario: true, area: true } });
  if (!analysis) return;
  const { scenarioId, areaId, input, participation } = analysis;
  await db.analysis.updateMany({ where, data: { status: "running" } });

  const { timeLimitSeconds } = assumptionsInput.parse(analysis.scenario.assumptions);
  const outcome = await compute(analysisId, fromJson<Problem>(input), timeLimitSeconds, workerStop);
  if (!outcome) return;
  if ("fault" in outcome) {
    await db.analysis.updateMany({ where, data: { status: "failed", error: toJson(outcome.fault) } });
    return;
  }
  await changeStudy({ studyId: analysis.area.studyId, memberId: null }, async ({ tx, record }) => {
    const { output, engineVersion, shares } = outcome;
    const { count } = await tx.analysis.updateMany({
      where,
      data: {
        status: "done",
        progress: 1,
        output: toJson(output),
        engineVersion,
        rankShares: toJson(shares),
        finishedAt: new Date(),
      },
    });
    if (count === 0) return;
    const digest = analysisDigest({ input, participation, output, engineVersion });
    await record("analysis_finished", { analysisId, scenarioId, areaId, digest });
  });
}
