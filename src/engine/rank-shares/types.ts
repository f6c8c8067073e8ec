import type { Fraction } from "../fraction";

export interface IdeaShares {
  /** The rank at which the first share begins. */
  from: number;
  /** Each is the share of the feasible weights that give one of `step` ranks in a row. */
  shares: number[];
}

export interface RankShares {
  /** Present when the shares are an estimate from random weights. */
  sampling?: { samples: number; seed: number };
  /** More than 1 only in large areas, to keep the result small. */
  step: number;
  /** One for each rated idea, in the order of the result's ideas. */
  ideas: IdeaShares[];
}

/** Ideas whose values are equal at all feasible weights. */
export interface Tie {
  members: number[];
  /** Their value as a constant, then a slope along each coordinate of the weight set. */
  exact: Fraction[];
  form: number[];
}

/** For each tie, the share of the weights at which 0, 1, 2… ideas are strictly better. */
export type Levels = Float64Array[];
