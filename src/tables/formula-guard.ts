const FORMULA = /^'*\s*[=+\-@＝＋－＠]/;

/** A leading apostrophe keeps a spreadsheet from running a CSV's text as a formula. */
export function guardFormula(text: string): string {
  return FORMULA.test(text) || /^[\t\r]/.test(text) ? `'${text}` : text;
}

export function unguardFormula(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}
