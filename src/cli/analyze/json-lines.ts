import type { AreaResult } from "@/engine/types";

const comma = (position: number, count: number): string => (position < count - 1 ? "," : "");

/** The result as JSON with one idea or portfolio a line, since the whole can be longer than a string may be. */
export function* jsonLines(areas: AreaResult[]): Generator<string> {
  yield '{"areas": [';
  for (const [a, area] of areas.entries()) {
    yield "{";
    const fields = Object.entries(area).filter(([, value]) => value !== undefined);
    for (const [f, [key, value]] of fields.entries()) {
      if (Array.isArray(value) && typeof value[0] === "object") {
        yield `  "${key}": [`;
        for (const [i, entry] of value.entries()) yield `    ${JSON.stringify(entry)}${comma(i, value.length)}`;
        yield `  ]${comma(f, fields.length)}`;
      } else {
        yield `  "${key}": ${JSON.stringify(value)}${comma(f, fields.length)}`;
      }
    }
    yield `}${comma(a, areas.length)}`;
  }
  yield "]}";
}
