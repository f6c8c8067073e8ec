import type { Plan } from "./plan";

/**
 * What the choices so far mean for those to come, as sets of bits. Bits are cleared once they have had their effect,
 * so two states with equal open rules can be completed in exactly the same ways.
 */
export interface OpenRules {
  /** Later steps whose idea must be taken. */
  owed: bigint;
  /** Later steps whose idea must not be taken. */
  barred: bigint;
  /** Unfinished synergies that already lack an idea. */
  broken: bigint;
}

export const NO_OPEN_RULES: OpenRules = { owed: 0n, barred: 0n, broken: 0n };

export interface StepRules {
  /** The synergies whose last idea this step decides. */
  closing: number[];
  /** The open rules after taking or leaving the step's ideas, or undefined if that breaks a rule. */
  after(open: OpenRules, taken: boolean): OpenRules | undefined;
}

const bit = (position: number): bigint => 1n << BigInt(position);
const bitsOf = (positions: number[]): bigint => positions.reduce((bits, position) => bits | bit(position), 0n);

export const isIntact = ({ broken }: OpenRules, synergy: number): boolean => (broken & bit(synergy)) === 0n;

export const keyOf = ({ owed, barred, broken }: OpenRules): string =>
  `${owed.toString(32)} ${barred.toString(32)} ${broken.toString(32)}`;

/** The rules as each step meets them. The rules on ideas that have no step are met already. */
export function rulesBySteps({ model, steps, synergies }: Plan): StepRules[] {
  const stepOf = new Map(steps.flatMap((ideas, at) => ideas.map((idea) => [idea, at] as const)));
  const stepsOf = (ideas: number[]): number[] => ideas.map((idea) => stepOf.get(idea) ?? -1);
  const groupBits = steps.map(() => 0n);
  for (const group of model.groups) {
    const members = stepsOf(group).filter((at) => at >= 0);
    const bits = bitsOf(members);
    for (const at of members) groupBits[at] |= bits;
  }
  const closing = steps.map((): number[] => []);
  const continuing = steps.map((): number[] => []);
  synergies.forEach((ideas, synergy) => {
    const members = stepsOf(ideas).sort((a, b) => a - b);
    closing[members.pop()!].push(synergy);
    for (const at of members) continuing[at].push(synergy);
  });

  return steps.map(([idea], at): StepRules => {
    const own = bit(at);
    const later = -bit(at + 1);
    const laterBits = (ideas: number[]): bigint => bitsOf(stepsOf(ideas).filter((other) => other > at));
    const [needs, neededBy] = [laterBits(model.needs[idea]), laterBits(model.neededBy[idea])];
    const [closed, continued] = [bitsOf(closing[at]), bitsOf(continuing[at])];
    return {
      closing: closing[at],
      after(open, taken) {
        if ((taken ? open.barred : open.owed) & own) return undefined;
        const owed = (open.owed | (taken ? needs : 0n)) & later;
        const barred = (open.barred | (taken ? groupBits[at] : neededBy)) & later;
        const broken = (open.broken | (taken ? 0n : continued)) & ~closed;
        return owed & barred ? undefined : { owed, barred, broken };
      },
    };
  });
}
