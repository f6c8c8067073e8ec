import { runMigrations } from "graphile-worker";
import { queueLogger } from "../jobs/queue-logger";
import { withConnection } from "../postgres/connect";
import { applyMigrations } from "./apply-migrations";
import { readMigrations } from "./read-migrations";

/** Brings a database up to date: Aihio's own tables, then the job queue's. Safe to run from many processes at once. */
export async function migrate(url: string): Promise<void> {
  await withConnection(url, async (client) => {
    await applyMigrations(client, readMigrations());
    await runMigrations({ connectionString: url, logger: queueLogger });
  });
}
