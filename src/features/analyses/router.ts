import { z } from "zod";
import { changeStudy } from "@/features/studies/change-study";
import { coordinatorProcedure } from "@/features/studies/procedures";
import { idInput } from "@/platform/inputs";
import { router } from "@/platform/trpc/base";
import { cancelScenario, deleteScenario, rerunScenario } from "./control-scenario";
import { publishScenario } from "./publish-scenario";

const scenarioProcedure = coordinatorProcedure.input(z.object({ scenarioId: idInput }));

export const analysesRouter = router({
  cancel: scenarioProcedure.mutation(({ ctx, input }) =>
    changeStudy(ctx.access, (change) => cancelScenario(change, input.scenarioId)),
  ),
  rerun: scenarioProcedure.mutation(({ ctx, input }) =>
    changeStudy(ctx.access, (change) => rerunScenario(change, input.scenarioId)),
  ),
  deleteScenario: scenarioProcedure.mutation(({ ctx, input }) =>
    changeStudy(ctx.access, (change) => deleteScenario(change, input.scenarioId)),
  ),
  publish: scenarioProcedure.output(z.object({ fingerprint: z.string() })).mutation(async ({ ctx, input }) => ({
    fingerprint: await changeStudy(ctx.access, (change) => publishScenario(change, input.scenarioId)),
  })),
});
