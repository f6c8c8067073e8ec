import type { OutputSheet } from "@/tables/write/output-sheet";

export const CRITERIA = ["relevance", "feasibility", "novelty", "urgency"];
export type BenchLayout = "ratings" | "long" | "grid";

const IDEAS = 100;

/** A made-up panel with this many ratings. More ratings mean more experts. */
export function makeTable(layout: BenchLayout, ratings: number): OutputSheet {
  const experts = Array.from({ length: ratings / IDEAS / CRITERIA.length }, (_, at) => `Expert ${at + 1}`);
  const ideas = Array.from({ length: IDEAS }, (_, at) => `Idea ${at + 1}`);
  const scores = (expert: number, idea: number) =>
    CRITERIA.map((_, at) => (((expert + 1) * (idea + 2) + at * idea) % 7) + 1);
  const rows = experts.flatMap((expert, e) => ideas.map((idea, i) => ({ expert, idea, scores: scores(e, i) })));

  if (layout === "grid") {
    const header = ideas.flatMap((idea) => CRITERIA.map((name) => `How do you rate the ${name}? [${idea}]`));
    return {
      name: "Data",
      header: ["expert", ...header],
      rows: experts.map((expert, e) => [expert, ...ideas.flatMap((_, i) => scores(e, i))]),
    };
  }
  return layout === "long"
    ? {
        name: "Data",
        header: ["expert", "idea", "criterion", "score"],
        rows: rows.flatMap(({ expert, idea, scores }) =>
          scores.map((score, at) => [expert, idea, CRITERIA[at], score]),
        ),
      }
    : {
        name: "Data",
        header: ["expert", "idea", ...CRITERIA],
        rows: rows.map(({ expert, idea, scores }) => [expert, idea, ...scores]),
      };
}
