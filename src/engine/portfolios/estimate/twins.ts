import { atCorners, type Model } from "../model";
import type { Share } from "../portfolio-set";

/** For each idea, all that are interchangeable with it, itself included. */
export function twinsOf(model: Model): number[][] {
  const classes = new Map<string, number[]>();
  return model.ideas.map(({ values, costs }, idea) => {
    if (model.linked.has(idea) || model.forced.has(idea) || model.barred.has(idea)) return [idea];
    const key = [model.corners.length < values.length ? atCorners(model, values) : values, costs].join(" ");
    if (!classes.get(key)?.push(idea)) classes.set(key, [idea]);
    return classes.get(key)!;
  });
}

/** Twins have equal core indices, but a greedy choice always takes the first. So they share their counts. */
export function sharedAmongTwins(twins: number[][], holding: ArrayLike<number>, total: number): Share[] {
  const shares = new Map<number[], Share>();
  return twins.map((ideas) => {
    if (!shares.has(ideas)) {
      const part = ideas.reduce((sum, idea) => sum + holding[idea], 0);
      shares.set(ideas, { part: BigInt(part), whole: BigInt(total * ideas.length) });
    }
    return shares.get(ideas)!;
  });
}
