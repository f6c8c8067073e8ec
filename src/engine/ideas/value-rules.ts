import { compare, quotientToNumber } from "../fraction";
import { VALUE_ERROR, type Quotient, type ValueTable } from "./value-table";

/** The positions with the greatest value, or the least for a sign of -1. Only the close calls are computed exactly. */
function winners(rounded: ArrayLike<number>, exact: (position: number) => Quotient, sign: 1 | -1): number[] {
  let top = -Infinity;
  for (let i = 0; i < rounded.length; i++) top = Math.max(top, sign * rounded[i]);
  const close: number[] = [];
  for (let i = 0; i < rounded.length; i++) if (sign * rounded[i] >= top - VALUE_ERROR) close.push(i);
  if (close.length <= 1) return close;
  const values = close.map(exact);
  const best = values.reduce((a, b) => (sign * compare(b, a) > 0 ? b : a));
  return close.filter((_, i) => compare(values[i], best) === 0);
}

function extremeValue(table: ValueTable, profile: number, sign: 1 | -1): Quotient {
  const exact = (corner: number): Quotient => table.exact(profile, corner);
  return exact(winners(table.rounded[profile], exact, sign)[0]);
}

export function valueRange(table: ValueTable, profile: number): [number, number] {
  const [least, greatest] = [extremeValue(table, profile, -1), extremeValue(table, profile, 1)];
  return [quotientToNumber(least.n, least.d), quotientToNumber(greatest.n, greatest.d)];
}

/** The profiles with the greatest least value. */
export function maximin(table: ValueTable): number[] {
  const least = table.rounded.map((row) => row.reduce((a, b) => Math.min(a, b)));
  return winners(least, (profile) => extremeValue(table, profile, -1), 1);
}

/** The profiles with the smallest greatest loss against the best rival. The loss is convex, so it peaks at a corner. */
export function minimaxRegret(table: ValueTable): number[] {
  const { rounded, corners } = table;
  if (rounded.length === 0) return [];
  const leaders = corners.map((_, corner) => {
    let leader = 0;
    for (let other = 1; other < rounded.length; other++) if (table.compare(other, leader, corner) > 0) leader = other;
    return leader;
  });
  const losses = (profile: number): Float64Array => rounded[profile].map((value, c) => rounded[leaders[c]][c] - value);

  function greatestLoss(profile: number): Quotient {
    function loss(corner: number): Quotient {
      const [best, own] = [table.exact(leaders[corner], corner), table.exact(profile, corner)];
      return { n: best.n * own.d - own.n * best.d, d: best.d * own.d };
    }
    return loss(winners(losses(profile), loss, 1)[0]);
  }
  const roughly = rounded.map((_, profile) => losses(profile).reduce((a, b) => Math.max(a, b)));
  return winners(roughly, greatestLoss, -1);
}
