import { randomInt } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type pg from "pg";
import { ExpectedError } from "../expected-error";
import { log } from "../log";
import { DATABASE_USER, openCluster, readLockFile, stopCluster, tryToStart, type Cluster } from "./cluster";
import { connect } from "./connect";

export interface PostgresServer {
  url: string;
  release(): Promise<void>;
}

/** Every process that uses the server shares this lock, so the last one to leave can tell that it is the last. */
const IN_USE = "hashtextextended('aihio: server in use', 0)";
const START_ATTEMPTS = 40;
const RETRY_MS = 500;

// Below the range from which systems give ports to outgoing connections, so it stays free across a restart.
const randomPort = () => randomInt(20_000, 32_000);

function urlOf({ home }: Cluster, port: number): string {
  const password = fs.readFileSync(path.join(home, "password"), "utf8");
  return `postgresql://${DATABASE_USER}:${password}@127.0.0.1:${port}/postgres?sslmode=disable`;
}

async function tryToJoin(cluster: Cluster): Promise<pg.Client | undefined> {
  const running = readLockFile(cluster);
  if (!running) return undefined;
  try {
    const client = await connect(urlOf(cluster, running.port));
    await client.query(`SELECT pg_advisory_lock_shared(${IN_USE})`);
    return client;
  } catch {
    return undefined;
  }
}

async function joinOrStart(cluster: Cluster, choosePort: () => number): Promise<pg.Client> {
  for (let attempt = 0; attempt < START_ATTEMPTS; attempt++) {
    const client =
      (await tryToJoin(cluster)) ?? (await tryToStart(cluster, choosePort()).then(() => tryToJoin(cluster)));
    if (client) return client;
    await sleep(RETRY_MS);
  }
  const serverLog = path.join(cluster.home, "server.log");
  const lastLines = fs.existsSync(serverLog) ? fs.readFileSync(serverLog, "utf8").split("\n").slice(-4).join("\n") : "";
  throw new ExpectedError(`The embedded Postgres did not start. Its log, ${serverLog}, ends:\n${lastLines}`);
}

/**
 * Starts the data folder's Postgres, or joins it if another command or a killed one left it running.
 * It is started again if it dies, and stops when its last user releases it.
 */
export async function startEmbeddedPostgres(dataDir: string, { isThrowaway = false } = {}): Promise<PostgresServer> {
  const cluster = await openCluster(dataDir, isThrowaway);
  let membership = joinOrStart(cluster, randomPort);
  const { port } = await membership;
  let isReleased = false;

  async function keepRunning(): Promise<void> {
    while (!isReleased) {
      try {
        const client = await membership;
        await new Promise((resolve) => client.once("end", resolve));
      } catch (error) {
        log.error({ err: error }, "Could not start Postgres again");
        await sleep(RETRY_MS);
      }
      if (isReleased) return;
      log.warn("Postgres has gone away. Starting it again.");
      membership = joinOrStart(cluster, () => port);
    }
  }
  void keepRunning();

  async function release(): Promise<void> {
    isReleased = true;
    const client = await membership.catch(() => undefined);
    const leave = `SELECT pg_advisory_unlock_shared(${IN_USE}), pg_try_advisory_lock(${IN_USE}) AS "wasLast"`;
    const answer = await client?.query<{ wasLast: boolean }>(leave).catch(() => undefined);
    if (answer?.rows[0].wasLast ?? true) await stopCluster(cluster);
    await client?.end();
  }

  return { url: urlOf(cluster, port), release };
}
