// What a module offers and what it depends on, gathered for src/render/html/pages/surface.astro.
import type { ImportEdge } from '../../../model/model.ts';
import type { SymbolKind, SymbolVisibility } from '../../../model/symbol.ts';
import { compareText, groupBy, sum } from '../../../support/collections.ts';
import type { SiteFile } from '../../contract.ts';
import { KIND_LABELS } from '../../plan/kinds.ts';
import type { SiteContext, SiteModule } from '../../plan/site.ts';
import { drawGraph, type Drawing } from '../graph/draw.ts';
import { simplifyImports } from '../graph/simplify.ts';
import { Page } from '../page.ts';
import { pageFile } from '../render.ts';
import type { Digest, Digested } from './digest.ts';

export interface SurfaceProps {
  page: Page;
  module: SiteModule;
  /** Public packages first. */
  packages: Digested[];
  coverage: Digest['coverage'];
  counts: { label: string; values: number[] }[];
  countColumns: string[];
  /** The dependencies that public packages name in their API, with those packages. */
  exposed: { path: string; version?: string; packages: string[] }[];
  cycles: ImportEdge[][];
  drawing: Drawing | undefined;
}

interface Column {
  title: string;
  /** By kind. */
  values: number[];
}

export function surfacePage(site: SiteContext, module: SiteModule, all: Digested[]): SiteFile {
  return pageFile(module.surfacePage, 'surface', async (): Promise<SurfaceProps> => {
    const open = all.filter(({ pkg }) => pkg.visibility === 'public');
    const closed = all.filter(({ pkg }) => pkg.visibility !== 'public');
    const measured = open.length > 0 ? open : all;
    const graph = simplifyImports(module.packages);
    return {
      page: new Page(site, module.surfacePage, { module: module.path }),
      module,
      packages: [...open, ...closed],
      coverage: {
        documented: sum(measured, ({ digest }) => digest.coverage.documented),
        total: sum(measured, ({ digest }) => digest.coverage.total),
      },
      ...countTable(open, closed),
      exposed: exposedDependencies(module, open),
      cycles: distinctCycles(module),
      drawing: graph.edges.length > 0 ? await drawGraph(graph) : undefined,
    };
  });
}

function countTable(open: Digested[], closed: Digested[]): Pick<SurfaceProps, 'counts' | 'countColumns'> {
  const kinds = Object.keys(KIND_LABELS) as SymbolKind[];
  const column = (title: string, packages: Digested[], visibilities: SymbolVisibility[]): Column => ({
    title,
    values: kinds.map((kind) =>
      sum(packages, ({ digest }) => sum(visibilities, (visibility) => digest.counts[`${kind} ${visibility}`] ?? 0)),
    ),
  });
  const columns = [
    column('Exported', open, ['exported']),
    column('Reachable', open, ['reachable']),
    column('Internal or command', closed, ['exported', 'reachable']),
    column('Unexported', [...open, ...closed], ['unexported']),
  ].filter(({ values }, index) => index === 0 || values.some(Boolean));
  return {
    countColumns: columns.map(({ title }) => title),
    counts: kinds.map((kind, row) => ({ label: KIND_LABELS[kind], values: columns.map(({ values }) => values[row]) })),
  };
}

function exposedDependencies(module: SiteModule, open: Digested[]): SurfaceProps['exposed'] {
  const versions = new Map(module.dependencies?.map(({ path, version }) => [path, version]));
  const uses = open.flatMap(({ pkg, digest }) => digest.exposedModules.map((path) => ({ path, user: pkg.path })));
  return [...groupBy(uses, ({ path }) => path)]
    .map(([path, own]) => ({ path, version: versions.get(path), packages: own.map(({ user }) => user) }))
    .sort((a, b) => compareText(a.path, b.path));
}

/** Each package of a cycle reports it, starting from itself. */
function distinctCycles({ packages }: SiteModule): ImportEdge[][] {
  const cycles = packages.flatMap(({ importCycle }) => (importCycle ? [importCycle] : []));
  const byMembers = groupBy(cycles, (edges) => String(edges.map(({ from }) => from).sort()));
  return [...byMembers.values()].map(([first]) => first);
}
