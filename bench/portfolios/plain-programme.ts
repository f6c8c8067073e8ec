interface State {
  values: number[];
  /** The number of partial portfolios that have these values. */
  paths: number;
  /** The states that this one came from by leaving the latest idea, and by taking it. */
  left: State | null;
  took: State | null;
}

/**
 * The baseline: a dynamic programme for a size limit and three corners. It settles ideas by their dominators, merges
 * equal states and filters with a staircase. It has no bounding, and keeps its states in ordinary objects.
 * The ideas' values must be positive whole numbers, small enough to add exactly. It gives up at the deadline.
 */
export function plainProgramme(
  ideas: number[][],
  size: number,
  deadline = Infinity,
): { count: number; coreIndices: number[] } | undefined {
  const dominates = (a: number[], b: number[]): boolean => a.every((x, c) => x >= b[c]) && a.some((x, c) => x > b[c]);
  const isIn = ideas.map((idea) => ideas.filter((other) => dominates(idea, other)).length >= ideas.length - size);
  const isOut = ideas.map((idea) => ideas.filter((other) => dominates(other, idea)).length >= size);
  const total = (idea: number): number => ideas[idea][0] + ideas[idea][1] + ideas[idea][2];
  const open = [...ideas.keys()].filter((idea) => !isIn[idea] && !isOut[idea]).sort((a, b) => total(b) - total(a));
  const places = size - isIn.filter(Boolean).length;

  let byCount: State[][] = [[{ values: [0, 0, 0], paths: 1, left: null, took: null }]];
  for (const [at, idea] of open.entries()) {
    if (performance.now() > deadline) return undefined;
    const [x, y, z] = ideas[idea];
    const next: State[][] = [];
    for (let count = Math.max(0, places - (open.length - at - 1)); count <= Math.min(places, at + 1); count++) {
      const states: State[] = [];
      for (const left of byCount[count] ?? [])
        states.push({ values: left.values, paths: left.paths, left, took: null });
      for (const took of byCount[count - 1] ?? []) {
        const values = [took.values[0] + x, took.values[1] + y, took.values[2] + z];
        states.push({ values, paths: took.paths, left: null, took });
      }
      next[count] = nonDominated(states);
    }
    byCount = next;
  }

  const count = byCount[places].reduce((sum, { paths }) => sum + paths, 0);
  const coreIndices = isIn.map(Number);
  let endings = new Map(byCount[places].map((state) => [state, 1]));
  for (const idea of open.toReversed()) {
    const before = new Map<State, number>();
    let holding = 0;
    for (const [{ left, took }, ways] of endings) {
      if (left) before.set(left, (before.get(left) ?? 0) + ways);
      if (took) before.set(took, (before.get(took) ?? 0) + ways);
      if (took) holding += took.paths * ways;
    }
    coreIndices[idea] = holding / count;
    endings = before;
  }
  return { count, coreIndices };
}

const byValues = ({ values: a }: State, { values: b }: State): number => b[0] - a[0] || b[1] - a[1] || b[2] - a[2];

function nonDominated(states: State[]): State[] {
  const kept: State[] = [];
  const stairs: number[][] = [];
  for (const state of states.sort(byValues)) {
    const last = kept.at(-1);
    if (last && byValues(last, state) === 0) {
      last.paths += state.paths;
      last.left ??= state.left;
      last.took ??= state.took;
    } else if (addStair(stairs, state.values)) kept.push(state);
  }
  return kept;
}

/** The stairs rise in the second value and fall in the third. Says whether the point was outside them. */
function addStair(stairs: number[][], point: number[]): boolean {
  let low = 0;
  for (let high = stairs.length; low < high;) {
    const middle = (low + high) >> 1;
    if (stairs[middle][1] < point[1]) low = middle + 1;
    else high = middle;
  }
  if (low < stairs.length && stairs[low][2] >= point[2]) return false;
  const end = stairs[low]?.[1] === point[1] ? low + 1 : low;
  while (low > 0 && stairs[low - 1][2] <= point[2]) low--;
  stairs.splice(low, end - low, point);
  return true;
}
