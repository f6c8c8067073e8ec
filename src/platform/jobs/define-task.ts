import type { ZodType } from "zod";

export interface JobContext {
  /** Aborts when the worker stops or loses the database. Throw then, and the job is run again as if it had not begun. */
  signal: AbortSignal;
  isLastAttempt: boolean;
}

/** Each lane has workers of its own, so a mail never waits for a computation, nor an analysis for a longer check. */
export type Lane = "light" | "analyses" | "checks";

export interface Task {
  name: string;
  lane: Lane;
  run(payload: unknown, context: JobContext): Promise<void>;
}

/** A job runs at least once, and again after a crash, so `run` must be safe to repeat. */
export function defineTask<Payload>(
  name: string,
  payload: ZodType<Payload>,
  run: (payload: Payload, context: JobContext) => Promise<void>,
  lane: Lane = "light",
): Task {
  return { name, lane, run: async (given, context) => run(payload.parse(given), context) };
}
