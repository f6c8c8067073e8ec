import { AppError } from "../app-error";
import { refusalMessages } from "../messages";

const REFUSAL_SQLSTATE = "AH001";

/** pg's own error, and the layers that Prisma wraps it in. */
interface DatabaseFailure {
  code?: string;
  message?: string;
  originalCode?: string;
  originalMessage?: string;
  cause?: DatabaseFailure;
  meta?: { driverAdapterError?: DatabaseFailure };
}

/** The error for the user when one of the database's triggers refused a change, else undefined. */
export function asRefusal(error: unknown): AppError | undefined {
  if (typeof error !== "object" || error === null) return undefined;
  const failure: DatabaseFailure = error;
  if ((failure.originalCode ?? failure.code) !== REFUSAL_SQLSTATE) {
    return asRefusal(failure.meta?.driverAdapterError ?? failure.cause);
  }
  const reason = (failure.originalMessage ?? failure.message) as keyof typeof refusalMessages;
  return new AppError("CONFLICT", refusalMessages[reason], { reason });
}
