import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";
import { ExpectedError } from "../expected-error";
import { prepareBinaries, type Binaries } from "./binaries";
import { handOver, isWithinReach, userFor } from "./system-user";

/** The embedded server's files. `home` holds `cluster/`, `password` and `server.log`. */
export interface Cluster {
  home: string;
  binaries: Binaries;
}

export const DATABASE_USER = "aihio";

export const clusterHome = (dataDir: string): string => path.join(dataDir, "postgres");

const INITDB_OPTIONS = [
  `--username=${DATABASE_USER}`,
  "--auth=scram-sha-256",
  "--encoding=UTF8",
  "--locale=C",
  "--locale-provider=builtin",
  "--builtin-locale=C.UTF-8",
];

const SERVER_SETTINGS = `
listen_addresses = '127.0.0.1'
unix_socket_directories = ''
timezone = 'UTC'
jit = off
# Plans made while a table was empty read far too much, until its statistics are renewed.
autovacuum_naptime = 5s
# Failed statements can quote people's data, and Aihio logs its own errors.
log_min_messages = log
log_min_error_statement = panic
log_checkpoints = off
`;

/** Runs a Postgres program. `options` is given the path by which that program can reach `home`. */
async function runProgram(
  { home, binaries }: Cluster,
  program: string,
  options: (home: string) => string[],
): Promise<{ succeeded: boolean; complaint: string }> {
  // Root may keep its data below a private folder. Handing Postgres its own folder, already open, leaves that private.
  const handle = isWithinReach(home, userFor(home)) ? undefined : fs.openSync(home, "r");
  try {
    const child = spawn(path.join(binaries.folder, program), options(handle ? "/proc/self/fd/3" : home), {
      ...userFor(home),
      cwd: binaries.folder,
      env: { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, LC_ALL: "C" } as never,
      // Ctrl-C must reach only Aihio, which stops Postgres last.
      detached: true,
      stdio: ["ignore", "ignore", "pipe", ...(handle ? [handle] : [])],
    });
    const [[code], complaint] = await Promise.all([once(child, "exit"), text(child.stderr!)]);
    return { succeeded: code === 0, complaint };
  } finally {
    if (handle) fs.closeSync(handle);
  }
}

// Made aside and moved into place, so that an interrupted first start leaves no half-made cluster.
async function createCluster({ home, binaries }: Cluster, isThrowaway: boolean): Promise<void> {
  const draft = fs.mkdtempSync(`${home}-new-`);
  try {
    fs.writeFileSync(path.join(draft, "password"), randomBytes(24).toString("hex"), { mode: 0o600 });
    handOver(draft);
    const { succeeded, complaint } = await runProgram({ home: draft, binaries }, "initdb", (at) => [
      ...INITDB_OPTIONS,
      ...(isThrowaway ? ["--no-sync"] : []),
      `--pwfile=${at}/password`,
      `--pgdata=${at}/cluster`,
    ]);
    if (!succeeded) throw new ExpectedError(`Could not create the database in ${home}:\n${complaint}`);
    fs.appendFileSync(path.join(draft, "cluster", "postgresql.conf"), SERVER_SETTINGS);
    if (!fs.existsSync(home)) fs.renameSync(draft, home);
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
}

function checkVersion({ home, binaries }: Cluster): void {
  const version = fs.readFileSync(path.join(home, "cluster", "PG_VERSION"), "utf8").trim();
  if (version === binaries.majorVersion) return;
  throw new ExpectedError(
    `The data in ${home} was written by Postgres ${version}, and this Aihio has Postgres ${binaries.majorVersion}. ` +
      "Nothing was changed. Run `aihio backup FILE` with the Aihio that wrote it, " +
      "then `aihio restore FILE` with this one and an empty AIHIO_DATA_DIR.",
  );
}

/** The cluster in a data folder, created on first use. */
export async function openCluster(dataDir: string, isThrowaway: boolean): Promise<Cluster> {
  try {
    fs.mkdirSync(dataDir, { recursive: true });
    const cluster = { home: clusterHome(dataDir), binaries: prepareBinaries(dataDir) };
    if (!fs.existsSync(cluster.home)) await createCluster(cluster, isThrowaway);
    checkVersion(cluster);
    handOver(cluster.home);
    // Postgres insists on this, and copying a folder can lose it.
    fs.chmodSync(path.join(cluster.home, "cluster"), 0o700);
    return cluster;
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    throw new ExpectedError(
      `Cannot use the data folder ${dataDir} (${error.message}). AIHIO_DATA_DIR chooses another.`,
    );
  }
}

/** What the server wrote in its lock file. The file outlives a killed server. */
export function readLockFile({ home }: Cluster): { pid: number; port: number } | undefined {
  try {
    const [pid, , , port] = fs.readFileSync(path.join(home, "cluster", "postmaster.pid"), "utf8").split("\n");
    return port ? { pid: Number(pid), port: Number(port) } : undefined;
  } catch {
    return undefined;
  }
}

// Postgres would take a killed server that nobody has reaped, or a stranger with its number, for a live one.
function removeMisleadingLockFile(cluster: Cluster): void {
  let status: string;
  try {
    status = fs.readFileSync(`/proc/${readLockFile(cluster)?.pid}/stat`, "utf8");
  } catch {
    return;
  }
  if (!/\(postgres\) [^Z]/.test(status))
    fs.rmSync(path.join(cluster.home, "cluster", "postmaster.pid"), { force: true });
}

/** Fails harmlessly if the server is already running, or if a killed one's processes have not all gone yet. */
export async function tryToStart(cluster: Cluster, port: number): Promise<void> {
  removeMisleadingLockFile(cluster);
  await runProgram(cluster, "pg_ctl", (at) => [
    "start",
    "-D",
    `${at}/cluster`,
    "-l",
    `${at}/server.log`,
    "-o",
    `-p ${port}`,
  ]);
}

export async function stopCluster(cluster: Cluster): Promise<void> {
  await runProgram(cluster, "pg_ctl", (at) => ["stop", "-D", `${at}/cluster`, "-m", "fast"]);
}
