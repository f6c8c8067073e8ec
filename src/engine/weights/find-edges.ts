import type { Vector } from "../vectors";

export interface Corner {
  weights: Vector;
  /** The rows that are zero here but not on the whole set, in ascending order. */
  tight: number[];
}

const sharedRows = (a: Corner, b: Corner): number[] => a.tight.filter((row) => b.tight.includes(row));

const scramble = (row: number): number => Math.imul(Math.imul(row + 1, 0x9e3779b1) >>> 9, 0x85ebca6b) >> 2;
const hashOf = ({ tight }: Corner): number => tight.reduce((hash, row) => hash ^ scramble(row), 0);

/** At a simple corner, leaving out any one tight row gives an edge. Its two ends find each other by the hash of the rest. */
function edgesBetweenSimple(outside: Corner[], inside: Corner[]): Corner[][] {
  const starts = new Map<number, Corner[]>();
  for (const corner of outside) {
    const whole = hashOf(corner);
    for (const left of corner.tight) {
      const hash = whole ^ scramble(left);
      starts.set(hash, [...(starts.get(hash) ?? []), corner]);
    }
  }
  const edges: Corner[][] = [];
  for (const end of inside) {
    const whole = hashOf(end);
    for (const left of end.tight) {
      const start = starts
        .get(whole ^ scramble(left))
        ?.find(({ tight }) => end.tight.every((row) => row === left || tight.includes(row)));
      if (start) edges.push([start, end]);
    }
  }
  return edges;
}

/** For each row, the positions of the corners where it is tight. */
function positionsByRow(corners: Corner[]): number[][] {
  const positions: number[][] = [];
  corners.forEach(({ tight }, position) => tight.forEach((row) => (positions[row] ??= []).push(position)));
  return positions;
}

/** The pairs that share enough tight rows to be the ends of an edge. */
function closePairs(starts: Corner[], ends: Corner[], dimension: number): [Corner, Corner][] {
  const positions = positionsByRow(ends);
  const shared = new Uint16Array(ends.length);
  return starts.flatMap((start) => {
    shared.fill(0);
    for (const row of start.tight) for (const position of positions[row] ?? []) shared[position]++;
    return ends.filter((_, i) => shared[i] >= dimension - 1).map((end): [Corner, Corner] => [start, end]);
  });
}

/** The edges that lead from `outside` to `inside`, in a polytope of the given dimension that has `all` as corners. */
export function findEdges(outside: Corner[], inside: Corner[], all: Corner[], dimension: number): Corner[][] {
  const isSimple = (corner: Corner): boolean => corner.tight.length === dimension;
  const isCrowded = (corner: Corner): boolean => !isSimple(corner);
  const crowded = all.filter(isCrowded);
  const positions = positionsByRow(crowded);

  // The shared rows mark out a face, which is an edge unless it has a third corner. That corner would be a crowded
  // one: rows that are tight at a simple corner are independent, and so many independent rows leave only an edge.
  function isEdge([start, end]: [Corner, Corner]): boolean {
    if (isSimple(start) || isSimple(end)) return true;
    const rows = sharedRows(start, end);
    const rarest = rows.reduce((a, b) => (positions[b].length < positions[a].length ? b : a), rows[0]);
    const isThird = (corner: Corner): boolean =>
      corner !== start && corner !== end && rows.every((row) => corner.tight.includes(row));
    return rows.length === 0 || !positions[rarest].some((position) => isThird(crowded[position]));
  }

  return [
    ...edgesBetweenSimple(outside.filter(isSimple), inside.filter(isSimple)),
    ...closePairs(outside.filter(isSimple), inside.filter(isCrowded), dimension),
    ...closePairs(outside.filter(isCrowded), inside, dimension).filter(isEdge),
  ];
}

/** Where a row crosses an edge, the rows that are tight along all of it stay tight. */
export const tightOnEdge = ([start, end]: Corner[]): number[] => sharedRows(start, end);
