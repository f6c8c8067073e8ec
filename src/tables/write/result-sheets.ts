import type { AreaResult, IdeaResult } from "@/engine/types";
import type { OutputCell, OutputSheet } from "./output-sheet";

type TitleOf = (area: AreaResult, idea: string) => string | undefined;

const RESULT_COLUMNS: [string, (idea: IdeaResult, area: AreaResult) => OutputCell | undefined][] = [
  ["least value", (idea) => idea.valueRange[0]],
  ["greatest value", (idea) => idea.valueRange[1]],
  ["best rank", (idea) => idea.bestRank],
  ["worst rank", (idea) => idea.worstRank],
  ["core index", (idea) => idea.coreIndex],
  ["class", (idea) => idea.class],
  ["dominated by", (idea) => idea.dominatedBy.join("; ")],
  ["accuracy", (_, { exact }) => (exact.ranks === false || exact.portfolios === false ? "estimate" : "exact")],
];

/** A result as sheets: first a row for each idea, which is also the CSV, then the areas and any listed portfolios. */
export function resultSheets(areas: AreaResult[], titleOf: TitleOf = () => undefined): OutputSheet[] {
  const portfolios = areas.flatMap((area) =>
    (area.portfolios ?? []).map((ideas, index) => [area.id, index + 1, ideas.join("; ")]),
  );
  return [
    ideaSheet(areas, titleOf),
    {
      name: "Areas",
      header: ["area", "ideas", "unrated ideas", "portfolio size", "non-dominated portfolios"],
      // The count stays text, since it can have more digits than a spreadsheet keeps.
      rows: areas.map((area) => [
        area.id,
        area.ideas.length,
        area.unrated.length,
        area.size ?? null,
        area.portfolioCount ?? null,
      ]),
    },
    ...(portfolios.length > 0
      ? [{ name: "Portfolios", header: ["area", "portfolio", "ideas"], rows: portfolios }]
      : []),
  ];
}

function ideaSheet(areas: AreaResult[], titleOf: TitleOf): OutputSheet {
  const criteria = [...new Set(areas.flatMap(({ ideas }) => Object.keys(ideas[0]?.scores ?? {})))];
  const columns = RESULT_COLUMNS.filter(
    ([name, read]) =>
      name === "class" || areas.some((area) => area.ideas.some((idea) => read(idea, area) !== undefined)),
  );
  const hasTitles = areas.some((area) => area.ideas.some(({ id }) => titleOf(area, id)));
  const names = (area: AreaResult, id: string) => [area.id, id, ...(hasTitles ? [titleOf(area, id) ?? null] : [])];
  const rows = areas.flatMap((area) => [
    ...area.ideas.map((idea) => [
      ...names(area, idea.id),
      ...criteria.map((criterion) =>
        Object.hasOwn(idea.scores, criterion) ? fractionValue(idea.scores[criterion]) : null,
      ),
      ...columns.map(([, read]) => read(idea, area) ?? null),
    ]),
    ...area.unrated.map((id) => [
      ...names(area, id),
      ...criteria.map(() => null),
      ...columns.map(([name]) => (name === "class" ? "unrated" : null)),
    ]),
  ]);
  return {
    name: "Results",
    header: ["area", "idea", ...(hasTitles ? ["title"] : []), ...criteria, ...columns.map(([name]) => name)],
    rows,
  };
}

function fractionValue(fraction: string): number {
  const [numerator, denominator = "1"] = fraction.split("/");
  return Number(numerator) / Number(denominator);
}
