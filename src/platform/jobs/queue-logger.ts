import { Logger } from "graphile-worker";
import { log } from "../log";

/** Hands a job back to the queue, which knows no other way than a failure. */
export class Interrupted extends Error {}

// The queue's extra fields hold whole jobs, whose payloads may be private, so only its messages are kept.
export const queueLogger = new Logger(() => (level: string, message, details) => {
  if (details?.error instanceof Interrupted) log.info(details.error.message);
  else if (level === "error") log.error(message);
  else if (level === "warning") log.warn(message);
  else log.debug(message);
});
