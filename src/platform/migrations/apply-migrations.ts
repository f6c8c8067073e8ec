import type pg from "pg";
import { ExpectedError } from "../expected-error";
import type { Migration } from "./read-migrations";

export type AppliedMigration = Pick<Migration, "name" | "checksum">;

// Prisma's own table, so that `prisma migrate` agrees with this runner about what has been applied.
const CREATE_LEDGER = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

/** The number that Prisma locks too. */
const MIGRATION_LOCK = 72707369;

/** Makes every other process wait with its migrations until this connection ends. */
export async function lockMigrations(client: pg.Client): Promise<void> {
  await client.query("SELECT pg_advisory_lock($1)", [MIGRATION_LOCK]);
}

export async function listAppliedMigrations(client: pg.Client): Promise<AppliedMigration[]> {
  const ledger = await client.query("SELECT WHERE to_regclass('_prisma_migrations') IS NOT NULL");
  if (ledger.rowCount === 0) return [];
  const { rows } = await client.query<AppliedMigration>(`
    SELECT migration_name AS name, checksum FROM _prisma_migrations
    WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL ORDER BY migration_name`);
  return rows;
}

/** Refuses a database or a backup, named by `subject`, that has been through migrations unknown to this version. */
export function checkKnown(applied: AppliedMigration[], known: Migration[], subject: string): void {
  for (const { name, checksum } of applied) {
    const ours = known.find((migration) => migration.name === name);
    if (ours?.checksum === checksum) continue;
    throw new ExpectedError(
      ours
        ? `${subject} was made with another text of the migration ${name}. Use the Aihio that made it.`
        : `${subject} is newer than this Aihio: it has the migration ${JSON.stringify(name)}. Upgrade Aihio.`,
    );
  }
}

/** Runs one migration and records it, in the caller's transaction. */
export async function applyMigration(client: pg.Client, { name, checksum, sql }: Migration): Promise<void> {
  try {
    await client.query(CREATE_LEDGER);
    await client.query(sql);
  } catch (error) {
    throw new ExpectedError(`The migration ${name} failed and was undone: ${(error as Error).message}`);
  }
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES (gen_random_uuid(), $1, $2, clock_timestamp(), 1)`,
    [checksum, name],
  );
}

/** Applies the migrations that the database lacks, each in a transaction of its own. */
export async function applyMigrations(client: pg.Client, migrations: Migration[]): Promise<void> {
  await lockMigrations(client);
  const applied = await listAppliedMigrations(client);
  checkKnown(applied, migrations, "The database");
  for (const migration of migrations) {
    if (applied.some(({ name }) => name === migration.name)) continue;
    await client.query("BEGIN");
    await applyMigration(client, migration);
    await client.query("COMMIT");
  }
}
