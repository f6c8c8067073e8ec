import { signOf } from "../fraction";
import { InputError } from "../input-error";
import { MAX_CORNERS } from "../limits";
import { dot, eliminate, nullSpace, opposite, total, unitVectors, type Vector } from "../vectors";
import { findEdges, tightOnEdge, type Corner } from "./find-edges";

/** The feasible weights. Every vector stands for its multiple that adds up to one. */
export interface WeightSet {
  corners: Vector[];
  /** With row · w ≤ 0. They include w ≥ 0. */
  rows: Vector[];
  /** A basis of the space that the set spans. It is shorter than the criteria where statements fix something. */
  span: readonly Vector[];
}

function tooManyCorners(): InputError {
  const limit = MAX_CORNERS;
  const reason = `The statements give the weight set more than ${limit} corners, which is the limit. Use fewer of them.`;
  return new InputError("too-many-corners", ["weights"], reason, { limit });
}

/** Heaviest on the first criterion first, so that the order does not depend on that of the statements. */
function inFixedOrder(corners: Vector[]): Vector[] {
  const withSums = corners.map((weights) => ({ weights, sum: total(weights) }));
  withSums.sort((a, b) => {
    const k = a.weights.findIndex((weight, i) => weight * b.sum !== b.weights[i] * a.sum);
    return k < 0 ? 0 : signOf(b.weights[k] * a.sum - a.weights[k] * b.sum);
  });
  return withSums.map(({ weights }) => weights);
}

/** The double description method: start from all weights, and cut with one row at a time. Some weights must meet all. */
export function buildWeightSet(statementRows: readonly Vector[], criterionCount: number): WeightSet {
  const units = unitVectors(criterionCount);
  const rows = units.map(opposite);
  let span: readonly Vector[] = units;
  let corners = units.map((weights, i): Corner => ({ weights, tight: [...units.keys()].filter((k) => k !== i) }));

  // An equation comes as two opposite rows. Taking those first keeps the sets on the way small.
  const keys = new Set(statementRows.map(String));
  const isEquation = (row: Vector): number => Number(keys.has(String(opposite(row))));
  for (const row of statementRows.toSorted((a, b) => isEquation(b) - isEquation(a))) {
    const signs = corners.map(({ weights }) => signOf(dot(row, weights)));
    const [inside, on, outside] = [-1, 0, 1].map((sign) => corners.filter((_, i) => signs[i] === sign));
    if (outside.length === 0) continue;
    const index = rows.push(row) - 1;

    if (inside.length === 0) {
      // The set shrinks to one of its faces, and the rows that are tight on all of that face become equations.
      const equations = on[0].tight.filter((i) => on.every(({ tight }) => tight.includes(i)));
      corners = on.map(({ weights, tight }) => ({ weights, tight: tight.filter((i) => !equations.includes(i)) }));
      const zeroOnFace = rows.filter((other) => on.every(({ weights }) => dot(other, weights) === 0n));
      span = nullSpace(zeroOnFace, criterionCount);
      continue;
    }

    const edges = findEdges(outside, inside, corners, span.length - 1);
    if (inside.length + on.length + edges.length > MAX_CORNERS) throw tooManyCorners();
    const crossings = edges.map((edge) => ({
      weights: eliminate(row, edge[1].weights, edge[0].weights),
      tight: tightOnEdge(edge),
    }));
    const onRow = [...on, ...crossings].map(({ weights, tight }) => ({ weights, tight: [...tight, index] }));
    corners = [...inside, ...onRow];
  }
  return { corners: inFixedOrder(corners.map(({ weights }) => weights)), rows, span };
}
