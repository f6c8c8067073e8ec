import type { Portfolio } from "../portfolio-set";
import type { Layer } from "./graph";

/** Up to `most` portfolios that end in the given states, found by walking the graph backwards. */
export function listPaths(layers: Layer[], ideaCount: number, ends: readonly number[], most: number): Portfolio[] {
  const found: Portfolio[] = [];
  const isChosen = new Uint8Array(ideaCount);

  function walk(at: number, state: number): void {
    if (at < 0) return record();
    const { firstEdge, from, take } = layers[at];
    for (let edge = firstEdge[state]; edge < firstEdge[state + 1] && found.length < most; edge++) {
      if (take[edge] === 0) walk(at - 1, from[edge]);
      else choose(at, from[edge], 0, take[edge]);
    }
  }

  /** Goes on from `parent` with every way to choose `count` of the layer's ideas from the `first` on. */
  function choose(at: number, parent: number, first: number, count: number): void {
    const { ideas } = layers[at];
    for (let next = first; next + count <= ideas.length && found.length < most; next++) {
      isChosen[ideas[next]] = 1;
      if (count === 1) walk(at - 1, parent);
      else choose(at, parent, next + 1, count - 1);
      isChosen[ideas[next]] = 0;
    }
  }

  function record(): void {
    const portfolio: Portfolio = [];
    for (let idea = 0; idea < ideaCount; idea++) if (isChosen[idea]) portfolio.push(idea);
    found.push(portfolio);
  }

  for (const end of ends) walk(layers.length - 1, end);
  return found;
}
