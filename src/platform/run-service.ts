import { format } from "node:util";
import { log } from "./log";

const STOP_LIMIT_MS = 30_000;

/** Libraries write to the console. Sent through the log, their lines become JSON and lose their secrets too. */
export function logConsoleOutput(): void {
  for (const [method, level] of [
    ["log", "info"],
    ["info", "info"],
    ["warn", "warn"],
    ["error", "error"],
  ] as const) {
    console[method] = (...parts: unknown[]) => {
      const words = parts.map((part) => (part instanceof Error ? part.message : part));
      log[level]({ err: parts.find((part) => part instanceof Error) }, format(...words));
    };
  }
}

/** Runs a command that lasts until a signal. `service` is to clean up and return once `stopRequested` resolves. */
export async function runService(service: (stopRequested: Promise<void>) => Promise<void>): Promise<void> {
  // The handlers stay, because under npm one Ctrl-C arrives twice.
  const stopRequested = new Promise<string>((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, resolve);
  }).then((signal) => {
    log.info({ signal }, "Stopping");
    setTimeout(() => {
      log.error("Could not stop cleanly in time");
      process.exit(1);
    }, STOP_LIMIT_MS).unref();
  });
  // The job queue lets the failures of its own bookkeeping escape when the database goes away.
  process.on("unhandledRejection", (error) => log.error({ err: error }, "Unhandled rejection"));

  try {
    await service(stopRequested);
    log.info("Stopped");
  } finally {
    // Next leaves timers running. The delay lets a failure be reported first.
    setTimeout(() => process.exit(), 10);
  }
}
