import { changeProcedure } from "@/features/studies/procedures";
import { router } from "@/platform/trpc/base";
import { createPublicLink, revokePublicLink } from "./public-link";

export const resultsRouter = router({
  createPublicLink: changeProcedure.mutation(({ ctx }) => ctx.change(createPublicLink)),
  revokePublicLink: changeProcedure.mutation(({ ctx }) => ctx.change(revokePublicLink)),
});
