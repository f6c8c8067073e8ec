import { InputError, quoted } from "@/engine/input-error";
import { describeFinding } from "@/tables/findings";
import { readScores } from "@/tables/read-scores";
import { toAreas } from "@/tables/to-areas";
import { applyFlags } from "./apply-flags";
import type { AnalyzeFlags } from "./flags";
import type { Area, Source } from "./source";
import { badInput, note } from "./terminal";

const MOST_PROBLEMS_SHOWN = 20;

export async function readTable(file: string, bytes: Buffer, flags: AnalyzeFlags): Promise<Source> {
  const criteria = (flags.order ?? flags.criteria)?.map((id) => ({ id }));
  const table = await readScores({ name: file, bytes }, { criteria, scale: flags.scale });
  table.notes.map(describeFinding).forEach(note);
  if (table.problemCount > 0) {
    const shown = table.problems.slice(0, MOST_PROBLEMS_SHOWN).map(describeFinding);
    const more = table.problemCount - shown.length;
    throw badInput(...shown, ...(more > 0 ? [`… and ${more} more.`] : []));
  }

  function explain({ path, reason }: InputError, area?: Area): string {
    if (path[0] === "weights") return `${file}: --weights: ${reason}`;
    return `${file}${area?.id ? `, area ${quoted(area.id)}` : ""}: ${reason}`;
  }

  try {
    return {
      areas: toAreas(table).map(({ id, ...problem }) => ({ id, problem: applyFlags(problem, flags) })),
      explain,
    };
  } catch (error) {
    throw error instanceof InputError ? badInput(explain(error)) : error;
  }
}
