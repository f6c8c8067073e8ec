import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import type { TestProject } from "vitest/node";
import { bundle } from "../../scripts/steps/bundle.js";

declare module "vitest" {
  interface ProvidedContext {
    postgresStarter: string;
  }
}

async function startPostgres() {
  const { startThrowawayPostgres } = await import("@/platform/postgres/throwaway-postgres");
  const { withConnection } = await import("@/platform/postgres/connect");
  const { migrate } = await import("@/platform/migrations/migrate");
  const server = await startThrowawayPostgres();
  await withConnection(server.url, async (client) => {
    // Tests of durability start servers of their own.
    for (const sql of ["ALTER SYSTEM SET fsync = off", "SELECT pg_reload_conf()", "CREATE DATABASE migrated"]) {
      await client.query(sql);
    }
  });
  await migrate(server.url.replace("/postgres?", "/migrated?"));
  return server;
}

// Tests run in other processes. They ask for the run's one Postgres here, so a run that needs none starts none.
export default async function setUp(project: TestProject) {
  await bundle();
  let postgres: ReturnType<typeof startPostgres> | undefined;
  const starter = http.createServer((_request, response) => {
    (postgres ??= startPostgres()).then(
      ({ url }) => response.end(url),
      (error) => response.writeHead(500).end(String(error)),
    );
  });
  await once(starter.listen(0, "127.0.0.1"), "listening");
  project.provide("postgresStarter", `http://127.0.0.1:${(starter.address() as AddressInfo).port}`);

  return async () => {
    starter.close();
    await (await postgres)?.release();
  };
}
