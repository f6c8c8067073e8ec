import { router } from "@/platform/trpc/base";

import { studiesRouter } from "./studies/router";

export const appRouter = router({
  studies: studiesRouter,
});

export type AppRouter = typeof appRouter;
