import { z } from "zod";
import { accountProcedure } from "@/features/accounts/procedures";
import { router } from "@/platform/trpc/base";
import { changeStudy } from "./change-study";
import { createStudy } from "./create-study";
import { LIMITS } from "./limits";
import { coordinatorProcedure } from "./procedures";
import { criterionInput, studyInput } from "./schemas";
import { setCriteria } from "./set-criteria";

export const studiesRouter = router({
  create: accountProcedure
    .input(studyInput)
    .output(z.object({ studyId: z.string() }))
    .mutation(({ ctx, input }) => createStudy(ctx.account, input)),

  setCriteria: coordinatorProcedure
    .input(z.object({ criteria: z.array(criterionInput).min(1).max(LIMITS.criteria) }))
    .mutation(({ ctx, input }) => changeStudy(ctx.access, (change) => setCriteria(change, input.criteria))),
});
