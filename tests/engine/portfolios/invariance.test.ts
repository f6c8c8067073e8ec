import { expect, test } from "vitest";
import { InputError } from "@/engine/input-error";
import type { PortfolioInput, PortfolioOptions } from "@/engine/portfolios/types";
import { asSet, dice, randomInput, run } from "./made-up-inputs";

const runUnlessRefused = (input: PortfolioInput, options?: PortfolioOptions) =>
  run(input, options).catch((error) => (error instanceof InputError ? undefined : Promise.reject(error)));

function shuffled(input: PortfolioInput, seed: number): PortfolioInput {
  const { shuffle } = dice(seed);
  const order = shuffle([...input.criteria.keys()]);
  const inOrder = <T>(byCriterion: readonly T[]) => order.map((k) => byCriterion[k]);
  return {
    ...input,
    criteria: inOrder(input.criteria),
    corners: shuffle(input.corners.map(inOrder)),
    ideas: shuffle(input.ideas.map((idea) => ({ ...idea, values: inOrder(idea.values) }))),
  };
}

async function summary(input: PortfolioInput) {
  const result = await runUnlessRefused(input);
  if (!result) return "refused";
  const { portfolioCount, portfolios, portfolioDecisions } = result.fields;
  return {
    ideas: new Map(input.ideas.map(({ id }, at) => [id, result.ideas[at]])),
    portfolioCount,
    portfolios: asSet(portfolios),
    decisions: Object.values(portfolioDecisions).map(({ value, count }) => [value, count]),
  };
}

test("the order of ideas, criteria and corners has no effect", async () => {
  for (let seed = 0; seed < 150; seed++) {
    const input = randomInput(seed, [8, 18]);
    expect(await summary(shuffled(input, seed)), `seed ${seed}`).toEqual(await summary(input));
  }
});

test("every size agrees with a run of its own, and a size that nothing fits is left out", async () => {
  for (let seed = 0; seed < 80; seed++) {
    const input = randomInput(seed, [3, 20]);
    const together = await runUnlessRefused(input, { everySize: true, list: undefined });
    if (!together) continue;
    const separately = [];
    for (let size = 1; size <= input.ideas.length; size++) {
      const single = await runUnlessRefused({ ...input, rules: { ...input.rules, size } }, { list: undefined });
      if (!single) continue;
      const coreIndices = single.ideas.map(({ coreIndex }) => coreIndex);
      separately.push({ size, exact: true, portfolioCount: single.fields.portfolioCount, coreIndices });
    }
    expect(together.fields.bySize, `seed ${seed}`).toEqual(separately);
  }
});
