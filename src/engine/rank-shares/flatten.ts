import { divide, formatFraction, multiply, subtract, sum, toNumber, type Fraction } from "../fraction";
import type { Tie } from "./types";

type Point = readonly Fraction[];

export interface FlatSet {
  dimension: number;
  /** The corners, in as many coordinates as the set has dimensions. */
  corners: number[][];
  ties: Tie[];
}

const dot = (a: Point, b: Point): Fraction => sum(a.map((term, k) => multiply(term, b[k])));

const minusMultiple = (a: Point, factor: Fraction, b: Point) => a.map((x, k) => subtract(x, multiply(factor, b[k])));

/** The directions in which the set extends, in reduced row echelon form. */
function directions(corners: readonly Point[]): { pivot: number; along: Point }[] {
  let basis: { pivot: number; along: Point }[] = [];
  for (const corner of corners) {
    if (basis.length === corner.length - 1) break;
    const offset = corner.map((weight, k) => subtract(weight, corners[0][k]));
    const rest = basis.reduce((left, { pivot, along }) => minusMultiple(left, left[pivot], along), offset);
    const pivot = rest.findIndex(({ n }) => n !== 0n);
    if (pivot < 0) continue;
    const along = rest.map((term) => divide(term, rest[pivot]));
    basis = basis.map((row) => ({ ...row, along: minusMultiple(row.along, row.along[pivot], along) }));
    basis.push({ pivot, along });
  }
  return basis;
}

/** Gives the weight set coordinates of its own. The map is affine, so it keeps every share of length, area or volume. */
export function flatten(values: readonly Point[], corners: readonly Point[]): FlatSet {
  const basis = directions(corners);
  const ties = new Map<string, Tie>();
  values.forEach((value, idea) => {
    const exact = [dot(value, corners[0]), ...basis.map(({ along }) => dot(value, along))];
    const key = exact.map(formatFraction).join();
    if (!ties.has(key)) ties.set(key, { members: [], exact, form: exact.map(toNumber) });
    ties.get(key)!.members.push(idea);
  });
  return {
    dimension: basis.length,
    corners: corners.map((corner) => basis.map(({ pivot }) => toNumber(subtract(corner[pivot], corners[0][pivot])))),
    ties: [...ties.values()],
  };
}
