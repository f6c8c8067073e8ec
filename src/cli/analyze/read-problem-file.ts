import { InputError } from "@/engine/input-error";
import { locateInFile, parseProblemFile } from "@/engine/problem/problem-file";
import { applyFlags, keepCriteria } from "./apply-flags";
import type { AnalyzeFlags } from "./flags";
import type { Source } from "./source";
import { badInput, note } from "./terminal";

function refuseTableFlags(file: string, { scale, sheet, sheetsAre, encoding, label, questions }: AnalyzeFlags): void {
  const tableFlags = { scale, sheet, "sheets-are": sheetsAre, encoding, label, questions };
  const [name] = Object.entries(tableFlags).find(([, value]) => value !== undefined) ?? [];
  const hint = scale ? ' In a problem file, give each criterion its "min" and "max".' : "";
  if (name) throw badInput(`${file}: --${name} is for tables.${hint}`);
}

export function readProblemFile(file: string, bytes: Buffer, flags: AnalyzeFlags): Source {
  refuseTableFlags(file, flags);
  const names = flags.order ?? flags.criteria;
  const flag = flags.order ? "--order" : "--criteria";
  let ownStatements = Infinity;

  function explain(error: InputError): string {
    const { path, details, reason, message } = error;
    const isFromFlag = path[0] === "weights" && Number(path[1] ?? 0) >= ownStatements;
    if (isFromFlag) return `${file}: --weights: ${reason}`;
    const { line, column } = path.length > 0 ? locateInFile(bytes, path) : details;
    return `${file}${line && column ? `, line ${line}, column ${column}` : ""}: ${message}`;
  }

  try {
    const written = parseProblemFile(bytes);
    // Added to an order that the file has, another order would silently leave only equal weights.
    if (names && written.weights?.length) note(`${file}: ${flag} replaces the file's weight statements.`);
    const problem = names ? keepCriteria(written, names, flag) : written;
    ownStatements = problem.weights?.length ?? 0;
    return { areas: [{ id: null, problem: applyFlags(problem, flags) }], explain };
  } catch (error) {
    throw error instanceof InputError ? badInput(explain(error)) : error;
  }
}
