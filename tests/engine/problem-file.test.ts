import fc from "fast-check";
import { expect, test } from "vitest";
import { analyze, checkProblem, parseProblemFile } from "@/engine";
import { quotientToNumber } from "@/engine/fraction";
import { refusalOf } from "./support/refusal";

const read = (text: string) => parseProblemFile(Buffer.from(text));
const idea = (id: string, scores: object = { a: 4 }) => ({ id, scores });
const valid = { criteria: [{ id: "a" }], ideas: [idea("Hyvä")] };
const changed = (changes: object) => JSON.stringify({ ...valid, ...changes });
const many = <Item>(length: number, make: (id: string) => Item) => Array.from({ length }, (_, i) => make(`n${i}`));
const longFraction = (id: string) => `${4n * 10n ** 60n}/${10n ** 60n + BigInt(id.slice(1))}`;

test.each([
  [" \n", "empty-file", "empty"],
  ["[]", "wrong-type", "Expected an object"],
  ['{"criteria": [', "bad-json", "ends too early"],
  ['{"criteria": [],}', "bad-json", "extra comma"],
  ['{"ideas": [], "ideas": []}', "duplicate-key", '"ideas" is given twice'],
  ["[".repeat(100_000), "bad-json", "20 levels"],
  ['{"ideas": []}', "missing-key", '"criteria"'],
  [changed({ weight: [] }), "unknown-key", "The keys here are criteria, ideas, weights, portfolio"],
  [changed({ portfolio: { synergies: [{ ideas: [], gain: 1 }] } }), "unknown-key", "portfolio.synergies[0].gain"],
  [changed({}).replace("{", '{"__proto__": {},'), "unknown-key", "__proto__"],
  [changed({ criteria: [] }), "no-criteria", "at least one"],
  [changed({ ideas: [] }), "no-ideas", "no ideas"],
  [changed({ ideas: [idea("x"), idea("x")] }), "duplicate-id", 'ideas[1].id: The id "x"'],
  [changed({ ideas: [idea("x", { a: 7.01 })] }), "score-outside-scale", "ideas[0].scores.a: The score 7.01"],
  [changed({ ideas: [idea("x", { a: "4,5" })] }), "not-a-number", '"4,5"'],
  [changed({ ideas: [idea("x", { a: "1/0" })] }), "not-a-number", '"1/0"'],
  [changed({ ideas: [idea("x", { a: {} })] }), "not-a-number", "found an object"],
  [changed({}).replace("4", "1e400"), "not-a-number", "exponent within"],
  [changed({ ideas: [idea("x", { a: 4, b: 4 })] }), "unknown-criterion", '"b"'],
  [changed({ portfolio: { synergies: [{ ideas: ["Hyvä"], bonus: { b: 1 } }] } }), "unknown-criterion", "[0].bonus.b"],
  [changed({ criteria: [{ id: "a", min: 7 }] }), "empty-scale", "less than max"],
  [changed({ criteria: [{ id: "a", better: "less" }] }), "wrong-type", '"high" or "low"'],
  [changed({ portfolio: { size: 1.5 } }), "wrong-type", "whole number"],
  [changed({ portfolio: { requires: [["Hyvä"]] } }), "wrong-type", "a pair of ideas"],
  [changed({ portfolio: { include: ["x"] } }), "unknown-idea", '"x"'],
  [changed({ ideas: many(300, (id) => idea(id, { a: longFraction(id) })) }), "denominator-too-long", "10,000 digits"],
  [changed({ ideas: many(2_001, idea) }), "too-many-ideas", "2,000"],
  [changed({ criteria: many(11, (id) => ({ id })) }), "too-many-criteria", "limit is 10"],
  [changed({ weights: many(51, () => "a >= 0") }), "too-many-weight-statements", "limit is 50"],
])("bad file %# is refused with its cause", (text, code, words) => {
  expect(refusalOf(() => checkProblem(read(text)))).toMatchObject({ code, message: expect.stringContaining(words) });
});

test("UTF-8 and UTF-16 are read with or without a byte-order mark, and a code page is refused", () => {
  for (const text of [changed({}), `\ufeff${changed({})}`]) {
    const encodings = [Buffer.from(text), Buffer.from(text, "utf16le"), Buffer.from(text, "utf16le").swap16()];
    for (const bytes of encodings) expect(parseProblemFile(bytes)).toEqual(valid);
  }
  expect(refusalOf(() => parseProblemFile(Buffer.from(`\n${changed({})}`, "latin1"))).message).toMatch(/Line 2.*UTF-8/);
});

test("a number with more digits than a double holds means what is written", async () => {
  const text = changed({ ideas: [idea("x", { a: 5 }), idea("y")] }).replace("5", "4.00000000000000000001");
  const { ideas } = await analyze(read(text));
  expect(ideas[0].scores.a).toBe("400000000000000000001/100000000000000000000");
  expect(ideas[1]).toMatchObject({ dominatedBy: ["x"], bestRank: 2 });
});

test("scales, low-is-better criteria and unrated ideas, under ids that objects already have", async () => {
  const result = await analyze(
    read(`{
      "criteria": [{"id": "__proto__", "min": -10, "max": 10}, {"id": "constructor", "max": 5, "better": "low"}],
      "ideas": [
        {"id": "__proto__", "scores": {"__proto__": 0, "constructor": 2}},
        {"id": "toString", "scores": {"__proto__": -5, "constructor": 5}},
        {"id": "missing", "scores": {"__proto__": 10}},
        {"id": "null", "title": null, "scores": {"__proto__": 10, "constructor": null}}
      ]
    }`),
  );
  expect(result).toMatchObject({ size: 1, unrated: ["missing", "null"] });
  expect(result.ideas).toMatchObject([
    { valueRange: [0.5, 0.75], dominatedBy: [], class: "core" },
    { valueRange: [0, 0.25], dominatedBy: ["__proto__"], class: "exterior" },
  ]);
  expect(JSON.stringify(result.ideas[0].scores)).toBe('{"__proto__":"0","constructor":"2"}');
});

test("an area with no rated idea has an empty result", async () => {
  const result = await analyze({ ...valid, ideas: [{ id: "x", scores: {} }] });
  expect(result).toMatchObject({ exact: { ranks: true, portfolios: true }, unrated: ["x"], ideas: [] });
});

test("a quotient of huge numbers is rounded as a division of doubles is", () => {
  const property = fc.property(fc.maxSafeInteger(), fc.integer({ min: 1 }), fc.bigInt(1n, 10n ** 400n), (n, d, by) => {
    expect(quotientToNumber(BigInt(n) * by, BigInt(d) * by)).toBe(n / d);
  });
  fc.assert(property, { seed: 4, numRuns: 500 });
});
