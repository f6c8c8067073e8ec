import type { Budget } from "../budget";
import { checkPortfolioRules, noPortfolioFits } from "./check-rules";
import { searchExactly } from "./exact/search";
import { buildModel } from "./model";
import { classOf, coreIndexOf, describeSet } from "./report";
import { sizeLimit } from "./resolve-rules";
import type { PortfolioAnalysis, PortfolioInput, PortfolioOptions } from "./types";

export async function analyzePortfolios(
  input: PortfolioInput,
  options: PortfolioOptions,
  budget: Budget,
): Promise<PortfolioAnalysis> {
  checkPortfolioRules(input);
  const model = buildModel(input);
  const size = sizeLimit(input);
  const places = Math.min(size ?? Infinity, input.ideas.length);
  const set = (await searchExactly(model, { least: places, most: places }, budget))(places);
  if (set.points.length === 0) throw noPortfolioFits(input, true);
  return {
    exact: true,
    ideas: set.shares.map((share) => ({ coreIndex: coreIndexOf(share), class: classOf(share) })),
    fields: { size, ...describeSet(input, model, set, options.list) },
  };
}
