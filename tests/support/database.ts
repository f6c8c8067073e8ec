import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, inject } from "vitest";
import { disconnect } from "@/platform/database/client";
import { withConnection } from "@/platform/postgres/connect";

/** Makes a new database on the run's Postgres, and returns its address. */
export async function createTestDatabase({ isMigrated = true } = {}) {
  const response = await fetch(inject("postgresStarter"));
  const serverUrl = await response.text();
  if (!response.ok) throw new Error(serverUrl);
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  await withConnection(serverUrl, (client) =>
    client.query(`CREATE DATABASE ${name} TEMPLATE ${isMigrated ? "migrated" : "template0"}`),
  );
  return serverUrl.replace("/postgres?", `/${name}?`);
}

/** Points `db` at a new, migrated database. */
export async function switchToNewDatabase() {
  await disconnect();
  process.env.DATABASE_URL = await createTestDatabase();
}

/** Gives the tests of this file, or of this `describe`, a migrated database of their own as `db`. */
export function useTestDatabase() {
  beforeAll(switchToNewDatabase);
  afterAll(disconnect);
}
