import { InputError, quoted } from "../input-error";
import { solveExactly } from "../solve-exactly";
import type { Vector } from "../vectors";
import { parseStatement } from "./parse-statement";
import { smallestConflict } from "./smallest-conflict";
import { statementRows } from "./statement-rows";

function contradiction(texts: readonly string[], rows: Vector[][], dimension: number): InputError {
  const { indices, smallest } = smallestConflict(rows, dimension);
  const statements = indices.map((i) => texts[i]);
  const fault =
    indices.length === 1
      ? "No weights meet this statement"
      : "These statements contradict each other, and no weights meet them all";
  const reason = `${fault}: ${statements.map(quoted).join(", ")}. Weights are at least 0 and add up to 1.`;
  const caveat = smallest ? "" : " Each of these is needed for the conflict, but a smaller conflict may exist too.";
  return new InputError("contradictory-statements", ["weights"], reason + caveat, { indices, statements });
}

/** The rows, with row · w ≤ 0, of statements that some weights meet. Throws InputError. */
export function readStatements(texts: readonly string[], criteria: readonly string[]): Vector[] {
  const rows = texts.map((text, i) => statementRows(parseStatement(text, criteria, ["weights", i])));
  if (!solveExactly(rows.flat(), criteria.length).point) throw contradiction(texts, rows, criteria.length);
  return rows.flat();
}
