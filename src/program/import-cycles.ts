// Finds, for each documented package that is in one, a shortest cycle of imports.
import type { ImportEdge } from '../model/model.ts';
import type { Program } from './program.ts';
import type { Unit } from './unit.ts';

type Graph = Map<string, Map<string, ImportEdge>>;

/** Each platform has its own graph, since imports from files that are never built together make no cycle. */
export function findImportCycles(program: Program): Map<string, ImportEdge[]> {
  const cycles = new Map<string, ImportEdge[]>();
  for (const platform of program.workspace.platforms) {
    const graph = graphOn(withoutAcyclic(program.documented, platform), platform);
    for (const path of graph.keys()) {
      const cycle = cycles.get(path) ?? shortestCycle(graph, path);
      if (cycle) cycles.set(path, cycle);
    }
  }
  return cycles;
}

function graphOn(units: Unit[], platform: string): Graph {
  const graph: Graph = new Map(units.map(({ path }) => [path, new Map()]));
  for (const { path: from, files } of units) {
    const edges = graph.get(from)!;
    for (const { name: file, syntax } of files.filter(({ platforms }) => platforms.includes(platform))) {
      for (const { path: to, line, column } of syntax.imports) {
        if (graph.has(to) && !edges.has(to)) edges.set(to, { from, to, position: { file, line, column } });
      }
    }
  }
  return graph;
}

/** Peels off packages that nothing left imports. In a module that compiles, that is all of them. */
function withoutAcyclic(units: Unit[], platform: string): Unit[] {
  const importers = new Map(units.map(({ path }) => [path, 0]));
  const importsOf = ({ imports }: Unit): string[] =>
    imports.filter(([path, platforms]) => importers.has(path) && platforms.includes(platform)).map(([path]) => path);
  const edges = new Map(units.map((unit) => [unit.path, importsOf(unit)]));
  for (const imported of edges.values()) for (const to of imported) importers.set(to, importers.get(to)! + 1);
  const free = [...importers.keys()].filter((path) => importers.get(path) === 0);
  for (const path of free) {
    for (const to of edges.get(path)!) {
      importers.set(to, importers.get(to)! - 1);
      if (importers.get(to) === 0) free.push(to);
    }
  }
  return units.filter(({ path }) => importers.get(path)! > 0);
}

function shortestCycle(graph: Graph, start: string): ImportEdge[] | undefined {
  const reachedBy = new Map<string, ImportEdge>();
  const queue = [start];
  for (const path of queue) {
    for (const edge of graph.get(path)!.values()) {
      if (reachedBy.has(edge.to)) continue;
      reachedBy.set(edge.to, edge);
      queue.push(edge.to);
    }
    if (reachedBy.has(start)) break;
  }
  if (!reachedBy.has(start)) return undefined;
  const cycle = [reachedBy.get(start)!];
  while (cycle.at(-1)!.from !== start) cycle.push(reachedBy.get(cycle.at(-1)!.from)!);
  return cycle.reverse();
}
