export interface Token {
  kind: "number" | "name" | "sign" | "other" | "end";
  /** A name without its quotes, or a sign in its usual spelling. */
  text: string;
  /** Counted from 1. */
  column: number;
}

const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/u;
const BARE_NAME = /[\p{L}_][\p{L}\p{M}\p{N}_]*/u;
const QUOTED_NAME = /"(?:[^"]|"")*"|'(?:[^']|'')*'|[“”][^“”]*”|[‘’][^‘’]*’/u;
const SIGN = />=|<=|==?|[≥≤+\-−*×·/]/u;
const TOKEN = new RegExp(`(${NUMBER.source})|(${BARE_NAME.source})|(${QUOTED_NAME.source})|(${SIGN.source})|\\S`, "gu");
const WHOLE_BARE_NAME = new RegExp(`^${BARE_NAME.source}$`, "u");

const USUAL_SPELLING: Record<string, string> = { "≥": ">=", "≤": "<=", "==": "=", "−": "-", "×": "*", "·": "*" };

/** A criterion's name as a weight statement needs it. Inside quotes, a quote is written twice. */
export const quoteCriterion = (name: string): string =>
  WHOLE_BARE_NAME.test(name) ? name : `"${name.replaceAll('"', '""')}"`;

export function tokenize(statement: string): Token[] {
  const tokens = [...statement.matchAll(TOKEN)].map((match): Token => {
    const [text, number, bareName, quotedName, sign] = match;
    const column = match.index + 1;
    if (number) return { kind: "number", text, column };
    if (bareName) return { kind: "name", text, column };
    if (quotedName) return { kind: "name", text: text.slice(1, -1).replaceAll(text[0] + text[0], text[0]), column };
    return sign ? { kind: "sign", text: USUAL_SPELLING[sign] ?? sign, column } : { kind: "other", text, column };
  });
  return [...tokens, { kind: "end", text: "", column: statement.length + 1 }];
}
