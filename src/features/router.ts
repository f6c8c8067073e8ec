import { router } from "@/platform/trpc/base";

import { accountsRouter } from "./accounts/router";
import { ratingsRouter } from "./ratings/router";
import { studiesRouter } from "./studies/router";

export const appRouter = router({
  accounts: accountsRouter,
  ratings: ratingsRouter,
  studies: studiesRouter,
});

export type AppRouter = typeof appRouter;
