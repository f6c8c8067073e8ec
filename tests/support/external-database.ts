import { randomUUID } from "node:crypto";
import { startThrowawayPostgres } from "@/platform/postgres/throwaway-postgres";
import { query } from "./query";

/**
 * An empty database as an IT department would hand it over: its owner is no superuser, and its clock is not in UTC.
 * It is on the server that AIHIO_TEST_POSTGRES names, or else on a throwaway one.
 */
export async function withExternalDatabase(work: (url: string, serverUrl: string) => Promise<void>) {
  const given = process.env.AIHIO_TEST_POSTGRES;
  const server = given ? { url: given, release: async () => {} } : await startThrowawayPostgres();
  const name = `aihio_${randomUUID().replaceAll("-", "")}`;
  try {
    await query(server.url, `CREATE ROLE ${name} LOGIN PASSWORD '${name}'`);
    await query(server.url, `CREATE DATABASE ${name} OWNER ${name} ENCODING UTF8 TEMPLATE template0`);
    await query(server.url, `ALTER DATABASE ${name} SET TimeZone = 'Europe/Helsinki'`);
    await work(Object.assign(new URL(server.url), { username: name, password: name, pathname: name }).href, server.url);
  } finally {
    await query(server.url, `DROP DATABASE IF EXISTS ${name} WITH (FORCE)`);
    await query(server.url, `DROP ROLE IF EXISTS ${name}`);
    await server.release();
  }
}
