import { type Fraction, parseFraction, ZERO } from "../fraction";
import type { ExactNumber } from "../types";

/** A cost, limit or bonus from a problem whose numbers have been checked. A missing one is 0. */
export function amountOf(amounts: Record<string, ExactNumber> | undefined, name: string): Fraction {
  return amounts && Object.hasOwn(amounts, name) ? parseFraction(amounts[name])! : ZERO;
}
