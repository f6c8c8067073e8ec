import type { Budget } from "../../budget";
import { countOf, type PortfolioSet, type Share } from "../portfolio-set";
import { type Layer, statesOf } from "./graph";

interface Arithmetic<T> {
  of(value: bigint): T;
  /** total + a × b */
  addProduct(total: T, a: T, b: T): T;
  /** Work and memory for one number. */
  cost: number;
}

const DOUBLES: Arithmetic<number> = { of: Number, addProduct: (total, a, b) => total + a * b, cost: 8 };
const bigInts = (ideaCount: number): Arithmetic<bigint> => ({
  of: (value) => value,
  addProduct: (total, a, b) => total + a * b,
  // No count is above 2 to the number of ideas.
  cost: 32 + ideaCount / 8,
});

type Counts = Pick<PortfolioSet, "counts" | "shares">;

/** Counts the portfolios of a trimmed graph, and those that hold each idea, in one pass forward and one back. */
export function countPaths(layers: Layer[], ideaCount: number, budget: Budget): Counts {
  const ways = layers.map(({ ideas }) => binomials(ideas.length));
  const inDoubles = pathsToStates(layers, ways, DOUBLES, budget);
  // Without dead ends no count is above the total, and no number of ideas held is above the total times ideaCount.
  const total = inDoubles.at(-1)!.reduce((sum, count) => sum + count, 0);
  if (total * ideaCount < Number.MAX_SAFE_INTEGER) return countBack(layers, ways, inDoubles, ideaCount, DOUBLES);
  const exactly = bigInts(ideaCount);
  return countBack(layers, ways, pathsToStates(layers, ways, exactly, budget), ideaCount, exactly);
}

/** The ways to choose 0, 1, … n of n ideas. */
function binomials(n: number): bigint[] {
  const row = [1n];
  for (let k = 1; k <= n; k++) row.push((row[k - 1] * BigInt(n - k + 1)) / BigInt(k));
  return row;
}

/** For the start and after each layer, the number of partial portfolios in each state. */
function pathsToStates<T>(layers: Layer[], ways: bigint[][], math: Arithmetic<T>, budget: Budget): T[][] {
  budget.requireMemory(layers.reduce((bytes, layer) => bytes + statesOf(layer) * math.cost, 0));
  const paths = [[math.of(1n)]];
  layers.forEach((layer, at) => {
    const { firstEdge, from, take } = layer;
    budget.spend(from.length * math.cost);
    const [before, choices] = [paths[at], ways[at].map(math.of)];
    const after = new Array<T>(statesOf(layer)).fill(math.of(0n));
    for (let state = 0, edge = 0; state < after.length; state++) {
      for (; edge < firstEdge[state + 1]; edge++) {
        after[state] = math.addProduct(after[state], before[from[edge]], choices[take[edge]]);
      }
    }
    paths.push(after);
  });
  return paths;
}

function countBack<T extends number | bigint>(
  layers: Layer[],
  ways: bigint[][],
  paths: T[][],
  ideaCount: number,
  math: Arithmetic<T>,
): Counts {
  const zero = math.of(0n);
  const counts = paths.at(-1)!.map(BigInt);
  const total = countOf(counts);
  const shares = new Array<Share>(ideaCount).fill({ part: 0n, whole: total });
  let endings = new Array<T>(counts.length).fill(math.of(1n));
  for (let at = layers.length - 1; at >= 0; at--) {
    const { ideas, firstEdge, from, take } = layers[at];
    const [before, choices] = [paths[at], ways[at].map(math.of)];
    const endingsBefore = new Array<T>(before.length).fill(zero);
    const pathsByTake = choices.map(() => zero);
    for (let state = 0, edge = 0; state < endings.length; state++) {
      for (; edge < firstEdge[state + 1]; edge++) {
        endingsBefore[from[edge]] = math.addProduct(endingsBefore[from[edge]], endings[state], choices[take[edge]]);
        pathsByTake[take[edge]] = math.addProduct(pathsByTake[take[edge]], before[from[edge]], endings[state]);
      }
    }
    // The step's ideas are interchangeable, so they share equally in the places that the step fills.
    const places = countOf(pathsByTake.map((count, taken) => BigInt(count) * ways[at][taken] * BigInt(taken)));
    for (const idea of ideas) shares[idea] = { part: places / BigInt(ideas.length), whole: total };
    endings = endingsBefore;
  }
  return { counts, shares };
}
