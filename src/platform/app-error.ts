import { TRPCError, type TRPC_ERROR_CODE_KEY } from "@trpc/server";
import { errorMessages } from "./messages";
import { translator, type Message, type MessageValues } from "./text/translate";

interface Details {
  values?: MessageValues;
  /** The input that the message belongs beside, such as "criteria.2.name". */
  field?: string;
  /** A stable word for programs to act on, such as "round_closed". */
  reason?: string;
}

/** A failure that the user can understand. It is put into their language on its way out. */
export class AppError extends TRPCError {
  constructor(
    code: TRPC_ERROR_CODE_KEY,
    readonly text: Message,
    readonly details: Details = {},
  ) {
    super({ code, message: translator("en")(text, details.values) });
  }
}

/** Another study's record gets the same answer as one that does not exist. */
export function found<Value>(record: Value | null | undefined): Value {
  if (record === null || record === undefined) throw new AppError("NOT_FOUND", errorMessages.notFound);
  return record;
}
