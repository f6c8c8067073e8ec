import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { db, disconnect, getPool } from "@/platform/database/client";
import { connect } from "@/platform/postgres/connect";
import { findLostSaves, signInCrowd, type Expert } from "../tests/support/crowd";
import { buildClosedStudy, buildCrowdStudy } from "../tests/support/crowd-study";
import { withExternalDatabase } from "../tests/support/external-database";
import type { Installation } from "../tests/support/installation";
import { waitUntil } from "../tests/support/waiting";
import { expect, serverTest as test } from "./support/server";

test.afterEach(disconnect);

// While the test holds this lock no analysis can finish, so one is under way at the kill however fast the engine is.
const HOLD_ANALYSES = `
  CREATE OR REPLACE FUNCTION wait_for_test() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN PERFORM pg_advisory_xact_lock(1); RETURN NEW; END $$;
  CREATE OR REPLACE TRIGGER wait_for_test BEFORE UPDATE ON "Analysis"
  FOR EACH ROW WHEN (NEW.status = 'done') EXECUTE FUNCTION wait_for_test();
  SELECT pg_advisory_lock(1)`;

async function lookInto(databaseUrl: string) {
  await disconnect();
  process.env.DATABASE_URL = databaseUrl;
}

/** Experts who keep saving and, like the rating page, send a save again until it is acknowledged. */
async function startSaving(aihio: Installation) {
  await lookInto(aihio.databaseUrl);
  const study = await buildCrowdStudy(6);
  const experts = await signInCrowd(aihio.url, study);
  let isStopping = false;

  async function keepSaving(expert: Expert) {
    while (!isStopping) {
      const rating = expert.nextRating();
      while (
        !isStopping &&
        !(await expert.save(rating).then(
          () => true,
          () => false,
        ))
      )
        await sleep(100);
      await sleep(20);
    }
  }
  const saving = Promise.all(experts.map(keepSaving));
  stopSaving = () => ((isStopping = true), saving);

  return {
    study,
    acknowledged: () => experts.flatMap((expert) => expert.acknowledged),
    async untilAllHaveSavedMore() {
      const goals = experts.map((expert) => expert.acknowledged.length + 3);
      await waitUntil("all have saved more", () =>
        experts.every((expert, index) => expert.acknowledged.length >= goals[index]),
      );
    },
  };
}

let stopSaving: () => unknown = () => {};
test.afterEach(() => stopSaving());

/** Runs `fault` while saves and an analysis are under way, and checks that neither suffers for it. */
async function survive(aihio: Installation, faults: Record<string, () => Promise<unknown>>) {
  const crowd = await startSaving(aihio);
  const closed = await buildClosedStudy(20);

  for (const [name, fault] of Object.entries(faults)) {
    await test.step(name, async () => {
      const holder = await connect(aihio.databaseUrl);
      await holder.query(HOLD_ANALYSES);
      const id = await closed.analyse(5);
      const is = (status: "running" | "done") => () => db.analysis.count({ where: { id, status } }).catch(() => 0);
      await waitUntil("the analysis is under way", is("running"));
      await crowd.untilAllHaveSavedMore();

      await fault();
      await holder.end();

      await crowd.untilAllHaveSavedMore();
      await waitUntil("the analysis is done", is("done"));
      await waitUntil(
        "its job is gone",
        async () =>
          (await getPool().query("SELECT FROM graphile_worker.jobs WHERE task_identifier = 'run-analysis'"))
            .rowCount === 0,
      );
      expect(await db.studyEvent.count({ where: { kind: "analysis_finished", data: { contains: id } } })).toBe(1);
      expect(await findLostSaves(crowd.study, crowd.acknowledged())).toEqual([]);
      expect((await fetch(`${aihio.url}/api/health`)).status).toBe(200);
    });
  }

  // A save that was sent again had no second effect: each expert has at most the one save that is still unanswered.
  await stopSaving();
  const stored = await db.ratingEvent.count({ where: { roundId: crowd.study.roundId } });
  expect(stored - crowd.acknowledged().length).toBeLessThanOrEqual(crowd.study.experts.length);
}

test("one machine survives SIGKILL", async ({ startAihio }) => {
  const aihio = await startAihio();
  await survive(aihio, {
    "of the web process, with its worker": () => aihio.stop("SIGKILL").then(() => aihio.start()),
    "of Postgres": async () => {
      const killed = aihio.postgresPid;
      process.kill(killed, "SIGKILL");
      await waitUntil("another Postgres runs", () => aihio.postgresPid && aihio.postgresPid !== killed);
    },
    "of both at once": async () => {
      const stopped = aihio.stop("SIGKILL");
      process.kill(aihio.postgresPid, "SIGKILL");
      await stopped;
      await aihio.start();
      await lookInto(aihio.databaseUrl);
    },
  });
});

test("a separate worker's analysis survives SIGKILL", async ({ startAihio }) => {
  await withExternalDatabase(async (DATABASE_URL) => {
    const aihio = await startAihio({ env: { DATABASE_URL }, args: ["--no-worker"] });
    let worker = aihio.run("worker");
    const replaceWorker = () => worker.stop("SIGKILL").then(() => (worker = aihio.run("worker")));
    await survive(aihio, { "of the worker": replaceWorker }).finally(() => Promise.all([worker.stop(), aihio.stop()]));
  });
});

test("a backup made during saves and an analysis restores on another server, which finishes the analysis", async ({
  startAihio,
}) => {
  const aihio = await startAihio({ args: ["--no-worker"] });
  const crowd = await startSaving(aihio);
  const id = await (await buildClosedStudy(20)).analyse(5);
  await crowd.untilAllHaveSavedMore();

  const savedBefore = crowd.acknowledged();
  const file = path.join(aihio.folder, "live.aihio");
  expect(await aihio.run("backup", file).ended).toBe(0);
  await crowd.untilAllHaveSavedMore();
  await stopSaving();

  await withExternalDatabase(async (DATABASE_URL) => {
    const other = await startAihio({ env: { DATABASE_URL } });
    const restore = other.run("restore", file);
    expect(await restore.ended, restore.stderr).toBe(0);
    await lookInto(DATABASE_URL);
    expect(await findLostSaves(crowd.study, savedBefore)).toEqual([]);
    await waitUntil("the analysis is done", () => db.analysis.count({ where: { id, status: "done" } }));
    await Promise.all([disconnect(), other.stop()]);
  });
});
