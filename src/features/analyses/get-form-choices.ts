import type { CoordinatorAccess } from "@/features/studies/access";
import { getStudy } from "@/features/studies/get-study";
import { listIdeas, resourcesOf } from "@/features/studies/list-ideas";
import type { NamedCriterion } from "./weight-statements";

export interface AreaChoices {
  id: string;
  name: string;
  ideas: { id: string; name: string }[];
  resources: string[];
}

/** What the assumptions form can refer to. */
export interface FormChoices {
  criteria: NamedCriterion[];
  hasEqualScales: boolean;
  areas: AreaChoices[];
}

export async function getFormChoices(access: CoordinatorAccess): Promise<FormChoices> {
  const [{ criteria, areas }, allIdeas] = await Promise.all([getStudy(access), listIdeas(access)]);
  return {
    criteria: criteria.map(({ id, name }) => ({ id, name })),
    hasEqualScales: new Set(criteria.map(({ min, max }) => max - min)).size === 1,
    areas: areas.map(({ id, name }) => {
      const ideas = allIdeas.filter(({ areaId }) => areaId === id);
      return {
        id,
        name,
        ideas: ideas.map((idea) => ({ id: idea.id, name: `${idea.number}. ${idea.title}` })),
        resources: resourcesOf(ideas),
      };
    }),
  };
}
