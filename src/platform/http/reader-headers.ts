import type { IncomingMessage } from "node:http";

/** The headers that say who is asking and in what language, in the form that the app's own code reads. */
export function readerHeaders({ headers }: IncomingMessage): Headers {
  return new Headers({ cookie: headers.cookie ?? "", "accept-language": headers["accept-language"] ?? "" });
}
