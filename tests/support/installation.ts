import { spawn, type ChildProcess } from "node:child_process";
import { randomInt } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import os from "node:os";
import path from "node:path";
import { waitUntil } from "./waiting";

export const DEMO_PASSWORD = "made-up demo password";

const COMMAND = path.resolve(import.meta.dirname, "../../dist/aihio.js");
const OUR_SETTINGS = /^(AIHIO_|NEXTAUTH_|DATABASE_URL$|SMTP_URL$|PORT$|NODE_ENV$|NODE_OPTIONS$|FORCE_COLOR$)/;

/** A port that outgoing connections are never given, so that it is still free after a restart. */
export function findFreePort() {
  return waitUntil("a port is free", async () => {
    const port = randomInt(10_000, 20_000);
    const probe = net.createServer().listen(port, "127.0.0.1");
    const isFree = await once(probe, "listening").then(Boolean, () => false);
    await new Promise((resolve) => probe.close(resolve));
    return isFree ? port : 0;
  });
}

/** One run of the built `aihio` command, which sees none of the caller's own settings. */
export class AihioProcess {
  stdout = "";
  stderr = "";
  hasEnded = false;
  readonly child: ChildProcess;
  /** The exit status, or null after a signal that it did not handle. */
  readonly ended: Promise<number | null>;

  constructor(args: string[], settings: Record<string, string> = {}, command = COMMAND) {
    const inherited = Object.entries(process.env).filter(([name]) => !OUR_SETTINGS.test(name));
    const env = { ...Object.fromEntries(inherited), ...settings } as NodeJS.ProcessEnv;
    this.child = spawn(process.execPath, [command, ...args], { env, cwd: path.dirname(command) });
    this.child.stdout!.setEncoding("utf8").on("data", (text) => (this.stdout += text));
    this.child.stderr!.setEncoding("utf8").on("data", (text) => (this.stderr += text));
    const stopOnExit = () => this.child.kill();
    process.once("exit", stopOnExit);
    this.ended = once(this.child, "close").then(([status]) => {
      this.hasEnded = true;
      process.off("exit", stopOnExit);
      return status;
    });
  }

  waitForOutput(pattern: RegExp) {
    return waitUntil(`aihio prints ${pattern}`, () => {
      const match = pattern.exec(this.stdout + this.stderr);
      if (!match && this.hasEnded) throw new Error(`aihio ended early:\n${this.stdout}${this.stderr}`);
      return match;
    });
  }

  stop(signal: NodeJS.Signals = "SIGTERM") {
    this.child.kill(signal);
    return this.ended;
  }
}

export interface InstallationOptions {
  demo?: boolean;
  /** More settings, such as SMTP_URL. */
  env?: Record<string, string>;
  /** More flags for `aihio serve`. */
  args?: string[];
  /** Another copy of dist/aihio.js. */
  command?: string;
}

/** `aihio serve` on a port and in a data folder of its own. */
export class Installation {
  readonly folder = fs.mkdtempSync(path.join(os.tmpdir(), "aihio-test-"));
  readonly settings: Record<string, string>;
  server!: AihioProcess;
  url = "";

  constructor(private readonly options: InstallationOptions = {}) {
    this.settings = {
      AIHIO_DATA_DIR: path.join(this.folder, "data"),
      AIHIO_DEMO_PASSWORD: DEMO_PASSWORD,
      ...options.env,
    };
  }

  /** Also starts it again after `stop`, at the same address. */
  async start() {
    const { demo, args = [], command } = this.options;
    this.settings.PORT ??= String(await findFreePort());
    this.url = `http://127.0.0.1:${this.settings.PORT}`;
    this.server = new AihioProcess(["serve", ...(demo ? ["--demo"] : []), ...args], this.settings, command);
    await this.server.waitForOutput(/Its data is in[^]*\n\n/);
    return this;
  }

  stop(signal?: NodeJS.Signals) {
    return this.server.stop(signal);
  }

  async dispose() {
    await this.server?.stop();
    // A killed server leaves its Postgres running.
    if (this.postgresPid) {
      process.kill(this.postgresPid, "SIGINT");
      await waitUntil("Postgres has stopped", () => !this.postgresPid);
    }
    fs.rmSync(this.folder, { recursive: true, force: true });
  }

  /** Starts another command, such as `backup`, on the same data. */
  run(...args: string[]) {
    return new AihioProcess(args, { ...this.settings, AIHIO_DATA_DIR: this.dataDir }, this.options.command);
  }

  get setupLink() {
    return /http\S+\/setup\/\S+/.exec(this.server.stdout)![0];
  }

  get dataDir() {
    const throwaway = /Its data is in (.+) \(deleted/.exec(this.server?.stdout ?? "");
    return throwaway?.[1] ?? this.settings.AIHIO_DATA_DIR;
  }

  get postgresPid() {
    return Number(this.lockFile[0]);
  }

  get databaseUrl() {
    if (this.settings.DATABASE_URL && !this.options.demo) return this.settings.DATABASE_URL;
    const password = fs.readFileSync(path.join(this.dataDir, "postgres/password"), "utf8");
    return `postgresql://aihio:${password}@127.0.0.1:${this.lockFile[3]}/postgres`;
  }

  private get lockFile() {
    try {
      return fs.readFileSync(path.join(this.dataDir, "postgres/cluster/postmaster.pid"), "utf8").split("\n");
    } catch {
      return [];
    }
  }
}
