import { setTimeout as sleep } from "node:timers/promises";
import { withConnection } from "@/platform/postgres/connect";

/** Asks until the answer is truthy, and returns it. */
export async function waitUntil<T>(what: string, check: () => T | Promise<T>, seconds = 120) {
  for (const deadline = Date.now() + seconds * 1000; Date.now() < deadline; await sleep(100)) {
    const outcome = await check();
    if (outcome) return outcome;
  }
  throw new Error(`Gave up waiting until ${what}.`);
}

/** Waits until no job is due or under way. */
export function waitForJobs(databaseUrl: string) {
  const due = "SELECT FROM graphile_worker.jobs WHERE run_at <= now()";
  return withConnection(databaseUrl, (client) =>
    waitUntil("the jobs are done", async () => (await client.query(due)).rowCount === 0),
  );
}
