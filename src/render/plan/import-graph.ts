// Simplifies a module's import graph until it is small enough to read, and to lay out quickly.
import type { PackageSummary } from '../../model/model.ts';
import { groupBy } from '../../support/collections.ts';
import { pathInModule } from './tree.ts';

export interface GraphNode {
  label: string;
  /** One package, or all that lie in one folder. */
  packages: PackageSummary[];
}

export interface GraphEdge {
  from: GraphNode;
  to: GraphNode;
  /** How many imports it stands for. */
  weight: number;
  inCycle: boolean;
  /** Whether one of those imports is between two public packages. */
  isPublic: boolean;
}

export interface SimplifiedGraph {
  nodes: GraphNode[];
  edges: GraphEdge[];
  /** Whether every import between public packages in different nodes is drawn. */
  hasAllPublic: boolean;
  /** How many packages are in no node. */
  leftOut: number;
}

const MOST_NODES = 24;
const MOST_EDGES = 48;
/** With more arrows between public packages than this, nobody could follow one, so those of folders are thinned too. */
const MOST_PUBLIC_EDGES = 120;
/** Up to this many, every import is drawn. */
const FEW_EDGES = 16;

export function simplifyImports(packages: PackageSummary[]): SimplifiedGraph {
  const important = packages.filter(({ visibility, importCycle }) => visibility === 'public' || importCycle);
  // Internal packages lie at every level of a large module, and as one box they would blur the levels.
  const groups = groupByFolder(important.length > MOST_NODES ? important : packages);
  const allEdges = edgesBetween(groups);
  const ofPublic = allEdges.filter(({ isPublic }) => isPublic);
  const hasAllPublic = ofPublic.length <= MOST_PUBLIC_EDGES;
  const needed = new Set([
    ...busiest(groups, allEdges),
    ...(hasAllPublic ? ofPublic.flatMap(({ from, to }) => [from, to]) : []),
  ]);
  const nodes = groups.filter((node) => needed.has(node));
  const kept = new Set(nodes);
  const between = allEdges.filter(({ from, to }) => kept.has(from) && kept.has(to));
  between.sort((a, b) => Number(b.inCycle) - Number(a.inCycle) || b.weight - a.weight);
  const edges = between.length <= FEW_EDGES ? between : thinned(between, hasAllPublic);
  return { nodes, edges, hasAllPublic, leftOut: packages.length - nodes.flatMap((node) => node.packages).length };
}

/** Keeps cycles and imports between public packages. Of the rest, it keeps what no other edges imply, as far as it fits. */
function thinned(edges: GraphEdge[], hasAllPublic: boolean): GraphEdge[] {
  const isEssential = ({ from, to, inCycle, isPublic }: GraphEdge): boolean =>
    inCycle || (isPublic && (hasAllPublic || from.packages.length + to.packages.length === 2));
  const essential = new Set(edges.filter(isEssential));
  const telling = withoutShortcuts(oneWay(edges, essential), essential).filter((edge) => !essential.has(edge));
  const others = new Set(telling.slice(0, Math.max(MOST_EDGES - essential.size, 0)));
  return edges.filter((edge) => essential.has(edge) || others.has(edge));
}

/** Opens folders, the largest first, for as long as what comes out of them fits. */
function groupByFolder(packages: PackageSummary[]): GraphNode[] {
  const elements = new Map(packages.map((pkg) => [pkg, pkg.path === pkg.module ? [''] : pathInModule(pkg).split('/')]));
  function open(members: PackageSummary[]): GraphNode[] {
    for (let depth = 1; ; depth++) {
      const groups = groupBy(members, (pkg) => elements.get(pkg)!.slice(0, depth).join('/'));
      const isDeepest = members.every((pkg) => elements.get(pkg)!.length <= depth);
      if (groups.size === 1 && !isDeepest) continue;
      return [...groups].map(([folder, own]) => ({
        label: own.length === 1 ? pathInModule(own[0]) : `${folder}/…`,
        packages: own,
      }));
    }
  }
  let nodes = open(packages);
  const tried = new Set<GraphNode>();
  while (nodes.length < MOST_NODES) {
    const closed = nodes.filter((node) => node.packages.length > 1 && !tried.has(node));
    const largest = closed.sort((a, b) => b.packages.length - a.packages.length)[0];
    if (!largest) break;
    tried.add(largest);
    const inside = open(largest.packages);
    const fits = inside.length > 1 && nodes.length - 1 + inside.length <= MOST_NODES;
    if (fits) nodes = nodes.flatMap((node) => (node === largest ? inside : [node]));
  }
  return nodes;
}

function edgesBetween(nodes: GraphNode[]): GraphEdge[] {
  const nodeOf = new Map(nodes.flatMap((node) => node.packages.map(({ path }) => [path, node] as const)));
  const cycleSteps = nodes.flatMap((node) => node.packages.flatMap(({ importCycle }) => importCycle ?? []));
  const cyclic = new Set(cycleSteps.map(({ from, to }) => `${from} ${to}`));
  const isPublic = new Map(nodes.flatMap((node) => node.packages.map((it) => [it.path, it.visibility === 'public'])));
  return nodes.flatMap((from) => {
    const edges = new Map<GraphNode, GraphEdge>();
    for (const { path, imports = [] } of from.packages) {
      for (const imported of imports) {
        const to = nodeOf.get(imported);
        if (!to || to === from) continue;
        const edge = edges.get(to) ?? { from, to, weight: 0, inCycle: false, isPublic: false };
        edge.weight++;
        edge.inCycle ||= cyclic.has(`${path} ${imported}`);
        edge.isPublic ||= isPublic.get(path)! && isPublic.get(imported)!;
        edges.set(to, edge);
      }
    }
    return [...edges.values()];
  });
}

/** The nodes with the most imports in and out. Those in a cycle come first. */
function busiest(nodes: GraphNode[], edges: GraphEdge[]): GraphNode[] {
  const traffic = new Map(nodes.map((node) => [node, 0]));
  for (const { from, to, weight, inCycle } of edges) {
    for (const node of [from, to]) traffic.set(node, traffic.get(node)! + (inCycle ? 1e9 : weight));
  }
  const chosen = new Set(nodes.toSorted((a, b) => traffic.get(b)! - traffic.get(a)!).slice(0, MOST_NODES));
  return nodes.filter((node) => chosen.has(node));
}

function reaches(edges: GraphEdge[], start: GraphNode, goal: GraphNode): boolean {
  const outgoing = groupBy(edges, ({ from }) => from);
  const seen = new Set([start]);
  for (const node of seen) for (const { to } of outgoing.get(node) ?? []) seen.add(to);
  return seen.has(goal);
}

/** Two folders may import each other though no packages do. The heavier direction, which comes first, stays. */
function oneWay(edges: GraphEdge[], essential: Set<GraphEdge>): GraphEdge[] {
  const kept: GraphEdge[] = [];
  for (const edge of edges) if (essential.has(edge) || !reaches(kept, edge.to, edge.from)) kept.push(edge);
  return kept;
}

/** Drops each import that a longer chain already implies. */
function withoutShortcuts(edges: GraphEdge[], essential: Set<GraphEdge>): GraphEdge[] {
  let kept = edges;
  for (const edge of edges.toReversed()) {
    if (essential.has(edge)) continue;
    const others = kept.filter((other) => other !== edge);
    if (reaches(others, edge.from, edge.to)) kept = others;
  }
  return kept;
}
