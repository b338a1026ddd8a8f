// Copies a ref's tree to a temporary folder. Objects are read directly, so the working tree and the index are
// never touched, no hook or filter runs, and `export-ignore` hides nothing.
import { mkdirSync, rmSync, symlinkSync, writeFileSync, mkdtempSync, realpathSync } from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { basename, dirname, isAbsolute, join, posix, relative, resolve } from 'node:path';
import { getOrCreate } from '../../support/collections.ts';
import { InputError, attempt, type Warning } from '../../support/errors.ts';
import { hashOf } from '../../support/hash.ts';
import { isWithin, realPath, listFolder, slashPath } from '../../support/paths.ts';
import { isRunning } from '../../support/processes.ts';
import { mediaTypeOf } from '../images.ts';
import { prefetchObjects, readObjects } from './objects.ts';
import { fetchAdvice, isUntracked, requireRepository, resolveRef } from './repository.ts';
import { readTree, type Tree, type TreeEntry, type TreeSource } from './tree.ts';

export interface Checkout {
  /** The copy of the repository's top folder. */
  root: string;
  /** The copy of the folder that was given. It is empty if the ref has no such folder. */
  directory: string;
  /** The real top folder. */
  repository: string;
  commit: string;
  /** The commits that the copy was made from: the ref's, then those of its submodules. */
  sources: TreeSource[];
  /** What could not be copied as the ref has it. */
  warnings: Warning[];
  /** Maps a path in the copy to the real working tree. */
  original(path: string): string;
  /** Maps a path in the working tree to the copy. A path outside the repository is returned unchanged. */
  copied(path: string): string;
  /** Whether a path of the working tree exists and is untracked, so that checking the ref out would leave it there. */
  keeps(path: string): boolean;
  /** Deletes the copy. Call it once the model has been read to its end, since dependencies are read on demand. */
  remove(): void;
}

/** How many files are requested from git at a time, which bounds memory. */
const BATCH_SIZE = 500;
/** How many symbolic links a path may lead through, as on Linux. */
const MOST_LINKS = 40;
const NEEDED = [
  /\.(go|md|markdown)$/i,
  /(^|\/)(go\.(mod|sum|work|work\.sum)|modules\.txt|version)$/i,
  /(^|\/)((readme|(un|mit[-_])?licen[cs]e|copying)[^/]*|licenses\/[^/]+)$/i,
];

/** Whether documentation can be made from a file. */
const isNeeded = (path: string): boolean => NEEDED.some((name) => name.test(path)) || Boolean(mediaTypeOf(path));

export function checkoutRef(directory: string, ref: string): Checkout {
  const repository = requireRepository(directory);
  const commit = resolveRef(directory, ref);
  if (!commit) throw new InputError(`git has no commit or tag ${JSON.stringify(ref)}; ${fetchAdvice(directory)}`);

  const scratch = makeScratchFolder();
  const remove = (): void => rmSync(scratch, { recursive: true, force: true });
  const root = join(scratch, 'tree');
  const original = (path: string): string => join(repository, relative(root, path));
  const copied = (path: string): string => {
    const real = resolveLinks(path);
    return isWithin(repository, real) ? join(root, relative(repository, real)) : path;
  };
  const untracked = new Map<string, boolean>();
  const keeps = (path: string): boolean => getOrCreate(untracked, path, () => isUntracked(repository, path));
  const copy = copied(directory);
  try {
    mkdirSync(copy, { recursive: true });
    const tree = readTree(repository, commit);
    writeTree(tree, repository, root);
    const { sources, warnings } = tree;
    return { root, directory: copy, repository, commit, sources, warnings, original, copied, keeps, remove };
  } catch (error) {
    remove();
    throw error;
  }
}

/** Resolves links in the part of a path that exists. The rest may be a pattern, or a folder only the ref has. */
function resolveLinks(path: string): string {
  const parent = dirname(path);
  return realPath(path) ?? (parent === path ? path : join(resolveLinks(parent), basename(path)));
}

