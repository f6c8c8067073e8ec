import type { Budget } from "../../budget";

/** The edges of one step, grouped by the state that they lead to. A path through all layers is a tie of portfolios. */
export interface Layer {
  ideas: number[];
  /** The edges into state s run from firstEdge[s] up to firstEdge[s + 1]. */
  firstEdge: Int32Array;
  /** For each edge, its state in the layer before. */
  from: Int32Array;
  /** For each edge, how many of the ideas it takes. Any of them will do. */
  take: Uint16Array;
}

export const statesOf = (layer: Layer): number => layer.firstEdge.length - 1;

/** The graph without its dead ends, which are most of it. The last layer's states keep their numbers. */
export function trimGraph(layers: Layer[], budget: Budget): Layer[] {
  const trimmed: Layer[] = [];
  const newNumbers = new Int32Array(layers.reduce((most, layer) => Math.max(most, statesOf(layer)), 1)).fill(-1);
  let live = Int32Array.from({ length: statesOf(layers.at(-1)!) }, (_, state) => state);
  for (let at = layers.length - 1; at >= 0; at--) {
    budget.spend(10 * live.length);
    [trimmed[at], live] = trimLayer(layers[at], live, newNumbers);
  }
  return trimmed;
}

/** Also gives the live states of the layer before. `newNumbers` is scratch space, all -1 before and after. */
function trimLayer(layer: Layer, live: Int32Array, newNumbers: Int32Array): [Layer, Int32Array<ArrayBuffer>] {
  const firstEdge = new Int32Array(live.length + 1);
  for (let at = 0; at < live.length; at++) {
    firstEdge[at + 1] = firstEdge[at] + layer.firstEdge[live[at] + 1] - layer.firstEdge[live[at]];
  }
  const edges = firstEdge[live.length];
  const [from, take, parents] = [new Int32Array(edges), new Uint16Array(edges), new Int32Array(edges)];
  let parentCount = 0;
  for (let at = 0, edge = 0; at < live.length; at++) {
    for (let old = layer.firstEdge[live[at]]; edge < firstEdge[at + 1]; old++, edge++) {
      const parent = layer.from[old];
      if (newNumbers[parent] < 0) {
        newNumbers[parent] = parentCount;
        parents[parentCount++] = parent;
      }
      from[edge] = newNumbers[parent];
      take[edge] = layer.take[old];
    }
  }
  for (let at = 0; at < parentCount; at++) newNumbers[parents[at]] = -1;
  return [{ ideas: layer.ideas, firstEdge, from, take }, parents.subarray(0, parentCount)];
}
