import { initTRPC, type TRPCError } from "@trpc/server";
import { ZodError } from "zod";
import { AppError } from "../app-error";
import { asRefusal } from "../database/refusal";
import { log } from "../log";
import { errorMessages } from "../messages";
import { localeOf } from "../text/locale";
import { translator, type Translate } from "../text/translate";
import { describeIssue } from "./describe-issue";

export interface Context {
  headers: Headers;
}

interface Explanation {
  message: string;
  /** Messages by input path, to be shown beside the fields. */
  fields: Record<string, string>;
  reason?: string;
}

function explain(error: TRPCError, t: Translate): Explanation {
  if (error instanceof AppError) {
    const { field, values, reason } = error.details;
    const message = t(error.text, values);
    return { message, fields: field ? { [field]: message } : {}, reason };
  }
  // An unexpected error's own message may quote a query or a path.
  if (error.code === "INTERNAL_SERVER_ERROR") return { message: t(errorMessages.unexpected), fields: {} };
  if (!(error.cause instanceof ZodError)) return { message: error.message, fields: {} };

  const issues = error.cause.issues.map((issue) => [issue.path.join("."), describeIssue(issue, t)]);
  return { message: issues[0].join(": "), fields: Object.fromEntries(issues.toReversed()) };
}

const trpc = initTRPC.context<Context>().create({
  errorFormatter({ shape, error, ctx }) {
    const { message, fields, reason } = explain(error, translator(ctx ? localeOf(ctx.headers) : "en"));
    const { code, httpStatus } = shape.data;
    return { code: shape.code, message, data: { code, httpStatus, fields, reason } };
  },
});

export const router = trpc.router;

/** Checks nothing about the caller. Most procedures start from one that checks an account or a role. */
export const publicProcedure = trpc.procedure.use(async ({ next, path }) => {
  const result = await next();
  if (result.ok || result.error.code !== "INTERNAL_SERVER_ERROR") return result;
  const refusal = asRefusal(result.error);
  if (refusal) throw refusal;
  log.error({ err: result.error.cause, procedure: path }, "A procedure failed");
  return result;
});
