import dagre from "@dagrejs/dagre";
import { BOX, type DominanceChart, type DominanceNode } from "./dominance-chart";
import { textWidth, wrapText } from "./fit-text";
import { FILE_WIDTH } from "./svg-file";

type Unplaced = Omit<DominanceNode, "x" | "y" | "lines">;

const MOST_TEXT_WIDTH = 112;

/** `arrows` holds pairs of ids, the winner first. */
export function layOutDominance(ideas: Unplaced[], arrows: [string, string][]): DominanceChart {
  const lines = ideas.map(({ title }) => wrapText(title, MOST_TEXT_WIDTH, 2, BOX.fontSize));
  const textWidths = [
    ...lines.flat().map((line) => textWidth(line, BOX.fontSize)),
    ...ideas.map(({ id }) => textWidth(id) + 34),
  ];
  const box = {
    width: Math.ceil(Math.max(...textWidths)) + 2 * BOX.padding,
    height: BOX.headHeight + Math.max(...lines.map(({ length }) => length)) * BOX.lineHeight + 4,
  };

  function layOut(rankdir: "TB" | "LR"): DominanceChart {
    const graph = new dagre.graphlib.Graph();
    graph.setGraph({ rankdir, nodesep: 14, edgesep: 8, ranksep: 44, marginx: 4, marginy: 4 });
    for (const { id } of ideas) graph.setNode(id, { ...box });
    for (const [winner, loser] of arrows) graph.setEdge(winner, loser, {});
    dagre.layout(graph);
    return {
      width: Math.ceil(graph.graph().width!),
      height: Math.ceil(graph.graph().height!),
      box,
      nodes: ideas.map((idea, index) => ({
        ...idea,
        lines: lines[index],
        x: graph.node(idea.id).x,
        y: graph.node(idea.id).y,
      })),
      arrows: arrows.map(([winner, loser]) => graph.edge(winner, loser).points),
    };
  }

  // Downwards reads best, but many ideas side by side fit better on their side.
  const downwards = layOut("TB");
  if (downwards.width <= FILE_WIDTH * 1.2) return downwards;
  const sideways = layOut("LR");
  return sideways.width < downwards.width ? sideways : downwards;
}
