import { runMigrations } from "graphile-worker";
import type pg from "pg";
import { queueLogger } from "../jobs/queue-logger";
import { withConnection } from "../postgres/connect";
import { applyMigrations } from "./apply-migrations";
import { readMigrations, type Migration } from "./read-migrations";

/** Aihio's own migrations, then the job queue's. `client` keeps other processes from migrating until it ends. */
export async function migrateConnected(client: pg.Client, url: string, migrations: Migration[]): Promise<void> {
  await applyMigrations(client, migrations);
  await runMigrations({ connectionString: url, logger: queueLogger });
}

/** Brings a database up to date. Safe to run from many processes at once. */
export async function migrate(url: string, migrations = readMigrations()): Promise<void> {
  await withConnection(url, (client) => migrateConnected(client, url, migrations));
}
