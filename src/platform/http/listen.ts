import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import { ExpectedError } from "../expected-error";
import { answerHealth } from "./health";

export type Handler = (request: http.IncomingMessage, response: http.ServerResponse) => Promise<void>;

export interface Listener {
  port: number;
  /** Until this is called, the health check fails and other requests wait. */
  serve(handler: Handler): void;
  /** Takes no more requests, and lets those under way finish. */
  close(): Promise<void>;
}

const DRAIN_MS = 10_000;
/** Longer than proxies keep an idle connection, so that they never send on one that is just closing. */
const KEEP_ALIVE_MS = 130_000;

function explainListenError(error: NodeJS.ErrnoException, host: string, port: number): ExpectedError {
  if (error.code === "EADDRINUSE") {
    return new ExpectedError(`Port ${port} is already in use on ${host}. Stop what uses it, or set PORT to another.`);
  }
  return new ExpectedError(`Cannot listen on port ${port} of ${host} (${error.code}). Check PORT and AIHIO_HOST.`);
}

/** Takes the port at once, so that a busy one is reported before anything else has started. */
export async function listen(host: string, port: number): Promise<Listener> {
  let isServing = false;
  let setHandler: (handler: Handler) => void;
  const ready = new Promise<Handler>((resolve) => (setHandler = resolve));

  const server = http.createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
    if (!server.listening) response.setHeader("connection", "close");
    if (request.url?.split("?")[0] === "/api/health") void answerHealth(response, isServing);
    else void ready.then((handler) => handler(request, response));
  });
  await once(server.listen({ host, port, backlog: 2048 }), "listening").catch((error: NodeJS.ErrnoException) => {
    throw explainListenError(error, host, port);
  });

  return {
    port: (server.address() as AddressInfo).port,
    serve(handler) {
      isServing = true;
      setHandler(handler);
    },
    async close() {
      const patience = isServing ? DRAIN_MS : 0;
      isServing = false;
      // Node closes only the connections that are idle right now, and not those that become so.
      const sweeper = setInterval(() => server.closeIdleConnections(), 50);
      await new Promise((resolve) => {
        server.close(resolve);
        setTimeout(resolve, patience).unref();
      });
      clearInterval(sweeper);
      server.closeAllConnections();
    },
  };
}
