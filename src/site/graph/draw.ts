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
  const graph = new Graph().setGraph({ nodesep: 14, edgesep: 10, ranksep: 40, marginx: 4, marginy: 4 });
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
    const route = { from, to, inCycle, points: [] as Point[] };
    graph.setEdge(keys.get(from)!, keys.get(to)!, route);
    return route;
  });
  layout(graph);
  const { width = 0, height = 0 } = graph.graph();
  const boxOf = new Map(boxes.map((box) => [box.node, box]));
  const arrows = routes.map(({ from, to, inCycle, points }) => {
    const bends = points.slice(1, -1);
    const ends = [portOf(boxOf.get(from)!, bends[0]), portOf(boxOf.get(to)!, bends.at(-1)!)];
    return { inCycle, path: curveThrough([ends[0], ...bends, ends[1]]) };
  });
  return { width: Math.ceil(width), height: Math.ceil(height), boxes, arrows, leftOut };
}

/** Arrows meet a box at its top or bottom, since one that met its side would cross the box's neighbours. */
function portOf({ x, y, width, height }: Drawing['boxes'][number], towards: Point): Point {
  const reach = width / 2 - 8;
  const offset = Math.max(-reach, Math.min(reach, (towards.x - x) / 2));
  return { x: x + offset, y: y + (Math.sign(towards.y - y) * height) / 2 };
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
