import type { ZodType } from "zod";

export interface JobContext {
  /** Aborts when the worker stops or loses the database. Throw then, and the job is run again as if it had not begun. */
  signal: AbortSignal;
  isLastAttempt: boolean;
}

export interface Task {
  name: string;
  /** Heavy tasks have workers of their own, so that a deadline or a mail never waits for a computation. */
  isHeavy: boolean;
  run(payload: unknown, context: JobContext): Promise<void>;
}

/** A job runs at least once, and again after a crash, so `run` must be safe to repeat. */
export function defineTask<Payload>(
  name: string,
  payload: ZodType<Payload>,
  run: (payload: Payload, context: JobContext) => Promise<void>,
  { isHeavy = false } = {},
): Task {
  return { name, isHeavy, run: async (given, context) => run(payload.parse(given), context) };
}
