import { holdsNumber } from "../cells/read-score";
import { columnWith, IGNORE, sampler, type MappedSheet } from "../columns";
import { criterionFinder } from "../headers/criterion-finder";
import { filledRows, type Sheet } from "../sheets/sheet";
import { cleanText, nameKey } from "../text";
import { mapGridColumns } from "./map-grid-columns";
import { mapTableColumns } from "./map-table-columns";
import type { HeaderContext, Mapping } from "./mapping";
import type { Layout, ScoreOptions } from "./types";

export interface ScoreSheet extends MappedSheet, Mapping {
  /** How much of a table of scores the header has. */
  merit: number;
}

const ROWS_TO_TRY = 40;

/** Tries each of the first rows as the header, alone and with the next, and keeps the one that makes most sense. */
export function findHeader(sheet: Sheet, options: ScoreOptions): ScoreSheet {
  const known = {
    criteria: options.criteria,
    questions: options.questions,
    find: criterionFinder(options.criteria ?? []),
    knownIdeas: new Set(options.knownIdeas?.map(nameKey)),
    labels: new Set(options.labels?.map(([label]) => nameKey(label))),
  };
  const candidates: ScoreSheet[] = [];
  const consider = (headerRow: number, lastRow: number, map: (context: HeaderContext) => Mapping) => {
    const firstDataRow = lastRow + (sheet.rows[lastRow + 1]?.some((cell) => cell.startsWith('{"ImportId"')) ? 2 : 1);
    const mapping = map({ ...known, sample: sampler(sheet, firstDataRow) });
    candidates.push({ ...mapping, sheet, headerRow, firstDataRow, merit: meritOf(mapping, options) });
  };

  for (const row of options.headerRow
    ? [Math.min(options.headerRow, sheet.rows.length) - 1]
    : filledRows(sheet, 0, ROWS_TO_TRY)) {
    const cells = sheet.rows[row].map(cleanText);
    // Below a good header come the answers, whose words must not be mistaken for a better one.
    if (
      cells.some(holdsNumber) &&
      candidates.some(
        (found) =>
          isUsable(found) && found.firstDataRow <= row && found.roles.filter((role) => role !== IGNORE).length > 1,
      )
    )
      break;
    const next = (sheet.rows[row + 1] ?? []).map(cleanText);
    consider(row, row, (context) => mapTableColumns(cells, context));
    if (options.criteria) consider(row, row, (context) => mapGridColumns(cells, undefined, context));
    if (!isSecondHeaderRow(cells, next)) continue;
    const width = Math.max(cells.length, next.length);
    const joined = Array.from({ length: width }, (_, column) => next[column] || cells[column] || "");
    if (!next.some(holdsNumber)) consider(row + 1, row + 1, (context) => mapTableColumns(joined, context));
    if (options.criteria) consider(row, row + 1, (context) => mapGridColumns(cells, next, context));
  }
  // Qualtrics has codes in its first row and the questions in its second, above a row of ids.
  const isQualtrics = ({ headerRow, firstDataRow }: ScoreSheet) =>
    sheet.rows[firstDataRow - 1].some((cell) => cell.startsWith('{"ImportId"')) && firstDataRow === headerRow + 2;
  const preferred = candidates.filter((found) => isQualtrics(found) && isUsable(found));
  const best = (preferred.length > 0 ? preferred : candidates).reduce((best, found) =>
    found.merit > best.merit ? found : best,
  );
  return { ...best, roles: best.roles.map((role, column) => options.columns?.[column] ?? role) };
}

/** One of the two rows leaves a gap where the other has a name. */
function isSecondHeaderRow(upper: string[], lower: string[]): boolean {
  return lower.some((cell, column) => cell !== "" && !upper[column]);
}

export function layoutOf(mapping: Mapping, options: ScoreOptions): Layout {
  if (mapping.roles.some((column) => column.role === "scores" && column.idea !== undefined)) return "grid";
  const hasExpert =
    columnWith(mapping, "expert") >= 0 || columnWith(mapping, "email") >= 0 || options.sheetsAre === "experts";
  return !hasExpert ? "means" : columnWith(mapping, "criterion") >= 0 ? "long" : "ratings";
}

export function isUsable(mapping: Mapping): boolean {
  const hasScores = columnWith(mapping, "scores") >= 0 || columnWith(mapping, "score") >= 0;
  return hasScores && (columnWith(mapping, "idea") >= 0 || layoutOf(mapping, {}) === "grid");
}

function meritOf(mapping: Mapping, { criteria }: ScoreOptions): number {
  const { roles, doubts, unnamedBlocks = 0, headers } = mapping;
  const found = new Set([
    ...roles.flatMap((column) => (column.role === "scores" ? column.criterion : [])),
    ...doubts.flatMap((doubt) => doubt.criteria),
  ]);
  const named = roles.filter(({ role }) => role !== "ignore" && role !== "scores").length;
  const criteriaFound =
    columnWith(mapping, "score") >= 0 ? (criteria?.length ?? 1) : criteria ? found.size : Math.min(1, found.size);
  const hasIdeas =
    columnWith(mapping, "idea") >= 0 ? 1.5 : layoutOf(mapping, {}) === "grid" || unnamedBlocks > 0 ? 1 : 0;
  const filled = headers.filter(Boolean).length;
  return 100 * hasIdeas + 20 * criteriaFound + 5 * named + filled / (filled + 1);
}
