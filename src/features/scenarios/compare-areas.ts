import type { AreaAnalysis, ScenarioView } from "@/features/analyses/get-scenario-view";
import type { RatedIdea } from "@/features/results/area-figures";

export type Standing = Pick<RatedIdea, "class" | "coreIndex" | "bestRank" | "worstRank"> | "unrated" | "absent";

export interface ComparedIdea {
  id: string;
  title: string;
  /** One for each scenario. */
  standings: Standing[];
  differs: boolean;
}

export interface ComparedArea {
  id: string;
  name: string;
  /** One for each scenario, if it has this area. */
  analyses: (AreaAnalysis | undefined)[];
  ideas: ComparedIdea[];
}

function standingsIn(analysis: AreaAnalysis | undefined): Map<string, Standing> {
  const { ideas = [], unrated = [] } = analysis?.output ?? {};
  return new Map([
    ...ideas.map((idea): [string, Standing] => [idea.id, idea as RatedIdea]),
    ...unrated.map((id): [string, Standing] => [id, "unrated"]),
  ]);
}

/** Lines up finished scenarios idea by idea. An idea that a scenario did not class has not changed class there. */
export function compareAreas(scenarios: ScenarioView[]): ComparedArea[] {
  const areas = new Map(scenarios.flatMap(({ analyses }) => analyses.map(({ area }) => [area.id, area])));
  return [...areas.values()].map((area) => {
    const analyses = scenarios.map((scenario) => scenario.analyses.find((analysis) => analysis.area.id === area.id));
    const columns = analyses.map(standingsIn);
    const titles = new Map(
      analyses.flatMap((analysis) => analysis?.input.ideas.map(({ id, title }) => [id, title]) ?? []),
    );
    const ideas = [...titles].map(([id, title = id]) => {
      const standings = columns.map((column) => column.get(id) ?? "absent");
      const classes = new Set(standings.flatMap((standing) => (typeof standing === "string" ? [] : standing.class)));
      return { id, title, standings, differs: classes.size > 1 };
    });
    return { ...area, analyses, ideas };
  });
}
