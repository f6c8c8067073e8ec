import { expect, test } from "vitest";
import { listAppliedMigrations } from "@/platform/migrations/apply-migrations";
import { migrate } from "@/platform/migrations/migrate";
import { readMigrations } from "@/platform/migrations/read-migrations";
import { withConnection } from "@/platform/postgres/connect";
import { createTestDatabase } from "../support/database";
import { query } from "../support/query";

const known = readMigrations();
const later = { name: "99990101000000_later", checksum: "0", sql: "CREATE TABLE later ()" };

test("processes that start together apply each migration once", async () => {
  const url = await createTestDatabase({ isMigrated: false });
  await Promise.all([migrate(url), migrate(url), migrate(url)]);
  expect(await withConnection(url, listAppliedMigrations)).toEqual(
    known.map(({ name, checksum }) => ({ name, checksum })),
  );
});

test("a migration that fails leaves nothing behind", async () => {
  const url = await createTestDatabase();
  const broken = { ...later, sql: `${later.sql}; SELECT 1 / 0` };
  await expect(migrate(url, [...known, broken])).rejects.toThrow("99990101000000_later failed and was undone");
  expect(await query(url, "SELECT to_regclass('later') AS found")).toEqual([{ found: null }]);
  await migrate(url, [...known, later]);
  expect(await query(url, "SELECT to_regclass('later') AS found")).toEqual([{ found: "later" }]);
});

test("a database that is newer than the app, or has another text of a migration, is refused", async () => {
  const url = await createTestDatabase();
  await migrate(url, [...known, later]);
  await expect(migrate(url)).rejects.toThrow("The database is newer than this Aihio");
  await expect(migrate(url, [...known, { ...later, checksum: "1" }])).rejects.toThrow("another text of the migration");
});
