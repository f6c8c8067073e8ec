type Path = (string | number)[];
/* eslint-disable @typescript-eslint/no-explicit-any -- these walk any JSON */

function otherValues(value: unknown): unknown[] {
  if (typeof value === "number") return [value + 1, String(value)];
  if (typeof value === "boolean") return [!value];
  if (typeof value !== "string") return [""];
  // The last digit, so that a hash, an id, a time or a fraction keeps its form.
  const changed = value.replace(/\d(?=\D*$)/, (digit) => (digit === "1" ? "2" : "1"));
  return [changed === value ? `${value}x` : changed];
}

function* editsAt(value: any, path: Path): Generator<[what: string, path: Path, edited: unknown]> {
  if (typeof value !== "object" || value === null) {
    for (const other of otherValues(value)) yield ["changed", path, other];
    return;
  }
  if (Array.isArray(value)) {
    yield ["lengthened", path, [...value, value.at(-1) ?? "1"]];
    for (let index = 0; index < value.length; index++) {
      yield [`dropped ${index} of`, path, value.toSpliced(index, 1)];
      if (index > 0) yield [`swapped ${index} of`, path, value.toSpliced(index - 1, 2, value[index], value[index - 1])];
    }
  } else {
    for (const key of ["extra", "__proto__"]) yield [`added ${key} to`, path, { ...value, [key]: {} }];
    for (const key of Object.keys(value)) yield [`dropped ${key} of`, path, { ...value, [key]: undefined }];
  }
  for (const [key, child] of Object.entries(value))
    yield* editsAt(child, [...path, Array.isArray(value) ? Number(key) : key]);
}

function replaced(value: any, [key, ...rest]: Path, edited: unknown): unknown {
  if (key === undefined) return edited;
  const child = replaced(value[key], rest, edited);
  return Array.isArray(value) ? value.with(Number(key), child) : { ...value, [key]: child };
}

/** Every document that differs in one leaf, one key, or one dropped, added or swapped element. */
export function* alterations(document: unknown) {
  const original = JSON.stringify(document);
  for (const [what, path, edited] of editsAt(document, [])) {
    const text = JSON.stringify(replaced(document, path, edited));
    if (text !== original) yield { name: `${what} ${path.join(".")}`, path, text };
  }
}
