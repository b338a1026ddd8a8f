import type { PackageSummary } from '../../model/model.ts';
import { compareText } from '../../support/collections.ts';

/** A package among its module's packages. Folders that hold no package are part of their children's labels. */
export interface TreeNode {
  pkg: PackageSummary;
  /** Its path below its parent. */
  label: string;
  parent?: TreeNode;
  /** The list that it is in, and its index there. */
  siblings: TreeNode[];
  position: number;
  /** Public packages first. */
  children: TreeNode[];
}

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
  readonly #nodes = new Map<string, TreeNode>();
  readonly #roots = new Map<string, TreeNode[]>();

  constructor(packages: PackageSummary[]) {
    for (const pkg of packages) {
      this.#nodes.set(pkg.path, { pkg, label: pathInModule(pkg), siblings: [], position: 0, children: [] });
      if (!this.#roots.has(pkg.module)) this.#roots.set(pkg.module, []);
    }
    // The sort is stable, so each rank stays in the order of its paths.
    for (const pkg of packages.toSorted((a, b) => RANK[a.visibility] - RANK[b.visibility])) {
      const node = this.#nodes.get(pkg.path)!;
      node.parent = this.#parentOf(pkg);
      if (node.parent) node.label = pkg.path.slice(node.parent.pkg.path.length + 1);
      node.siblings = node.parent?.children ?? this.roots(pkg.module);
      node.position = node.siblings.push(node) - 1;
    }
  }

  node(path: string): TreeNode | undefined {
    return this.#nodes.get(path);
  }

  roots(module: string): TreeNode[] {
    return this.#roots.get(module) ?? [];
  }

  #parentOf({ path, module }: PackageSummary): TreeNode | undefined {
    for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
      const node = this.#nodes.get(path.slice(0, end));
      if (node?.pkg.module === module) return node;
    }
    return undefined;
  }
}
