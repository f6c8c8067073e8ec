import { publicProcedure } from "@/platform/trpc/base";
import { findCurrentAccount, notSignedIn } from "./current-account";

export const accountProcedure = publicProcedure.use(async ({ ctx, next }) => {
  const account = await findCurrentAccount(ctx.headers);
  if (!account) throw notSignedIn();
  return next({ ctx: { account } });
});
