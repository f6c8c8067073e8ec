import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { getPool } from "@/platform/database/client";
import type { Expert } from "../../tests/support/crowd";

const SAVE_EVERY_MS = 2000;
const PEAK_SENDERS = 50;

export const failures: unknown[] = [];

/**
 * Every expert saves on a fixed schedule, whatever the replies do. A wait counts from when the save was due, so a
 * stalled server or sender cannot hide it.
 */
export async function saveOnSchedule(experts: Expert[], seconds: number) {
  const total = Math.floor((seconds * 1000) / SAVE_EVERY_MS) * experts.length;
  const waits: number[] = [];
  const saves: Promise<unknown>[] = [];
  const start = performance.now();
  for (let index = 0; index < total; index++) {
    const due = start + (index * SAVE_EVERY_MS) / experts.length;
    while (performance.now() < due) await sleep(due - performance.now());
    saves.push(
      experts[index % experts.length].save().then(
        () => waits.push(performance.now() - due),
        (error) => failures.push(error),
      ),
    );
  }
  await Promise.all(saves);
  const elapsed = Math.max(seconds, (performance.now() - start) / 1000);
  waits.sort((a, b) => a - b);
  const percentile = (share: number) => waits[Math.ceil(share * waits.length) - 1];
  return {
    savesPerSecond: waits.length / elapsed,
    p50Ms: percentile(0.5),
    p95Ms: percentile(0.95),
    p99Ms: percentile(0.99),
  };
}

/** Successes a second, when each sender sends again as soon as it has its reply. */
async function peakRate(senders: (() => Promise<unknown>)[], seconds: number) {
  let successes = 0;
  const start = performance.now();
  await Promise.all(
    senders.map(async (send) => {
      while (performance.now() < start + seconds * 1000) {
        await send().then(
          () => successes++,
          (error) => failures.push(error),
        );
      }
    }),
  );
  return successes / ((performance.now() - start) / 1000);
}

/** The baseline is one prepared insert a commit into a table with only a primary key, through an equal pool. */
export async function measurePeak(experts: Expert[], seconds: number) {
  const senders = experts.slice(0, PEAK_SENDERS);
  const peakSavesPerSecond = await peakRate(
    senders.map((expert) => () => expert.save()),
    seconds,
  );
  await getPool().query("CREATE TABLE bare (id uuid PRIMARY KEY, value smallint)");
  const insert = () =>
    getPool().query({ name: "bare", text: "INSERT INTO bare VALUES ($1, $2)", values: [randomUUID(), 4] });
  const bareInsertsPerSecond = await peakRate(
    senders.map(() => insert),
    seconds,
  );
  return { peakSavesPerSecond, bareInsertsPerSecond, peakToBare: peakSavesPerSecond / bareInsertsPerSecond };
}
