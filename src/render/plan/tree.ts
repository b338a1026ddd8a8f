// Says how packages nest, and what a package is called within its module.
import type { PackageSummary } from '../../model/model.ts';
import { compareText, groupBy } from '../../support/collections.ts';

const RANK = { public: 0, command: 1, internal: 2 };

/** A package's path below its module; the last element of the module's own path for the root. */
export function pathInModule(pkg: PackageSummary): string {
  if (pkg.path.startsWith(`${pkg.module}/`)) return pkg.path.slice(pkg.module.length + 1);
  return pkg.path === pkg.module ? lastElement(pkg.path) : pkg.path;
}

/** The last element of a path, with the one before it where the last is only a version. */
export function lastElement(path: string): string {
  return /[^/]*(\/v\d+)?$/.exec(path.slice(-200))![0];
}

/** Orders paths so that each is followed by those below it. */
export function comparePaths(a: string, b: string): number {
  return compareText(a.replaceAll('/', '\0'), b.replaceAll('/', '\0'));
}

export class PackageTree {
  readonly #packages: Map<string, PackageSummary>;
  readonly #children: Map<string | undefined, PackageSummary[]>;

  constructor(packages: PackageSummary[]) {
    this.#packages = new Map(packages.map((pkg) => [pkg.path, pkg]));
    // The sort is stable, so each rank stays in the order of its paths.
    const ranked = packages.toSorted((a, b) => RANK[a.visibility] - RANK[b.visibility]);
    this.#children = groupBy(ranked, (pkg) => this.#parentOf(pkg));
  }

  /** The documented package that has this path. */
  package(path: string): PackageSummary | undefined {
    return this.#packages.get(path);
  }

  /** The nearest packages below one in its module, the public ones first. */
  childrenOf(path: string): PackageSummary[] {
    return this.#children.get(path) ?? [];
  }

  #parentOf({ path, module }: PackageSummary): string | undefined {
    for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
      const above = path.slice(0, end);
      if (this.#packages.get(above)?.module === module) return above;
    }
    return undefined;
  }
}
