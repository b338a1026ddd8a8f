// Copies a ref's tree to a temporary folder. Objects are read directly, so the working tree and the index are
// never touched, no hook or filter runs, and `export-ignore` hides nothing.
import { mkdirSync, rmSync, symlinkSync, writeFileSync, mkdtempSync, realpathSync } from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { basename, dirname, join, relative } from 'node:path';
import { InputError, attempt } from '../../support/errors.ts';
import { hashOf } from '../../support/hash.ts';
import { isSafeImportPath, isWithin, realPath, listFolder } from '../../support/paths.ts';
import { isRunning } from '../../support/processes.ts';
import { mediaTypeOf } from '../images.ts';
import { fetchAdvice, requireRepository, resolveRef } from './repository.ts';
import { git, gitBytes } from './run.ts';

export interface Checkout {
  /** The copy of the repository's top folder. */
  root: string;
  /** The copy of the folder that was given. It is empty if the ref has no such folder. */
  directory: string;
  /** The real top folder. */
  repository: string;
  commit: string;
  /** Maps a path in the copy to the real working tree. */
  original(path: string): string;
  /** Maps a path in the working tree to the copy. A path outside the repository is returned unchanged. */
  copied(path: string): string;
  /** Deletes the copy. Call it once the model has been read to its end, since dependencies are read on demand. */
  remove(): void;
}

interface TreeEntry {
  path: string;
  object: string;
  isLink: boolean;
}

/** How many files are requested from git at a time, which bounds memory. */
const BATCH_SIZE = 500;
const NEEDED =
  /\.(go|md|markdown)$|(^|\/)(go\.mod|go\.work|modules\.txt|version|(readme|(un)?licen[cs]e|copying)[^/]*)$/i;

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
  const copy = copied(directory);
  try {
    mkdirSync(copy, { recursive: true });
    writeEntries(repository, listEntries(repository, commit), root);
  } catch (error) {
    remove();
    throw error;
  }
  return { root, directory: copy, repository, commit, original, copied, remove };
}

/** Resolves links in the part of a path that exists. The rest may be a pattern, or a folder only the ref has. */
function resolveLinks(path: string): string {
  const parent = dirname(path);
  return realPath(path) ?? (parent === path ? path : join(resolveLinks(parent), basename(path)));
}

/** Lists the commit's files that documentation can be made from. */
function listEntries(repository: string, commit: string): TreeEntry[] {
  const lines = git(repository, ['ls-tree', '-r', '-z', '--full-tree', commit]).split('\0');
  return lines.flatMap((line) => {
    const [, mode, object, path] = /^(\d+) blob (\w+)\t([^]*)$/.exec(line) ?? [];
    // A made-up tree can hold `..` or `.git`, which git itself would refuse to check out.
    if (!path || !isSafeImportPath(path) || /(^|\/)\.git(\/|$)/i.test(path)) return [];
    const isLink = mode === '120000';
    return isLink || NEEDED.test(path) || mediaTypeOf(path) ? { path, object, isLink } : [];
  });
}

function writeEntries(repository: string, entries: TreeEntry[], root: string): void {
  for (const folder of new Set(entries.map(({ path }) => dirname(path))))
    mkdirSync(join(root, folder), { recursive: true });
  // Links come last, so that nothing is written through one.
  const ordered = entries.toSorted((a, b) => Number(a.isLink) - Number(b.isLink));
  for (let first = 0; first < ordered.length; first += BATCH_SIZE) {
    const batch = ordered.slice(first, first + BATCH_SIZE);
    for (const [index, content] of readObjects(repository, batch).entries()) {
      const path = join(root, batch[index].path);
      if (batch[index].isLink) link(content.toString(), path);
      else writeFileSync(path, content);
    }
  }
}

function readObjects(repository: string, entries: TreeEntry[]): Buffer[] {
  const output = gitBytes(repository, ['cat-file', '--batch'], entries.map(({ object }) => `${object}\n`).join(''));
  let at = 0;
  return entries.map(({ path }) => {
    const start = output.indexOf('\n', at) + 1;
    const [, kind, size] = output.toString('latin1', at, start - 1).split(' ');
    if (kind !== 'blob')
      throw new InputError(`${repository}: git lacks the contents of ${path}; run \`git fetch --refetch\``);
    at = start + Number(size) + 1;
    return output.subarray(start, at - 1);
  });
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
