import { Logger } from "graphile-worker";
import { log } from "../log";

// The queue's extra fields hold whole jobs, whose payloads may be private, so only its messages are kept.
export const queueLogger = new Logger(() => (level: string, message) => {
  if (level === "error") log.error(message);
  else if (level === "warning") log.warn(message);
  else log.debug(message);
});
