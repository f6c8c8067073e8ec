import type { ServerResponse } from "node:http";

/** A request turned away before it reached the app. */
export interface Refusal {
  status: 400 | 403 | 413 | 429 | 500;
  message: string;
}

const TRPC_CODES = {
  400: ["BAD_REQUEST", -32600],
  403: ["FORBIDDEN", -32003],
  413: ["PAYLOAD_TOO_LARGE", -32013],
  429: ["TOO_MANY_REQUESTS", -32029],
  500: ["INTERNAL_SERVER_ERROR", -32603],
} as const;

/** Answers a procedure call in tRPC's own shape, so that the form that sent it can show the message. */
export function refuse(response: ServerResponse, { status, message }: Refusal): void {
  if (response.headersSent) return void response.destroy();
  const isProcedure = response.req.url?.startsWith("/api/trpc/");
  const [name, code] = TRPC_CODES[status];
  const error = { code, message, data: { code: name, httpStatus: status, fields: {} } };
  response.writeHead(status, { "content-type": isProcedure ? "application/json" : "text/plain; charset=utf-8" });
  response.end(isProcedure ? JSON.stringify({ error }) : `${message}\n`);
}
