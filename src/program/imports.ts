// The import graph, and the cycles in it.
import type { ImportEdge } from '../model/model.ts';
import { getOrCreate } from '../support/collections.ts';
import { type GoPackage, type PackageInfo, STANDARD_MODULE, type SourcePackage } from './package.ts';
import type { Program } from './program.ts';

/** The imports of the documented packages, on any platform. */
export class ImportGraph {
  readonly #program: Program;
  readonly #imports = new Map<GoPackage, Map<string, string[]>>();
  readonly #importers = new Map<string, SourcePackage[]>();

  constructor(program: Program) {
    this.#program = program;
    for (const pkg of program.documented) {
      for (const [path] of pkg.imports) getOrCreate(this.#importers, path, () => []).push(pkg);
    }
  }

  /** Returns the documented packages that import a package. */
  importersOf({ path }: PackageInfo): SourcePackage[] {
    return this.#importers.get(path) ?? [];
  }

  has(importer: GoPackage, imported: PackageInfo): boolean {
    return this.#importsOf(importer).has(imported.path);
  }

  /**
   * Returns the undocumented packages that the documented ones import, except for the public standard library.
   * `platform` and `paths` narrow the result.
   */
  dependencies(platform?: string, paths: Iterable<string> = this.#importers.keys()): GoPackage[] {
    return [...paths].flatMap((path) => {
      for (const importer of this.#importers.get(path) ?? []) {
        if (platform !== undefined && !this.#importsOf(importer).get(path)!.includes(platform)) continue;
        const found = this.#outside(path, importer);
        if (found) return found;
      }
      return [];
    });
  }

  #outside(path: string, { folder }: SourcePackage): GoPackage | undefined {
    if (this.#program.workspace.locate(path, folder).kind !== 'folder') return undefined;
    const pkg = this.#program.import(path, folder)!;
    if (pkg.documented || pkg.path.startsWith('vendor/')) return undefined;
    return pkg.module === STANDARD_MODULE && pkg.visibility === 'public' ? undefined : pkg;
  }

  #importsOf(pkg: GoPackage): Map<string, string[]> {
    return getOrCreate(this.#imports, pkg, () => new Map(pkg.imports));
  }
}

type Graph = Map<string, Map<string, ImportEdge>>;

/** Finds a shortest import cycle for each documented package that is in one. Each platform is checked apart. */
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

function graphOn(packages: GoPackage[], platform: string): Graph {
  const graph: Graph = new Map(packages.map(({ path }) => [path, new Map()]));
  for (const { path: from, files } of packages) {
    const edges = graph.get(from)!;
    for (const { name: file, syntax } of files.filter(({ platforms }) => platforms.includes(platform))) {
      for (const { path: to, line, column } of syntax.imports) {
        if (graph.has(to) && !edges.has(to)) edges.set(to, { from, to, position: { file, line, column } });
      }
    }
  }
  return graph;
}

/** Removes, again and again, the packages that no other one imports. In a module that compiles, none is left. */
function withoutAcyclic(packages: GoPackage[], platform: string): GoPackage[] {
  const importers = new Map(packages.map(({ path }) => [path, 0]));
  const importsOf = ({ imports }: GoPackage): string[] =>
    imports.filter(([path, platforms]) => importers.has(path) && platforms.includes(platform)).map(([path]) => path);
  const edges = new Map(packages.map((pkg) => [pkg.path, importsOf(pkg)]));
  for (const imported of edges.values()) for (const to of imported) importers.set(to, importers.get(to)! + 1);
  const free = [...importers.keys()].filter((path) => importers.get(path) === 0);
  for (const path of free) {
    for (const to of edges.get(path)!) {
      importers.set(to, importers.get(to)! - 1);
      if (importers.get(to) === 0) free.push(to);
    }
  }
  return packages.filter(({ path }) => importers.get(path)! > 0);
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
