// Maps the old version's import paths to the new version's, across a change of module path or major version.
import type { Module } from '../model/model.ts';
import { getOrCreate, groupBy } from '../support/collections.ts';

const MAJOR_SUFFIX = /(?:\/|(?<=^gopkg\.in\/.*)\.)v\d+$/;

export function withoutMajorVersion(modulePath: string): string {
  return modulePath.replace(MAJOR_SUFFIX, '');
}

export class PathMap {
  /** Each old module that the new version has, with its successor. */
  readonly pairs: [old: Module, next: Module][];
  private readonly next: Module[];
  private readonly own: Set<string>;
  private readonly known: Set<string>;
  private readonly successors: Map<string, string>;
  private readonly modules = new Map<string, string | undefined>();

  constructor(old: Module[], next: Module[]) {
    this.own = new Set(old.map(({ path }) => path));
    this.known = new Set([
      ...this.own,
      ...old.flatMap(({ dependencies = [] }) => dependencies.map(({ path }) => path)),
    ]);
    this.next = next;
    this.pairs = pairModules(old, next);
    this.successors = new Map(this.pairs.map(([before, after]) => [before.path, after.path]));
  }

  /** Whether an old path is in one of the compared modules, even if its package is not in the model. */
  isOwn(path: string): boolean {
    return this.own.has(this.moduleOf(path) ?? '');
  }

  /** Whether a new path is within the path of one of the compared modules. */
  isOwnNew(path: string): boolean {
    return this.next.some((module) => `${path}/`.startsWith(`${module.path}/`));
  }

  toNew(path: string): string {
    const module = this.moduleOf(path);
    const successor = module && this.successors.get(module);
    return successor ? successor + path.slice(module.length) : path;
  }

  private moduleOf(path: string): string | undefined {
    return getOrCreate(this.modules, path, () => {
      for (let end = path.length; end > 0; end = path.lastIndexOf('/', end - 1)) {
        if (this.known.has(path.slice(0, end))) return path.slice(0, end);
      }
      return undefined;
    });
  }
}

/** Pairs modules by path, then across a change of major version, and then by folder. */
function pairModules(old: Module[], next: Module[]): [old: Module, next: Module][] {
  const keys: ((module: Module) => string)[] = [
    ({ path }) => path,
    ({ path, directory }) => `${withoutMajorVersion(path)} ${directory}`,
    ({ path }) => withoutMajorVersion(path),
    ({ directory }) => directory ?? '',
  ];
  const successors = new Map<Module, Module>();
  const unpaired = new Set(next);
  for (const keyOf of keys) {
    const before = groupBy(
      old.filter((module) => !successors.has(module)),
      keyOf,
    );
    for (const [key, candidates] of groupBy([...unpaired], keyOf)) {
      const predecessors = before.get(key) ?? [];
      // An early model has no folders, so that all its modules seem to share one.
      const isAmbiguous = keyOf === keys.at(-1) && predecessors.length + candidates.length > 2;
      if (predecessors.length === 0 || isAmbiguous) continue;
      successors.set(predecessors.at(-1)!, candidates.at(-1)!);
      unpaired.delete(candidates.at(-1)!);
    }
  }
  return old.flatMap((module): [Module, Module][] =>
    successors.has(module) ? [[module, successors.get(module)!]] : [],
  );
}
