import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import type { AreaResult } from "@/engine";
import { makePanel } from "../../bench/panel";
import forest from "../fixtures/forest/expected.json";

const COMMAND = path.resolve("dist/aihio.js");
const RATINGS = path.resolve("examples/forest/ratings.csv");
const AREA_2 = path.resolve("examples/forest/area-2.json");
const ORDER = ["--order", "relevance,feasibility,novelty"];

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "aihio-analyze-"));
afterAll(() => fs.rmSync(folder, { recursive: true }));

function save(name: string, content: string | object) {
  fs.writeFileSync(path.join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  return name;
}

const run = (...args: string[]) =>
  spawnSync(process.execPath, [COMMAND, "analyze", ...args], { cwd: folder, encoding: "utf8", maxBuffer: Infinity });

function areasOf(...args: string[]): AreaResult[] {
  const { status, stdout, stderr } = run(...args, "--json");
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout).areas;
}

test("the forest ratings give the known results for all 59 ideas", () => {
  const areas = areasOf(RATINGS, ...ORDER, "--list-portfolios");
  expect(areas.map(({ id, size, ideas }) => `${id} ${size} ${ideas.length}`)).toEqual(["1 6 18", "2 5 14", "3 9 27"]);
  Object.values(forest).forEach(({ portfolios, ...expected }, i) => {
    expect(areas[i]).toMatchObject({ ...expected, exact: { ranks: true, portfolios: true } });
    expect(areas[i].portfolios?.toSorted()).toEqual(portfolios.toSorted());
  });
  expect(areas[1].ideas[8]).toMatchObject({ id: "9", bestRank: 6, class: "borderline" });
});

test("a problem file gives the same result by either rank method", () => {
  const expected = { id: null, ideas: forest[2].ideas };
  expect([...areasOf(AREA_2), ...areasOf(AREA_2, "--rank-method", "glpk")]).toMatchObject([expected, expected]);
});

test("the readable table has bars with a line at K, and points out where ranks mislead", () => {
  const { stdout, stderr } = run(AREA_2);
  expect(stdout).toMatch(/^9 +6–8 {2}·····\|███······ +14% {2}borderline +3\.61 +4\.56 +4\.28 {2}2, 3, 11, 14$/m);
  expect(stdout).toContain("Never among the best 5, yet in a non-dominated portfolio: 9");
  expect(stderr).toBe("");
});

test("--only leaves the other half's fields out", () => {
  expect(run(AREA_2, "--json", "--only", "ranks").stdout).not.toMatch(/coreIndex|class|portfolio|size/);
  expect(run(AREA_2, "--json", "--only", "portfolios").stdout).not.toMatch(/rank|minimin/i);
});

test("with a problem file, --size overrides, --weights adds and --order replaces", () => {
  const corners = ({ corners }: AreaResult) => corners.map((corner) => Object.entries(corner).join(" "));
  const [narrowed] = areasOf(AREA_2, "--size", "2", "--weights", "novelty = 0", "--weights", "relevance = 1");
  expect([narrowed.size, corners(narrowed)]).toEqual([2, ["relevance,1 feasibility,0 novelty,0"]]);
  const [reordered] = areasOf(AREA_2, "--order", "Novelty, relevance");
  expect(corners(reordered)).toEqual(["novelty,1 relevance,0", "novelty,1/2 relevance,1/2"]);
  expect(run(AREA_2, "--order", "novelty").stderr).toContain("--order replaces the file's weight statements");
});

test("a table takes a scale, low-is-better criteria and names with spaces", () => {
  const means = save("means.csv", "idea,Market size,risk\nA,10,0\nB,5,2.5\n");
  const [{ ideas }] = areasOf(means, "--order", "Market size,risk", "--scale", "0-10", "--lower-is-better", "risk");
  expect(ideas.flatMap(({ valueRange }) => valueRange)).toEqual([1, 1, 0.5, 0.625]);
});

