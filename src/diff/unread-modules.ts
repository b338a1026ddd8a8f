// Finds the packages that a model may lack only because a go.mod could not be read. Such a module has no path, so they
// are told by their folders.
import { posix } from 'node:path';
import type { Module } from '../model/model.ts';
import type { PathMap } from './paths.ts';
import type { Side } from './side.ts';

/** Says why `side` may have a package of `other` that its model lacks. */
export function whyModuleUnread(side: Side, other: Side, path: string, paths: PathMap): string | undefined {
  const { unreadModules = [] } = side.outline;
  if (unreadModules.length === 0) return undefined;
  const summary = other.packages.get(path)!;
  const module = other.outline.modules.find((it) => it.path === summary.module)!;
  const pairs = paths.pairs.map(([old, next]) => (side.label === 'old' ? [old, next] : [next, old]));
  const isPaired = pairs.some(([, theirs]) => theirs === module);
  const home = module.directory ?? '.';

  const hides = (folder: string): boolean =>
    // A module that both sides have was read, whatever the go.mod above it.
    holdsFolder(folder, posix.join(home, summary.directory)) && !(isPaired && holdsFolder(folder, home));
  // A model's folders start at the one that holds its modules, which moves as one is left out. Each pair aligns the two.
  const aligned = (folder: string): string[] =>
    pairs.length > 0 ? pairs.map(([own, theirs]) => rebased(folder, own, theirs)) : [folder];
  // An early model has no folders, so any module of it may be the one.
  const isUnread = (other.early && !isPaired) || unreadModules.flatMap(aligned).some(hides);
  return isUnread ? `its module's go.mod cannot be read in the ${side.label} version` : undefined;
}

/** Returns the folder that lies from `to` as `folder` lies from `from`. */
function rebased(folder: string, from: Module, to: Module): string {
  const up = from.directory?.split('/').map(() => '..') ?? [];
  return posix.join(to.directory ?? '.', ...up, folder);
}

/** Whether a folder holds another. Only the outer one may lead up out of the model's top folder. */
function holdsFolder(outer: string, inner: string): boolean {
  const isAbove = posix
    .normalize(outer)
    .split('/')
    .every((name) => name === '.' || name === '..');
  return isAbove || `${inner}/`.startsWith(`${outer}/`);
}
