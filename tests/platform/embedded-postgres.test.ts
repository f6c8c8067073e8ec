import fs from "node:fs";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { AihioProcess, findFreePort, Installation } from "../support/installation";
import { query } from "../support/query";
import { waitUntil } from "../support/waiting";

// The worker is the lightest command that keeps the database running. These tests share its data folder, in order.
const installation = new Installation();
afterAll(() => installation.dispose());

async function startWorker() {
  const worker = installation.run("worker");
  await worker.waitForOutput(/The worker is running/);
  return worker;
}

const readNote = () => query(installation.databaseUrl, "SELECT upper(text) AS text FROM note");

test("the server is private and durable, and stops when its last user does", async () => {
  const [first, second] = await Promise.all([startWorker(), startWorker()]);
  const url = installation.databaseUrl;
  const settings = "SELECT current_setting('listen_addresses') AS host, current_setting('fsync') AS fsync";
  expect(await query(url, settings)).toEqual([{ host: "127.0.0.1", fsync: "on" }]);
  await expect(query(url.replace(/:\w+@/, ":guess@"), "SELECT")).rejects.toThrow("password authentication failed");

  expect(await first.stop()).toBe(0);
  await query(url, "CREATE TABLE note AS SELECT 'ääni' AS text");
  expect(await second.stop("SIGINT")).toBe(0);
  await expect(query(url, "SELECT")).rejects.toThrow("ECONNREFUSED");
});

test("the server of a killed process is adopted, and a killed server is started again", async () => {
  await (await startWorker()).stop("SIGKILL");
  const orphan = installation.postgresPid;
  const worker = await startWorker();
  expect(installation.postgresPid).toBe(orphan);

  const url = installation.databaseUrl;
  process.kill(orphan, "SIGKILL");
  await waitUntil(
    "Postgres is back",
    () => installation.postgresPid !== orphan && query(url, "SELECT").catch(() => false),
  );
  expect(await readNote()).toEqual([{ text: "ÄÄNI" }]);
  expect(await worker.stop()).toBe(0);
  expect(installation.postgresPid).toBeFalsy();
});

test("a plain copy of the data folder works", async () => {
  const copy = path.join(installation.folder, "a copy");
  fs.cpSync(installation.dataDir, copy, { recursive: true });
  installation.settings.AIHIO_DATA_DIR = copy;
  const worker = await startWorker();
  expect(await readNote()).toEqual([{ text: "ÄÄNI" }]);
  expect(await worker.stop()).toBe(0);
});

test("a data folder of another major version is left alone, and the way across is named", async () => {
  fs.writeFileSync(path.join(installation.dataDir, "postgres/cluster/PG_VERSION"), "17\n");
  const worker = installation.run("worker");
  expect(await worker.ended).toBe(1);
  expect(worker.stderr).toMatch(/written by Postgres 17.*aihio backup.*aihio restore/);
});

test("an unreachable database is named without its password", async () => {
  const place = `127.0.0.1:${await findFreePort()}/aihio`;
  const worker = new AihioProcess(["worker"], { DATABASE_URL: `postgresql://aihio:hunter2@${place}` });
  expect(await worker.ended).toBe(1);
  expect(worker.stderr).toContain(`Cannot connect to the database postgresql://${place}`);
  expect(worker.stderr).not.toMatch(/hunter2|\n\s+at /);
});
