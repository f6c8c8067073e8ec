import { formatFraction, fraction } from "@/engine/fraction";
import type { ProblemCriterion, ProblemIdea } from "@/engine/types";
import type { ScoreTable } from "./scores/types";

export interface TableArea {
  id: string | null;
  criteria: ProblemCriterion[];
  ideas: ProblemIdea[];
}

/** The table's topic areas with exact means, in the file's order. A score that nobody gave is null. */
export function toAreas(table: ScoreTable): TableArea[] {
  const width = table.criteria.length;
  const sums = new Float64Array(table.ideas.length * width);
  const counts = new Uint32Array(sums.length);
  for (const { idea, criterion, value } of table.ratings) {
    if (value === null) continue;
    sums[idea * width + criterion] += value;
    counts[idea * width + criterion]++;
  }
  const means = Array.from(counts, (count, at) =>
    count > 0 ? formatFraction(fraction(BigInt(sums[at]), BigInt(count))) : null,
  );
  for (const { idea, criterion, value } of table.means) means[idea * width + criterion] = value;

  const criteria = table.criteria.map(({ id, scale }) => ({ id, ...scale }));
  const areas = new Map<string | null, TableArea>();
  table.ideas.forEach(({ area: id, id: ideaId, title }, idea) => {
    const area: TableArea = areas.get(id) ?? { id, criteria, ideas: [] };
    areas.set(id, area);
    const scores = Object.fromEntries(criteria.map((criterion, at) => [criterion.id, means[idea * width + at]]));
    area.ideas.push({ id: ideaId, ...(title && { title }), scores });
  });
  return [...areas.values()];
}
