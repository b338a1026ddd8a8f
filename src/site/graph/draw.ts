import type { GraphNode, ImportGraph } from './simplify.ts';

interface Point {
  x: number;
  y: number;
}

export interface Drawing {
  width: number;
  height: number;
  /** `x` and `y` are a box's centre. */
  boxes: (Point & { node: GraphNode; text: string; width: number; height: number })[];
  arrows: { path: string; inCycle: boolean }[];
  leftOut: number;
}

/** Of the monospace font that the style sheet gives the labels. */
const CHARACTER_WIDTH = 7.4;
const LONGEST_LABEL = 30;

export async function drawGraph({ nodes, edges, leftOut }: ImportGraph): Promise<Drawing> {
  const { Graph, layout } = await import('@dagrejs/dagre');
  const graph = new Graph().setGraph({ nodesep: 14, edgesep: 10, ranksep: 34, marginx: 4, marginy: 4 });
  const keys = new Map(nodes.map((node, index) => [node, `n${index}`]));
  const boxes = nodes.map((node) => {
    const { label, packages } = node;
    const name = label.length > LONGEST_LABEL ? `…${label.slice(1 - LONGEST_LABEL)}` : label;
    const text = packages.length > 1 ? `${name} (${packages.length})` : name;
    const box = { node, text, width: Math.ceil(text.length * CHARACTER_WIDTH) + 20, height: 28, x: 0, y: 0 };
    graph.setNode(keys.get(node)!, box);
    return box;
  });
  const routes = edges.map(({ from, to, inCycle }) => {
    const route = { inCycle, points: [] as Point[] };
    graph.setEdge(keys.get(from)!, keys.get(to)!, route);
    return route;
  });
  layout(graph);
  const { width = 0, height = 0 } = graph.graph();
  const arrows = routes.map(({ inCycle, points }) => ({ inCycle, path: curveThrough(points) }));
  return { width: Math.ceil(width), height: Math.ceil(height), boxes, arrows, leftOut };
}

/** Rounds each corner between the middles of its two legs. */
function curveThrough(points: Point[]): string {
  const text = ({ x, y }: Point): string => `${Math.round(x)} ${Math.round(y)}`;
  const corners = points.slice(1, -1).map((corner, index) => {
    const next = points[index + 2];
    return `Q${text(corner)} ${text({ x: (corner.x + next.x) / 2, y: (corner.y + next.y) / 2 })}`;
  });
  return `M${text(points[0])}${corners.join('')}L${text(points.at(-1)!)}`;
}
