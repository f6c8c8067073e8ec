import { router } from "@/platform/trpc/base";

import { accountsRouter } from "./accounts/router";
import { studiesRouter } from "./studies/router";

export const appRouter = router({
  accounts: accountsRouter,
  studies: studiesRouter,
});

export type AppRouter = typeof appRouter;
