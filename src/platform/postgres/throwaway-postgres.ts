import { spawn } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { startEmbeddedPostgres, type PostgresServer } from "./embedded-postgres";

// Its input ends when this process does, even by SIGKILL. Nobody would ever come back for that server.
const CLEAN_UP_AFTER_US = `read _; kill -QUIT "$(head -n 1 "$0/postgres/cluster/postmaster.pid")"; sleep 2; rm -rf "$0"`;

/** A server in a temporary folder, which is deleted on release. */
export async function startThrowawayPostgres(): Promise<PostgresServer & { dataDir: string }> {
  const dataDir = fs.mkdtempSync(path.join(os.tmpdir(), "aihio-"));
  fs.chmodSync(dataDir, 0o711);
  const cleaner = spawn("sh", ["-c", CLEAN_UP_AFTER_US, dataDir], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  cleaner.on("error", () => {}).unref();
  const server = await startEmbeddedPostgres(dataDir, { isThrowaway: true });
  return {
    dataDir,
    url: server.url,
    async release() {
      await server.release();
      fs.rmSync(dataDir, { recursive: true, force: true });
      cleaner.kill();
    },
  };
}
