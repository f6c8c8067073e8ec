import { holdsNumber } from "../cells/read-score";
import { IGNORE } from "../column-role";
import { readGridHeaders } from "../headers/read-grid-headers";
import { columnsOf, kindOf, withoutSurveyCode } from "../headers/synonyms";
import { cleanText, withoutMarkup } from "../text";
import { mapUnnamedBlocks } from "./map-unnamed-blocks";
import type { HeaderContext, Mapping } from "./mapping";
import { ratingQuestions } from "./rating-questions";

/** Columns that repeat a question's words, and may hold numbers, but are not its answers. */
const BOOKKEEPING =
  /display order|\b(question|group) time:|^(points|feedback|pisteet|palaute) - |\] \[(score|feedback)\]$| - text$|(^|- |\[)(other \(please specify\)|open-ended response|comments?|kommentti)\]?$/i;

/** The roles in a survey's export, with a row for each expert. `lower` is the second row of a two-row header. */
export function mapGridColumns(upper: string[], lower: string[] | undefined, context: HeaderContext): Mapping {
  const { criteria = [], find, sample, knownIdeas } = context;
  const parts = lower ? joinRows(upper.map(tidy), lower.map(tidy), context) : upper.map(tidy);
  const headers = parts.map((part, column) =>
    typeof part !== "string" ? part.join(" - ") : lower ? part : upper[column],
  );
  const asked = parts.map((part, column) => (BOOKKEEPING.test(headers[column]) || kindOf(headers[column]) ? "" : part));
  const columns = ratingQuestions(readGridHeaders(asked, find, knownIdeas), context);

  const mapping: Mapping = {
    headers,
    roles: headers.map(() => IGNORE),
    doubts: [],
    questions: columns.map((found) => found?.question),
  };
  const doubted = new Set<string>();
  columns.forEach((found, column) => {
    if (!found) return;
    const ids = found.mention.criteria.map((criterion) => criteria[criterion].id);
    if (ids.length === 1) mapping.roles[column] = { role: "scores", criterion: ids[0], idea: found.idea };
    if (ids.length > 1 || (found.mention.fit === "stem" && !doubted.has(found.question)))
      mapping.doubts.push({ column, criteria: ids });
    doubted.add(found.question);
  });
  if (!lower) mapUnnamedBlocks(mapping, context);

  const isKnown = (value: string) => value !== "" && !/^(anonymous|anonyymi|nimetön)$/i.test(value);
  const [email] = columnsOf(headers, "email").filter((column) => sample(column).some((value) => value.includes("@")));
  const [expert] = columnsOf(headers, "expert", "name", "responseId", "id").filter((column) =>
    sample(column).every(isKnown),
  );
  const [area] = columnsOf(headers, "area").filter(
    (column) => /area|aihealue/i.test(headers[column]) && sample(column).every(isKnown),
  );
  if (email !== undefined) mapping.roles[email] = { role: "email" };
  if (expert !== undefined) mapping.roles[expert] = { role: "expert" };
  if (area !== undefined) mapping.roles[area] = { role: "area" };
  return mapping;
}

function tidy(header: string): string {
  return withoutSurveyCode(cleanText(withoutMarkup(header)).replaceAll("［", "[").replaceAll("］", "]"));
}

/** SurveyMonkey, and merged cells in Excel, name a question once above all of its columns. */
function joinRows(upper: string[], lower: string[], { sample }: HeaderContext): (string | [string, string])[] {
  let question = "";
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    const [above = "", below = ""] = [upper[column], lower[column]];
    if (below === "" || below === above || /^response$/i.test(below)) {
      question = "";
      return above;
    }
    question = above || question;
    return question === "" || (kindOf(below) && !above && !sample(column).some(holdsNumber))
      ? below
      : [question, withoutChoice(below, sample(column))];
  });
}

/** An "expanded" export has a column for each choice, headed "Row - Choice". */
function withoutChoice(header: string, values: string[]): string {
  const choice = values.find(Boolean);
  if (choice === undefined) return header;
  const isChoice = header.endsWith(` - ${choice}`) && values.every((value) => value === "" || value === choice);
  return isChoice ? header.slice(0, -` - ${choice}`.length) : header;
}
