import { subtract, toNumber } from "../fraction";
import type { FlatSet } from "./flatten";
import { areaOf, cut, polygonOf, sideOf, type Line, type Polygon } from "./polygon";
import type { Levels, Tie } from "./types";

/** Where the function is positive, `count` more ideas are better. */
type Rival = Line & { count: number };

/** Pairs of lines that may cross, over all ideas. This many take some seconds. */
const MAX_CROSSINGS = 150_000_000;
const NEARLY_EQUAL = 1e-6;

function rivalOf(own: Tie, other: Tie): Rival {
  let lead = other.form.map((term, k) => term - own.form[k]);
  // Subtracting nearly equal floats leaves mostly rounding error.
  if (lead.every((term) => Math.abs(term) < NEARLY_EQUAL)) {
    const exact = other.exact.map((term, k) => toNumber(subtract(term, own.exact[k])));
    const largest = Math.max(...exact.map(Math.abs)) || 1;
    lead = exact.map((term) => term / largest);
  }
  return { a: lead[0], b: lead[1] ?? 0, c: lead[2] ?? 0, count: other.members.length };
}

/** A point or a segment is drawn out into a rectangle, along axes on which no value depends. */
function regionOf({ dimension, corners }: FlatSet): Polygon {
  if (dimension === 2) return polygonOf(corners);
  const ends = dimension === 1 ? corners.map(([x]) => x) : [0, 1];
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  return [low, 0, high, 0, high, 1, low, 1];
}

/** Cuts until the rank is the same all over each cell. Rounding can only misplace slivers of next to no area. */
function addCells(cell: Polygon, rivals: Rival[], better: number, areas: Float64Array): void {
  const open: Rival[] = [];
  for (const rival of rivals) {
    const side = sideOf(cell, rival);
    if (side === 0) open.push(rival);
    else if (side > 0) better += rival.count;
  }
  if (open.length === 0) {
    areas[better] += areaOf(cell);
    return;
  }
  // The middle one, so that ideas listed in order of merit still halve the work.
  const [knife] = open.splice(open.length >> 1, 1);
  const { positive, negative } = cut(cell, knife);
  addCells(positive, open, better + knife.count, areas);
  addCells(negative, open, better, areas);
}

/** The levels by geometry, or undefined where the set has too many dimensions or too many lines cross in it. */
export function measureLevels(set: FlatSet, ideaCount: number, onProgress: (done: number) => void): Levels | undefined {
  if (set.dimension > 2) return undefined;
  const region = regionOf(set);
  const rivalsOf = (own: Tie) => set.ties.filter((other) => other !== own).map((other) => rivalOf(own, other));

  if (set.dimension === 2) {
    let crossings = 0;
    for (const tie of set.ties) {
      crossings += rivalsOf(tie).filter((rival) => sideOf(region, rival) === 0).length ** 2 / 2;
      if (crossings > MAX_CROSSINGS) return undefined;
    }
  }

  const whole = areaOf(region);
  return set.ties.map((tie, index) => {
    onProgress(index / set.ties.length);
    const areas = new Float64Array(ideaCount);
    addCells(region, rivalsOf(tie), 0, areas);
    return areas.map((area) => area / whole);
  });
}