function writeTree({ entries }: Tree, repository: string, root: string): void {
  const needed = entries.filter(({ path, isLink }) => isLink || isNeeded(path));
  prefetch(needed);
  const links = new Map<string, string>();
  for (const [{ path }, target] of readEntries(needed.filter(({ isLink }) => isLink)))
    links.set(path, targetInCopy(path, target.toString(), repository));

  // A link may give a needed name to a file of any name.
  const linkedTo = new Set([...links.keys()].filter(isNeeded).map((path) => followLinks(path, links)));
  const linked = entries.filter(({ path }) => linkedTo.has(path) && !isNeeded(path));
  prefetch(linked);

  const copied = [...needed, ...linked];
  for (const folder of new Set(copied.map(({ path }) => dirname(path))))
    mkdirSync(join(root, folder), { recursive: true });
  for (const [{ path }, content] of readEntries(copied.filter(({ isLink }) => !isLink)))
    writeFileSync(join(root, path), content);
  // Links come last, so that nothing is written through one.
  for (const [path, target] of links) link(target, join(root, path));
}

/** Returns the target that makes a link's copy lead where the link would: into the copy, or out of the repository. */
function targetInCopy(path: string, target: string, repository: string): string {
  if (!isAbsolute(target) && !/^\.\.(\/|$)/.test(posix.join(posix.dirname(path), target))) return target;
  const folder = dirname(join(repository, path));
  const destination = resolve(folder, target);
  const inside = [destination, resolveLinks(destination)].find((it) => isWithin(repository, it));
  return inside ? slashPath(folder, inside) || '.' : destination;
}

/** Returns the path in the tree that a path leads to, unless it leaves the tree or loops. */
function followLinks(start: string, links: Map<string, string>): string | undefined {
  let path = '.';
  const pending = start.split('/');
  for (let followed = 0; pending.length > 0;) {
    const next = posix.join(path, pending.shift()!);
    const target = links.get(next);
    if (target === undefined) path = next;
    else if (isAbsolute(target) || ++followed > MOST_LINKS) return undefined;
    else pending.unshift(...target.split('/'));
  }
  return path;
}

function bySource(entries: TreeEntry[]): Map<TreeSource, TreeEntry[]> {
  const groups = new Map<TreeSource, TreeEntry[]>();
  for (const entry of entries) getOrCreate(groups, entry.source, () => []).push(entry);
  return groups;
}

const objectsOf = (entries: TreeEntry[]): string[] => entries.map(({ object }) => object);

function prefetch(entries: TreeEntry[]): void {
  for (const [{ repository, commit }, group] of bySource(entries))
    prefetchObjects(repository, commit, objectsOf(group));
}

function* readEntries(entries: TreeEntry[]): Generator<[TreeEntry, Buffer]> {
  for (const [{ repository }, group] of bySource(entries)) {
    for (let first = 0; first < group.length; first += BATCH_SIZE) {
      const batch = group.slice(first, first + BATCH_SIZE);
      for (const [index, object] of readObjects(repository, objectsOf(batch)).entries()) {
        if (object?.type === 'blob') yield [batch[index], object.content];
        else
          throw new InputError(
            `${repository}: git lacks the contents of ${batch[index].path}; run \`git fetch --refetch\``,
          );
      }
    }
  }
}

function link(target: string, path: string): void {
  try {
    symlinkSync(target, path);
  } catch {
    // Windows allows links only to some users, and git does without them there too.
  }
}

/** Creates a temporary folder for a ref's copy, after removing those that killed runs left behind. */
export function makeScratchFolder(): string {
  // Containers may share a temporary folder, and a process id means something only on its own host.
  const prefix = `gosurface-copy-${hashOf(hostname()).slice(0, 8)}-`;
  for (const { name } of listFolder(tmpdir())) {
    if (!name.startsWith(prefix) || isRunning(Number.parseInt(name.slice(prefix.length)))) continue;
    attempt(() => rmSync(join(tmpdir(), name), { recursive: true }));
  }
  return realpathSync.native(mkdtempSync(join(tmpdir(), `${prefix}${process.pid}-`)));
}
