const DECIMAL = /^([+-]?)(\d{0,30})(?:[.,](\d{0,30}))?(?:e([+-]?\d{1,2}))?$/i;

/** A number with a decimal point or comma, or an exponent, as a plain decimal with no needless zeros. */
export function plainDecimal(text: string): string | undefined {
  const [, sign, whole = "", decimals = "", exponent = "0"] = DECIMAL.exec(text) ?? [];
  if (whole + decimals === "") return undefined;
  const point = whole.length + Number(exponent);
  const digits = "0".repeat(Math.max(0, -point)) + (whole + decimals).padEnd(point, "0");
  const before = digits.slice(0, Math.max(0, point)).replace(/^0+/, "") || "0";
  const after = digits.slice(Math.max(0, point)).replace(/0+$/, "");
  const size = after ? `${before}.${after}` : before;
  return sign === "-" && size !== "0" ? `-${size}` : size;
}

const MONTH =
  "(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?|" +
  "(?:tammi|helmi|maalis|huhti|touko|kesä|heinä|elo|syys|loka|marras|joulu)(?:k|kuu|kuuta)?)";
const DATE = new RegExp(
  `^(?:\\d{1,4}[./-]\\d{1,2}[./-]\\d{1,4}(?:[ t].*)?|\\d{1,2}\\.\\d{1,2}\\.|\\d{1,2}:\\d\\d(?::\\d\\d)?|` +
    `\\d{1,2}[ ./-]+${MONTH}\\.?(?:[ ./-]\\d{2,4})?|${MONTH}[ ./-]+\\d{1,4})$`,
);

/** What is wrong with a cell that a spreadsheet has changed or failed to compute. Takes a `nameKey`. */
export function spreadsheetFault(key: string): "date-cell" | "error-cell" | "formula-cell" | undefined {
  if (DATE.test(key)) return "date-cell";
  if (/^#[\p{L}/0]+[!?]$|^#{3,}$/u.test(key)) return "error-cell";
  if (key.startsWith("=")) return "formula-cell";
}
