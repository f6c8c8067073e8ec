import { quotientToNumber } from "../fraction";
import type { IdeaClass } from "../types";
import { decide } from "./decision-rules";
import type { Model } from "./model";
import { comparePortfolios, countOf, type PortfolioSet, type Share } from "./portfolio-set";
import type { PortfolioFields, PortfolioInput } from "./types";

/** Keeps a list of very large portfolios within the memory, and within what JSON.stringify can write. */
const MOST_IDS_LISTED = 20_000_000;

export const classOf = ({ part, whole }: Share): IdeaClass =>
  part === whole ? "core" : part === 0n ? "exterior" : "borderline";

/** Only a core idea gets 1 and only an exterior idea 0, however near to those a share comes. */
export function coreIndexOf(share: Share): number {
  const index = quotientToNumber(share.part, share.whole);
  return classOf(share) === "borderline" ? Math.min(Math.max(index, Number.MIN_VALUE), 1 - Number.EPSILON / 2) : index;
}

/** The count, the decision rules' winners and, if `list` is given, up to that many portfolios. */
export function describeSet(
  { ideas }: PortfolioInput,
  model: Model,
  set: PortfolioSet,
  list: number | undefined,
): Omit<PortfolioFields, "size"> {
  const listIds = (points: number[], most: number): string[][] =>
    set
      .list(points, most)
      .sort(comparePortfolios)
      .map((portfolio) => portfolio.map((idea) => ideas[idea].id));
  const count = countOf(set.counts);
  const fields = { portfolioCount: String(count), portfolioDecisions: decide(model, set, listIds) };
  if (list === undefined) return fields;

  const meanSize = set.shares.reduce((total, share) => total + coreIndexOf(share), 0);
  const portfolios = listIds([...set.points.keys()], Math.min(list, Math.floor(MOST_IDS_LISTED / meanSize)));
  return { ...fields, portfolios, morePortfolios: count > portfolios.length };
}
