import { createTRPCClient, httpLink } from "@trpc/client";
import type { AppRouter } from "./router";

/** The browser's way to change things. Pages read through the operations themselves, on the server. */
export const api = createTRPCClient<AppRouter>({ links: [httpLink({ url: "/api/trpc" })] });
