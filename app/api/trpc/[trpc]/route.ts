import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { appRouter } from "@/features/router";

function handle(request: Request): Promise<Response> {
  return fetchRequestHandler({
    endpoint: "/api/trpc",
    req: request,
    router: appRouter,
    allowBatching: false,
    createContext: () => ({ headers: request.headers }),
  });
}

export { handle as GET, handle as POST };
