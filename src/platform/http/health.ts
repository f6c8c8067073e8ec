import type { ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { getPool } from "../database/client";

const ANSWER_WITHIN_MS = 4000;

function isDatabaseUsable(): Promise<boolean> {
  const answered = getPool()
    .query("SELECT FROM _prisma_migrations LIMIT 1")
    .then(
      () => true,
      () => false,
    );
  return Promise.race([answered, sleep(ANSWER_WITHIN_MS, false, { ref: false })]);
}

export async function answerHealth(response: ServerResponse, isServing: boolean): Promise<void> {
  const isHealthy = isServing && (await isDatabaseUsable());
  response.writeHead(isHealthy ? 200 : 503, { "content-type": "application/json", "cache-control": "no-store" });
  response.end(JSON.stringify({ status: isHealthy ? "ok" : "unavailable" }));
}
