import { TABLE_LIMITS } from "../limits";

/**
 * A spreadsheet holds the mean 61/18 as 3.38888888888889, and that last digit can break a tie. A decimal which agrees
 * with a possible mean to 14 digits is that mean: a chance match has odds below one in a million.
 */
export function recoverMean(decimal: string): string | undefined {
  if (!/^-?\d+\.\d{12,}$/.test(decimal)) return undefined;
  const value = Number(decimal);
  const tolerance = Math.abs(value) * 6e-15;
  // The continued fraction's convergents, of which only the last two are kept.
  let [numerator, denominator, lastNumerator, lastDenominator] = [1, 0, 0, 1];
  for (let rest = value; Number.isFinite(rest); rest = 1 / (rest - Math.floor(rest))) {
    [numerator, lastNumerator] = [Math.floor(rest) * numerator + lastNumerator, numerator];
    [denominator, lastDenominator] = [Math.floor(rest) * denominator + lastDenominator, denominator];
    if (denominator > TABLE_LIMITS.experts) return undefined;
    if (Math.abs(numerator / denominator - value) <= tolerance) return `${numerator}/${denominator}`;
  }
}
