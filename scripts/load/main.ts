// The load test, on a temporary installation on this machine. Its last line is the result as JSON.
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { z } from "zod";
import { db, disconnect } from "@/platform/database/client";
import { findLostSaves, signInCrowd } from "../../tests/support/crowd";
import { buildClosedStudy, buildCrowdStudy } from "../../tests/support/crowd-study";
import { Installation } from "../../tests/support/installation";
import { waitUntil } from "../../tests/support/waiting";
import { failures, measurePeak, saveOnSchedule } from "./measure";

const IDEAS = 300;

const count = (min: number, max: number, usual: number) => z.coerce.number().int().min(min).max(max).default(usual);
const { experts: expertCount, seconds } = z
  .object({ experts: count(1, 5000, 500), seconds: count(2, 600, 60) })
  .parse(parseArgs({ options: { experts: { type: "string" }, seconds: { type: "string" } } }).values);

const countAnalyses = (...statuses: ("queued" | "running")[]) =>
  db.analysis.count({ where: { status: { in: statuses } } });

/** Queues another analysis whenever one ends, and finds the share of the time for which one was running. */
async function whileAnalysing<Result>(work: () => Promise<Result>) {
  const { analyse } = await buildClosedStudy(IDEAS);
  await analyse(seconds * 2);
  await waitUntil("the analysis has started", async () => (await countAnalyses("queued")) === 0);

  let isWorking = true;
  const working = work().finally(() => (isWorking = false));
  const looks: number[] = [];
  while (isWorking) {
    looks.push(await countAnalyses("running"));
    if ((await countAnalyses("queued", "running")) === 0) await analyse(seconds * 2);
    await sleep(250);
  }
  await db.analysis.updateMany({ where: { status: { in: ["queued", "running"] } }, data: { status: "cancelled" } });
  return { ...(await working), analysisRunningShare: looks.filter(Boolean).length / looks.length };
}

async function measure(aihio: Installation) {
  process.env.DATABASE_URL = aihio.databaseUrl;
  const study = await buildCrowdStudy(expertCount);
  console.error(`Signing in ${expertCount} experts from one address…`);
  const experts = await signInCrowd(aihio.url, study);
  console.error(`Each saves every two seconds for ${seconds} s, while ${IDEAS} ideas are analysed…`);
  const scheduled = await whileAnalysing(() => saveOnSchedule(experts, seconds));
  console.error("Saving as fast as the replies come, then bare inserts…");
  const peak = await measurePeak(experts, seconds / 6);

  const acknowledged = experts.flatMap((expert) => expert.acknowledged);
  const lost = (await findLostSaves(study, acknowledged)).length;
  if (failures.length > 0) console.error("The first failure:", failures[0]);
  return {
    experts: expertCount,
    seconds,
    ...scheduled,
    acknowledged: acknowledged.length,
    lost,
    failed: failures.length,
    ...peak,
  };
}

const aihio = new Installation();
const result = await aihio
  .start()
  .then(measure)
  .finally(() => disconnect().finally(() => aihio.dispose()));
console.log(JSON.stringify(result, (_, value) => (typeof value === "number" ? Number(value.toFixed(3)) : value)));
process.exitCode = result.lost + result.failed === 0 ? 0 : 1;
