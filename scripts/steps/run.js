import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { ROOT } from "./root.js";

const QUIET_TOOLS = { NEXT_TELEMETRY_DISABLED: "1", CHECKPOINT_DISABLE: "1", PRISMA_HIDE_UPDATE_MESSAGE: "1" };

/** Runs a program in the project's folder, and tells whether it succeeded. */
export async function succeeds(command, args, { env, stdout = "inherit" } = {}) {
  const child = spawn(command, args, {
    cwd: ROOT,
    env: { ...process.env, ...QUIET_TOOLS, ...env },
    stdio: ["ignore", stdout, "inherit"],
  });
  const stop = () => {
    child.kill();
    process.exit(1);
  };
  process.once("SIGTERM", stop);
  const [code] = await once(child, "exit");
  process.off("SIGTERM", stop);
  return code === 0;
}

/** Runs a set-up step. Its output is progress, so it goes to standard error, and its failure ends the script. */
export async function run(command, args, options) {
  if (await succeeds(command, args, { stdout: process.stderr, ...options })) return;
  console.error(`This step failed: ${[command, ...args].join(" ")}`);
  process.exit(1);
}

/** The command and arguments that run a script from node_modules, on any system. */
export function tool(script, ...args) {
  return [process.execPath, [path.join(ROOT, "node_modules", script), ...args]];
}
