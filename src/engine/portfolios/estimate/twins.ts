import { atCorners, type Model } from "../model";

/** The ideas in classes of those that are interchangeable. */
export function twinsOf(model: Model): number[][] {
  const classes = new Map<string | number, number[]>();
  model.ideas.forEach(({ values, costs }, idea) => {
    const isNamed = model.linked.has(idea) || model.forced.has(idea) || model.barred.has(idea);
    const worth = model.corners.length < values.length ? atCorners(model, values) : values;
    const key = isNamed ? idea : [worth, costs].join(" ");
    if (!classes.get(key)?.push(idea)) classes.set(key, [idea]);
  });
  return [...classes.values()];
}

/**
 * For each idea, its share of the samples. Twins have equal core indices, but a greedy choice always takes the
 * first of them, so they pool their counts.
 */
export function pooledShares<T>(
  twins: number[][],
  holding: Int32Array,
  samples: number,
  shareOf: (part: number, whole: number) => T,
): T[] {
  const shares = new Array<T>(twins.reduce((count, ideas) => count + ideas.length, 0));
  for (const ideas of twins) {
    const share = shareOf(
      ideas.reduce((sum, idea) => sum + holding[idea], 0),
      samples * ideas.length,
    );
    for (const idea of ideas) shares[idea] = share;
  }
  return shares;
}
