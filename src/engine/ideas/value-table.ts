import { commonDenominator, numeratorOver, quotientToNumber, signOf, toNumber, type Fraction } from "../fraction";
import { dot, total, type Vector } from "../vectors";

/** Ideas with the same value at every feasible weight. They share all their results, so they are solved once. */
export interface Profile {
  /** Positions in the list of rated ideas. */
  members: number[];
  /** The value on each criterion, over one denominator. */
  numerators: Vector;
  denominator: bigint;
}

/** A value is a sum of at most ten products within [0, 1], so its rounding error is far below this. */
export const VALUE_ERROR = 1e-14;

/** Not in lowest terms, which comparing does not need. */
export interface Quotient {
  n: bigint;
  d: bigint;
}

function groupTwins(ideas: readonly (readonly Fraction[])[], span: readonly Vector[]): Profile[] {
  const profiles: Profile[] = [];
  const byRoundedValues = new Map<string, Profile[]>();
  ideas.forEach((values, i) => {
    const denominator = commonDenominator(values);
    const numerators = values.map((value) => numeratorOver(value, denominator));
    const onSpan = span.map((vector) => dot(numerators, vector));
    const key = onSpan.map((value) => quotientToNumber(value, denominator)).join();
    const alike = byRoundedValues.get(key) ?? [];
    const twin = alike.find((other) =>
      span.every((vector, k) => dot(other.numerators, vector) * denominator === onSpan[k] * other.denominator),
    );
    if (twin) return void twin.members.push(i);
    const profile = { members: [i], numerators, denominator };
    profiles.push(profile);
    byRoundedValues.set(key, [...alike, profile]);
  });
  return profiles;
}

/** Every profile's value at every corner: in floating point for speed, and exactly where a comparison is in doubt. */
export class ValueTable {
  readonly profiles: Profile[];
  /** One row for each profile, with a column for each corner. */
  readonly rounded: Float64Array[];

  constructor(
    ideas: readonly (readonly Fraction[])[],
    readonly corners: readonly Vector[],
    span: readonly Vector[],
  ) {
    this.profiles = groupTwins(ideas, span);
    const weights = corners.map((corner) => {
      const sum = total(corner);
      return corner.map((weight) => quotientToNumber(weight, sum));
    });
    this.rounded = this.profiles.map(({ members }) => {
      const values = ideas[members[0]].map(toNumber);
      const row = new Float64Array(corners.length);
      for (let c = 0; c < row.length; c++) for (let k = 0; k < values.length; k++) row[c] += values[k] * weights[c][k];
      return row;
    });
  }

  exact(profile: number, corner: number): Quotient {
    const { numerators, denominator } = this.profiles[profile];
    return { n: dot(numerators, this.corners[corner]), d: denominator * total(this.corners[corner]) };
  }

  /** The sign of a's value less b's at a corner. */
  compare(a: number, b: number, corner: number): number {
    const difference = this.rounded[a][corner] - this.rounded[b][corner];
    if (Math.abs(difference) > VALUE_ERROR) return difference > 0 ? 1 : -1;
    const [first, second, weights] = [this.profiles[a], this.profiles[b], this.corners[corner]];
    return signOf(
      dot(first.numerators, weights) * second.denominator - dot(second.numerators, weights) * first.denominator,
    );
  }
}
