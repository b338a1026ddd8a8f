// Lays out the import graph with dagre.
import { type GraphNode, type SimplifiedGraph, simplifyImports } from '../../plan/import-graph.ts';
import type { SiteModule } from '../../plan/site.ts';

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
  hasAllPublic: boolean;
  leftOut: number;
}

/** The width of a character in the labels' monospace font. */
const CHARACTER_WIDTH = 7.4;
const LONGEST_LABEL = 30;

/** About the width that a page has room for. */
const COMFORTABLE_WIDTH = 950;

type Dagre = typeof import('@dagrejs/dagre');
type Direction = 'TB' | 'LR';

/** Each module's drawing, in the site's order of modules. One without imports has null, which JSON can hold. */
export type Drawings = (Drawing | null)[];

export function drawAllImports(modules: Iterable<SiteModule>): Promise<Drawings> {
  return Promise.all(Array.from(modules, drawImports));
}

/** Draws the imports among a module's packages, if there are any. */
export async function drawImports(module: SiteModule): Promise<Drawing | null> {
  const graph = simplifyImports(module.packages);
  return graph.edges.length > 0 ? drawGraph(graph) : null;
}

/** Draws from top to bottom, unless that is too wide and left to right is narrower. */
export async function drawGraph(graph: SimplifiedGraph): Promise<Drawing> {
  const dagre = await import('@dagrejs/dagre');
  const downwards = layOut(dagre, graph, 'TB');
  if (downwards.width <= COMFORTABLE_WIDTH) return downwards;
  const sideways = layOut(dagre, graph, 'LR');
  return sideways.width < downwards.width ? sideways : downwards;
}

function layOut({ Graph, layout }: Dagre, { nodes, edges, ...notes }: SimplifiedGraph, rankdir: Direction): Drawing {
  const graph = new Graph().setGraph({ rankdir, nodesep: 12, edgesep: 10, ranksep: 40, marginx: 4, marginy: 4 });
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
    const ends = [portOf(boxOf.get(from)!, bends[0], rankdir), portOf(boxOf.get(to)!, bends.at(-1)!, rankdir)];
    return { inCycle, path: curveThrough([ends[0], ...bends, ends[1]]) };
  });
  return { width: Math.ceil(width), height: Math.ceil(height), boxes, arrows, ...notes };
}

/** Arrows meet a box on the side that faces the next rank, since from another they would cross its neighbours. */
function portOf({ x, y, width, height }: Drawing['boxes'][number], towards: Point, direction: Direction): Point {
  const along = (distance: number, size: number): number =>
    Math.max(8 - size / 2, Math.min(size / 2 - 8, distance / 2));
  const across = (distance: number, size: number): number => (Math.sign(distance) * size) / 2;
  const [horizontal, vertical] = direction === 'TB' ? [along, across] : [across, along];
  return { x: x + horizontal(towards.x - x, width), y: y + vertical(towards.y - y, height) };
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
