import { zipSync } from "fflate";
import readExcelFile from "read-excel-file/node";
import type { Findings } from "../findings";
import { TABLE_LIMITS } from "../limits";
import { inspectWorksheet, type CellRange } from "./inspect-worksheet";
import type { Sheet } from "./sheet";
import { unpackWorkbook } from "./unpack-workbook";

export async function readWorkbook(bytes: Buffer, findings: Findings): Promise<Sheet[]> {
  const parts = await unpackWorkbook(bytes, findings);
  const listed = listSheets(parts);
  const merged = new Map<string, CellRange[]>();
  let span = 0;
  for (const { path } of listed) {
    const part = parts.get(path);
    if (!part) continue;
    const worksheet = inspectWorksheet(part);
    span += worksheet.span;
    if (span > TABLE_LIMITS.cells) findings.refuse("too-many-cells", {}, { limit: TABLE_LIMITS.cells });
    parts.set(path, Buffer.from(worksheet.xml, "latin1"));
    merged.set(path, worksheet.merged);
  }

  const checked = zipSync(Object.fromEntries(parts), { level: 0 });
  const sheets = await readExcelFile(Buffer.from(checked.buffer), { trim: false }).catch(() =>
    findings.refuse("damaged-workbook"),
  );
  const worksheets = listed.filter(({ path }) => parts.has(path));
  return sheets.map(({ sheet: name, data }, index) => {
    const typed = { dates: new Set<string>(), numbers: new Set<string>() };
    const rows = data.map((cells) => cells.map((cell) => cellText(cell, typed)));
    fillMerged(rows, merged.get(worksheets[index]?.path) ?? []);
    return { name, hidden: worksheets[index]?.hidden ?? false, rows, ...typed };
  });
}

function listSheets(parts: Map<string, Buffer>): { path: string; hidden: boolean }[] {
  const tags = (path: string, name: string) =>
    parts
      .get(path)
      ?.toString()
      .match(new RegExp(`<(?:\\w+:)?${name}\\s[^<]*`, "g")) ?? [];
  const attribute = (tag: string, name: string) => new RegExp(`[\\s:]${name}=["']([^"']*)`).exec(tag)?.[1];
  const targets = new Map(
    tags("xl/_rels/workbook.xml.rels", "Relationship").map((tag) => [attribute(tag, "Id"), attribute(tag, "Target")]),
  );
  return tags("xl/workbook.xml", "sheet").map((tag) => ({
    path: `xl/${targets.get(attribute(tag, "id"))?.replace(/^\/xl\//, "")}`,
    hidden: /hidden/i.test(attribute(tag, "state") ?? ""),
  }));
}

function cellText(cell: unknown, { dates, numbers }: Pick<Sheet, "dates" | "numbers">): string {
  if (typeof cell === "number" && !Number.isInteger(cell)) {
    // A formula's 0.30000000000000004 is 0.3 on the screen, but a true 3.3333333333333335 keeps its digits.
    const shown = String(Number(cell.toPrecision(15)));
    const text = shown.length < 14 ? shown : String(cell);
    numbers.add(text);
    return text;
  }
  if (!(cell instanceof Date)) return String(cell ?? "");
  const text = Number.isNaN(cell.getTime())
    ? "#VALUE!"
    : cell.toISOString().slice(0, 19).replace("T", " ").replace(" 00:00:00", "");
  dates.add(text);
  return text;
}

/** A cell merged downwards, such as an area's name beside its ideas, belongs to each of its rows. */
function fillMerged(rows: string[][], ranges: CellRange[]): void {
  for (const { top, left, bottom } of ranges) {
    const value = rows[top]?.[left];
    for (let row = top + 1; value && row <= bottom && rows[row]?.[left] === ""; row++) rows[row][left] = value;
  }
}