test("a resource that has only a limit or only costs is pointed out, since it may be misspelt", () => {
  const ideas = [{ id: "x", scores: { a: 4 }, costs: { mony: 9, time: 1 } }];
  const problem = { criteria: [{ id: "a" }], ideas, portfolio: { limits: { money: 5, time: 5 } } };
  const { status, stderr } = run(save("resources.json", problem));
  expect(status).toBe(0);
  expect(stderr).toMatch(/Nothing has a cost in "money", although.*\n.*no limit on "mony", so/);
});

const outsideScale = '{"criteria": [{"id": "a"}],\n"ideas": [{"id": "x", "scores": {"a": 9}}]}';

test.each([
  [["none.json"], "none.json: There is no such file"],
  [["."], "This is a folder"],
  [[save("score.json", outsideScale)], "score.json, line 2, column 34: ideas[0].scores.a: The score 9"],
  [[save("syntax.json", '{\r\n"criteria" []}')], "syntax.json, line 2, column 12: Not valid JSON"],
  [[save("large.json", " ".repeat(21 * 2 ** 20))], "limit of 20 MB"],
  [[AREA_2, "--weights", "novelty >= 0.9"], '"relevance >= feasibility >= novelty", "novelty >= 0.9"'],
  [[RATINGS, "--weights", "cost >= 0.1"], '--weights: In "cost >= 0.1", at character 1'],
  [[AREA_2, "--order", "relevance,cost"], '--order names "cost"'],
  [[AREA_2, "--scale", "1-5"], "--scale is for tables"],
  [[AREA_2, "--sheet", "Ratings"], "--sheet is for tables"],
  [[RATINGS, "--scale", "5-1"], "such as 1-5"],
  [[RATINGS, "--size", "0"], "at least 1"],
  [[RATINGS, "--time-limit", "soon"], "number of seconds"],
  [[RATINGS, "--order", "a,b,a"], "named twice"],
  [[RATINGS, ...ORDER, "--criteria", "novelty"], "cannot be used with"],
  [["score.json", "--csv", "./score.json"], "would overwrite the input"],
  [[AREA_2, "--reproduce", "score.json"], "not the --json result"],
])("bad input %# ends with status 2 and its cause", (args, words) => {
  const { status, stdout, stderr } = run(...args);
  expect({ status, stdout, stderr }).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(words) });
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("control characters in users' text never reach the terminal, and survive in JSON", () => {
  const id = "x\u001b[2J\u009b\u202e\r";
  const file = save("escape.json", { criteria: [{ id }], ideas: [{ id, title: id, scores: { [id]: 4 } }] });
  const printed = run(file).stdout + run(file, "--json").stdout + run(file, "--weights", id).stderr;
  expect([..."\u001b\u009b\u202e\r"].filter((character) => printed.includes(character))).toEqual([]);
  expect(areasOf(file)[0].ideas[0].id).toBe(id);
});

test("a long result comes through a pipe whole", () => {
  expect(areasOf(save("long.json", makePanel(900, 1, 1)), "--only", "ranks")[0].ideas).toHaveLength(900);
});

test("an estimate is marked in every form, and --reproduce makes it again", () => {
  const hard = save("hard.json", { ...makePanel(300, 8, 1), weights: [] });
  const readable = run(hard, "--time-limit", "0.2", "--csv", "hard.csv");
  expect(readable.stdout).toMatch(/ESTIMATE.*outer bound[^]*ESTIMATE.*sample[^]*Rank \(estimate\).*Class \(estimate\)/);
  expect(fs.readFileSync(path.join(folder, "hard.csv"), "utf8")).toContain("estimate");
  const { stdout } = run(hard, "--time-limit", "0.2", "--json");
  expect(JSON.parse(stdout).areas[0].exact).toEqual({ ranks: false, portfolios: false });
  expect(run(hard, "--json", "--reproduce", save("earlier.json", stdout)).stdout).toBe(stdout);
});
