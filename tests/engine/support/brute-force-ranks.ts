// Shares no code with the engine. It tries every point where enough planes meet, by Cramer's rule in whole numbers.

type Row = bigint[];

/** Whole scores on equal scales, and statements as row · w ≥ 0. */
export interface SmallProblem {
  criterionCount: number;
  scores: Row[];
  statements: Row[];
}

const times = (a: Row, b: Row) => a.reduce((sum, entry, k) => sum + entry * b[k], 0n);
const minus = (a: Row, b: Row) => a.map((entry, k) => entry - b[k]);
const total = (row: Row) => row.reduce((a, b) => a + b);

function determinant(rows: Row[]): bigint {
  if (rows.length === 0) return 1n;
  return times(rows[0], cofactors(rows.slice(1)));
}

function cofactors(rows: Row[]): Row {
  const minor = (k: number) => determinant(rows.map((row) => row.toSpliced(k, 1)));
  return Array.from({ length: rows.length + 1 }, (_, k) => (k % 2 === 0 ? minor(k) : -minor(k)));
}

export function subsets<T>(items: T[], size: number): T[][] {
  if (size === 0) return [[]];
  return items.flatMap((item, i) => subsets(items.slice(i + 1), size - 1).map((rest) => [item, ...rest]));
}

function feasibleCrossings({ criterionCount: length, statements }: SmallProblem, planes: Row[]): Row[] {
  const units = Array.from({ length }, (_, i) => Array.from({ length }, (_, k) => (i === k ? 1n : 0n)));
  const sides = [...units, ...statements];
  return subsets([...sides, ...planes], length - 1)
    .map(cofactors)
    .map((point) => (total(point) < 0n ? point.map((entry) => -entry) : point))
    .filter((point) => total(point) > 0n && sides.every((side) => times(side, point) >= 0n));
}

export const isFeasible = (problem: SmallProblem) => feasibleCrossings(problem, []).length > 0;

export function bruteForceCorners(problem: SmallProblem): string[] {
  const asText = (point: Row) => point.map((weight) => Number(weight) / Number(total(point))).join();
  return [...new Set(feasibleCrossings(problem, []).map(asText))].sort();
}

export function bruteForceRanks(problem: SmallProblem) {
  const { scores } = problem;
  const corners = feasibleCrossings(problem, []);
  const dominates = (a: Row, b: Row) =>
    corners.every((w) => times(a, w) >= times(b, w)) && corners.some((w) => times(a, w) > times(b, w));

  return scores.map((own, i) => {
    const others = scores.toSpliced(i, 1).map((other) => ({
      lead: minus(other, own),
      isAbove: dominates(other, own),
      isBelow: dominates(own, other),
    }));
    const points = feasibleCrossings(
      problem,
      others.map(({ lead }) => lead),
    );
    const best = points.map((w) => others.filter(({ lead, isAbove }) => times(lead, w) > 0n || isAbove).length);
    const worst = points.map((w) => others.filter(({ lead, isBelow }) => times(lead, w) >= 0n && !isBelow).length);
    return {
      dominatedBy: scores.flatMap((other, j) => (dominates(other, own) ? [String(j)] : [])),
      bestRank: 1 + Math.min(...best),
      worstRank: 1 + Math.max(...worst),
    };
  });
}

export function bruteForceValueRules(problem: SmallProblem) {
  const { scores } = problem;
  const corners = feasibleCrossings(problem, []);
  const common = [...new Set(corners.map(total))].reduce((a, b) => a * b);
  const values = scores.map((row) => corners.map((w) => (times(row, w) * common) / total(w)));
  const least = (row: Row) => row.reduce((a, b) => (b < a ? b : a));
  const winners = (figures: Row) => figures.flatMap((figure, i) => (figure === least(figures) ? [String(i)] : []));
  return {
    maximin: winners(values.map((row) => -least(row))),
    minimaxRegret: winners(values.map((own) => -least(values.flatMap((rival) => minus(own, rival))))),
  };
}
