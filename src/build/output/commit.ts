// Moves a staged build into the output folder. All that can be refused, or needs disk space, comes first.
import { existsSync, mkdirSync, readdirSync, realpathSync, renameSync, rmdirSync, unlinkSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { InputError } from '../../support/errors.ts';
import { type Manifest, mergeManifests, readManifest, stageManifest } from './manifest.ts';
import { entryAt, hashOfFile } from './paths.ts';

interface Commit {
  out: string;
  /** The changed files. */
  tree: string;
  /** Where the manifests are staged. */
  scratch: string;
  next: Manifest;
}

export interface CommitCounts {
  written: number;
  removed: number;
}

interface Plan extends Commit {
  previous: Manifest;
  stale: Set<string>;
}

export function commit(build: Commit): CommitCounts {
  const { out, tree, scratch, next } = build;
  const previous = readManifest(out);
  const stale = staleFiles(out, previous, next);
  const moves = existsSync(tree) ? planMoves({ ...build, previous, stale }, '') : [];
  const claimed = mergeManifests(previous, next);
  if (moves.length === 0 && isSame(claimed, previous) && isSame(claimed, next)) return { written: 0, removed: 0 };

  // Until the last step the manifest claims both sites, so that a build killed midway disowns no file.
  const claimBoth = stageManifest(claimed, join(scratch, 'both.json'), out);
  const claimNext = previous.size > 0 ? stageManifest(next, join(scratch, 'next.json'), out) : undefined;
  claimBoth();
  // Removals go first: where case is ignored, a stale name may be the new file's too.
  for (const path of stale) removeWithEmptyFolders(out, path);
  for (const path of moves) move(tree, out, path);
  claimNext?.();
  return { written: countMoved(next, new Set(moves)), removed: stale.size };
}

/** Our files that the new site lacks. One that was edited since, or lies behind a link, is someone else's now. */
function staleFiles(out: string, previous: Manifest, next: Manifest): Set<string> {
  const realOut = realpathSync(out);
  const stale = new Set<string>();
  for (const [path, hashes] of previous) {
    if (next.has(path)) continue;
    const file = join(realOut, path);
    if (hashes.includes(hashOfFile(file) ?? '') && realpathSync(file) === file) stale.add(path);
  }
  return stale;
}

/** The paths to rename. A folder that is new moves whole, which makes a first build a handful of renames. */
function planMoves(plan: Plan, folder: string): string[] {
  return readdirSync(join(plan.tree, folder), { withFileTypes: true }).flatMap((staged) => {
    const path = posix.join(folder, staged.name);
    const present = entryAt(join(plan.out, path));
    if (present?.isDirectory() && staged.isDirectory()) return planMoves(plan, path);
    const replaceable = present?.isFile() && staged.isFile() && isOurs(plan, path);
    if (!present || replaceable || isVacated(plan, path)) return [path];
    throw new InputError(`${join(plan.out, path)} is in the way, and gosurface did not write it: move or remove it`);
  });
}

function isOurs({ out, previous, next }: Plan, path: string): boolean {
  return previous.has(path) || hashOfFile(join(out, path)) === next.get(path)?.[0];
}

/** Whether removing the stale files leaves nothing at this path. */
function isVacated(plan: Plan, path: string): boolean {
  const target = join(plan.out, path);
  if (entryAt(target)?.isDirectory()) {
    const names = readdirSync(target);
    return names.length > 0 && names.every((name) => isVacated(plan, `${path}/${name}`));
  }
  if (plan.stale.has(path)) return true;
  const sameLetters = [...plan.stale].filter((stale) => stale.toLowerCase() === path.toLowerCase());
  return sameLetters.some((stale) => entryAt(join(plan.out, stale))?.ino === entryAt(target)?.ino);
}

function move(tree: string, out: string, path: string): void {
  const target = join(out, path);
  // Its folder is gone if all that it held was stale.
  mkdirSync(dirname(target), { recursive: true });
  renameSync(join(tree, path), target);
}

function removeWithEmptyFolders(out: string, path: string): void {
  unlinkSync(join(out, path));
  for (let folder = posix.dirname(path); folder !== '.'; folder = posix.dirname(folder)) {
    try {
      rmdirSync(join(out, folder));
    } catch {
      return;
    }
  }
}

/** For a manifest and one that it includes. */
function isSame(whole: Manifest, part: Manifest): boolean {
  return [...whole].every(([path, hashes]) => part.get(path)?.length === hashes.length);
}

function countMoved(files: Manifest, moves: Set<string>): number {
  const isMoved = (path: string): boolean => path !== '.' && (moves.has(path) || isMoved(posix.dirname(path)));
  return [...files.keys()].filter(isMoved).length;
}
