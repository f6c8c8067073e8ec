import type { IncomingMessage } from "node:http";
import { nodeHTTPRequestHandler } from "@trpc/server/adapters/node-http";
import type { Handler } from "@/platform/http/listen";
import { readerHeaders } from "@/platform/http/reader-headers";
import { router } from "@/platform/trpc/base";
import { ratingsRouter } from "./router";

const PATH = "ratings.save";
const saveRouter = router({ ratings: { save: ratingsRouter.save } });

const createContext = ({ req }: { req: IncomingMessage }) => ({ headers: readerHeaders(req) });

/** Saving is the one hot path, and a Next route costs several times what the save does. The procedure is the same. */
export function withSaveRoute(app: Handler): Handler {
  return (req, res) =>
    req.url === `/api/trpc/${PATH}`
      ? nodeHTTPRequestHandler({ req, res, path: PATH, router: saveRouter, createContext, allowBatching: false })
      : app(req, res);
}
