import { stringify } from "csv-stringify/sync";
import { guardFormula } from "../formula-guard";
import type { OutputCell, OutputSheet } from "./output-sheet";

/** Excel splits a CSV by the computer's own conventions, so where decimals have a comma, cells have a semicolon. */
export type CsvStyle = "comma" | "semicolon";

/** UTF-8 with a byte-order mark, without which Excel garbles ä and ö. */
export function writeCsv({ header, rows }: OutputSheet, style: CsvStyle = "comma"): Buffer {
  return Buffer.concat([Buffer.from("\ufeff"), writeCsvRows([header], style), writeCsvRows(rows, style)]);
}

/** More rows for a file that `writeCsv` began. */
export function writeCsvRows(rows: OutputCell[][], style: CsvStyle): Buffer {
  const text = stringify(rows, {
    delimiter: style === "comma" ? "," : ";",
    record_delimiter: "windows",
    // Quoted, a cell stays whole in a spreadsheet that expects another separator or another line end.
    quoted_match: style === "comma" ? /[;\t\r\n]/ : /[\t\r\n]|\D,|,\D/,
    cast: { string: guardFormula, number: (value) => String(value).replace(".", style === "comma" ? "." : ",") },
  });
  return Buffer.from(text);
}
