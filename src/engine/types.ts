/** A JSON number, or a string with a decimal or a fraction. A decimal means exactly what is written. */
export type ExactNumber = number | string;

export interface ProblemCriterion {
  id: string;
  min?: ExactNumber;
  max?: ExactNumber;
  better?: "high" | "low";
}

export interface ProblemIdea {
  id: string;
  title?: string;
  /** An idea that lacks a score on some criterion is listed as unrated and left out. */
  scores: Record<string, ExactNumber | null>;
  costs?: Record<string, ExactNumber>;
}

export interface Synergy {
  ideas: string[];
  /** In scale points. Positive is better, also where a low score is. */
  bonus?: Record<string, ExactNumber>;
  costs?: Record<string, ExactNumber>;
}

export interface PortfolioRules {
  size?: number;
  limits?: Record<string, ExactNumber>;
  /** [A, B] means that A may be chosen only together with B. */
  requires?: [string, string][];
  atMostOne?: string[][];
  include?: string[];
  exclude?: string[];
  synergies?: Synergy[];
}

/** One topic area, as a problem file holds it. */
export interface Problem {
  criteria: ProblemCriterion[];
  weights?: string[];
  ideas: ProblemIdea[];
  portfolio?: PortfolioRules;
}

/** An exact fraction for each criterion, such as "1/3". */
export type FractionsByCriterion = Record<string, string>;

export type IdeaClass = "core" | "borderline" | "exterior";

export interface IdeaResult {
  id: string;
  scores: FractionsByCriterion;
  valueRange: [number, number];
  dominatedBy: string[];
  bestRank?: number;
  bestRankWeights?: FractionsByCriterion;
  worstRank?: number;
  worstRankWeights?: FractionsByCriterion;
  coreIndex?: number;
  class?: IdeaClass;
}

export interface AreaResult {
  id: string | null;
  /** The most ideas that a portfolio may hold, or null when only resources limit it. */
  size?: number | null;
  exact: { ranks?: boolean; portfolios?: boolean };
  portfolioCount?: string;
  unrated: string[];
  ideas: IdeaResult[];
  portfolios?: string[][];
}
