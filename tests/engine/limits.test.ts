import { expect, test } from "vitest";
import { analyze, Cancelled, checkRankProof, rankAt } from "@/engine";
import { makePanel } from "../../bench/panel";

const panel = { ...makePanel(80, 4, 1), weights: [] };

test("unfinished ranks are outer bounds that tighten with work, and only proved ones have weights", async () => {
  const exact = await analyze(panel, { only: "ranks" });
  const ranksAt = rankAt(panel);
  const slack = [];
  for (const steps of [0, 300_000, 3_000_000, 1e12]) {
    const estimate = await analyze(panel, { only: "ranks", work: { ranks: { searches: 9, steps } } });
    const gaps = estimate.ideas.flatMap(({ bestRank, worstRank }, i) => [
      exact.ideas[i].bestRank! - bestRank!,
      worstRank! - exact.ideas[i].worstRank!,
    ]);
    expect(estimate.exact).toEqual({ ranks: false });
    expect(Math.min(...gaps)).toBe(0);
    expect(estimate.ideas.every((idea) => checkRankProof(ranksAt, idea))).toBe(true);
    expect(await analyze(panel, { only: "ranks", work: estimate.work })).toEqual(estimate);
    slack.push(gaps.reduce((a, b) => a + b));
  }
  expect(slack).toEqual([...new Set(slack)].sort((a, b) => b - a));
  expect(slack.at(-1)).toBe(0);
});

test.each([0, 0.3])("an estimate after %f s is marked, and its recorded work makes it again", async (seconds) => {
  const hard = { ...makePanel(300, 8, 1), weights: [] };
  const estimate = await analyze(hard, { timeLimitSeconds: seconds });
  expect(estimate.exact).toEqual({ ranks: false, portfolios: false });
  expect(JSON.stringify(await analyze(hard, { work: estimate.work }))).toBe(JSON.stringify(estimate));
});

test("an exact result has the same bytes whatever the limit, and records no work", async () => {
  const problem = makePanel(40, 3, 2);
  const [first, second] = [await analyze(problem), await analyze(problem, { timeLimitSeconds: 500, seed: 9 })];
  expect(JSON.stringify(first)).toBe(JSON.stringify(second));
  expect(first).not.toHaveProperty("work");
});

test("progress rises to one", async () => {
  const reports: number[] = [];
  await analyze(makePanel(40, 3, 2), { onProgress: (fraction) => reports.push(fraction) });
  expect(reports).toEqual([...new Set(reports)].sort((a, b) => a - b));
  expect(reports.length).toBeGreaterThan(10);
  expect(reports.at(-1)).toBe(1);
});

test("a slip in the rules is refused before any search", async () => {
  const reports: number[] = [];
  const attempt = analyze({ ...panel, portfolio: { include: ["x"] } }, { onProgress: (done) => reports.push(done) });
  await expect(attempt).rejects.toMatchObject({ code: "unknown-idea" });
  expect(reports).toEqual([]);
});

test("a timer can cancel a search that would take hours", async () => {
  let isCancelled = false;
  setTimeout(() => (isCancelled = true));
  const options = { only: "ranks", timeLimitSeconds: Infinity, isCancelled: () => isCancelled } as const;
  await expect(analyze({ ...makePanel(600, 10, 1), weights: [] }, options)).rejects.toThrow(Cancelled);
});
