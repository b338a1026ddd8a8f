import type { Model, Package, PackageSummary } from './model.ts';

/** A model without the insides of its packages. */
export interface Outline extends Omit<Model, 'packages'> {
  packages: PackageSummary[];
}

/** A model that is made one package at a time, so that a large one is never whole in memory. */
export interface ModelView {
  outline: Outline;
  /** May do the work anew on each call: ask once, and let go of the answer. */
  package(path: string): Package;
  /** Rules a package out without making its model. It is true of every package that has rationale. */
  mayHaveRationale?(path: string): boolean;
  /** A hash that the caller made of a package and its source, given back by later views for as long as both stay. */
  hashes?: { known(path: string): string | undefined; keep(path: string, hash: string): void };
}

export function summarize(pkg: PackageSummary): PackageSummary {
  const { path, name, visibility, module, directory, synopsis } = pkg;
  const { deprecated, platforms, imports, importedBy, importableFrom, importCycle } = pkg;
  const optional = { deprecated, platforms, imports, importedBy, importableFrom, importCycle };
  const present = Object.entries(optional).filter(([, value]) => value !== undefined);
  return { path, name, visibility, module, directory, synopsis, ...Object.fromEntries(present) };
}

export function viewOf(model: Model): ModelView {
  const byPath = new Map(model.packages.map((pkg) => [pkg.path, pkg]));
  return {
    outline: { ...model, packages: model.packages.map(summarize) },
    package(path: string): Package {
      const pkg = byPath.get(path);
      if (!pkg) throw new Error(`the model has no package ${path}`);
      return pkg;
    },
  };
}

export function wholeModel(view: ModelView): Model {
  return { ...view.outline, packages: view.outline.packages.map(({ path }) => view.package(path)) };
}
