import { notFound } from "next/navigation";
import { getScenarioView, type ScenarioView } from "@/features/analyses/get-scenario-view";
import type { CoordinatorAccess } from "@/features/studies/access";
import { orNotFound } from "@/features/studies/page-access";

/** The scenario that an address names, or by default the latest round's main one. */
export async function findScenario(
  access: CoordinatorAccess,
  id: string | string[] | undefined,
): Promise<ScenarioView> {
  return (await orNotFound(getScenarioView(access, id?.toString()))) ?? notFound();
}
