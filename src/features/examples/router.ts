import { z } from "zod";
import { accountProcedure } from "@/features/accounts/procedures";
import { localeOf } from "@/platform/text/locale";
import { translator } from "@/platform/text/translate";
import { router } from "@/platform/trpc/base";
import { loadForestStudy } from "./load-forest-study";

export const examplesRouter = router({
  loadForest: accountProcedure
    .output(z.object({ studyId: z.string() }))
    .mutation(({ ctx }) => loadForestStudy(ctx.account, translator(localeOf(ctx.headers)))),
});
