import { z } from "zod";
import { db } from "@/platform/database/client";
import { LOCALES } from "@/platform/text/locale";
import { publicProcedure, router } from "@/platform/trpc/base";
import { createFirstAccount } from "./create-first-account";
import { endSignIn } from "./end-sign-in";
import { accountProcedure } from "./procedures";
import { newAccountInput, tokenInput } from "./schemas";
import { readSignInId } from "./sign-in-cookie";

export const accountsRouter = router({
  createFirst: publicProcedure
    .input(newAccountInput.extend({ token: tokenInput }))
    .mutation(({ input }) => createFirstAccount(input.token, input)),

  signOut: publicProcedure.mutation(async ({ ctx }) => endSignIn(await readSignInId(ctx.headers))),

  setLocale: accountProcedure.input(z.object({ locale: z.enum(LOCALES) })).mutation(async ({ ctx, input }) => {
    await db.account.update({ where: { id: ctx.account.id }, data: input });
  }),
});
