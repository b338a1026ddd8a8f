// Maps the old version's import paths to the new version's, across a change of module path or major version.
import type { Module } from '../model/model.ts';
import { getOrCreate } from '../support/collections.ts';

const MAJOR_SUFFIX = /(?:\/|(?<=^gopkg\.in\/.*)\.)v\d+$/;

export function withoutMajorVersion(modulePath: string): string {
  return modulePath.replace(MAJOR_SUFFIX, '');
}

export class PathMap {
  /** Each old module that the new version has, with its successor. */
  readonly pairs: [old: Module, next: Module][];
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
    this.pairs = old.flatMap((module): [Module, Module][] => {
      const successor = old.length === 1 && next.length === 1 ? next[0] : this.successorOf(module, next);
      return successor ? [[module, successor]] : [];
    });
    this.successors = new Map(this.pairs.map(([before, after]) => [before.path, after.path]));
  }

  /** Whether an old path is in one of the compared modules, even if its package is not in the model. */
  isOwn(path: string): boolean {
    return this.own.has(this.moduleOf(path) ?? '');
  }

  toNew(path: string): string {
    const module = this.moduleOf(path);
    const successor = module && this.successors.get(module);
    return successor ? successor + path.slice(module.length) : path;
  }

  private successorOf({ path }: Module, next: Module[]): Module | undefined {
    const base = withoutMajorVersion(path);
    return (
      next.find((module) => module.path === path) ??
      next.findLast((module) => !this.own.has(module.path) && withoutMajorVersion(module.path) === base)
    );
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
