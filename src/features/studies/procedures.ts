import { z } from "zod";
import type { Role } from "@/platform/database/generated/enums";
import { idInput } from "@/platform/inputs";
import { publicProcedure } from "@/platform/trpc/base";
import { checkStudyAccess, EVERY_ROLE, OVERSEERS } from "./access";

function studyProcedure<Held extends Role>(roles: readonly Held[]) {
  return publicProcedure
    .input(z.object({ studyId: idInput }))
    .use(async ({ ctx, input, next }) =>
      next({ ctx: { access: await checkStudyAccess(ctx.headers, input.studyId, roles) } }),
    );
}

export const coordinatorProcedure = studyProcedure(["coordinator"]);
export const expertProcedure = studyProcedure(["expert"]);
export const overseerProcedure = studyProcedure(OVERSEERS);
export const memberProcedure = studyProcedure(EVERY_ROLE);
