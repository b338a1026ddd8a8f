// Copies a ref's tree to a temporary folder. Objects are read directly, so the working tree and the index are
// never touched, no hook or filter runs, and `export-ignore` hides nothing.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { InputError } from '../../model/errors.ts';
import { mediaTypeOf } from '../images.ts';
import { isSafeImportPath, realPath } from '../paths.ts';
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
  /** Where a path in the copy lies in the real working tree. */
  original(path: string): string;
  /** Deletes the copy. Call it once the model has been read to its end, since dependencies are read on demand. */
  remove(): void;
}

interface Entry {
  path: string;
  object: string;
  size: number;
  isLink: boolean;
}

const BATCH_BYTES = 64 * 1024 * 1024;
const NEEDED =
  /\.(go|md|markdown)$|(^|\/)(go\.mod|go\.work|modules\.txt|version|(readme|(un)?licen[cs]e|copying)[^/]*)$/i;

export function checkoutRef(directory: string, ref: string): Checkout {
  const repository = requireRepository(directory);
  const commit = resolveRef(directory, ref);
  if (!commit) throw new InputError(`git has no commit or tag ${JSON.stringify(ref)}; ${fetchAdvice(directory)}`);

  const scratch = realpathSync.native(mkdtempSync(join(tmpdir(), 'gosurface-')));
  const remove = (): void => rmSync(scratch, { recursive: true, force: true });
  const root = join(scratch, 'tree');
  const copy = join(root, relative(repository, realPath(directory) ?? directory));
  try {
    mkdirSync(copy, { recursive: true });
    writeEntries(repository, listEntries(repository, commit), root);
  } catch (error) {
    remove();
    throw error;
  }
  return {
    root,
    directory: copy,
    repository,
    commit,
    original: (path) => join(repository, relative(root, path)),
    remove,
  };
}

/** The files that documentation can be made from. */
function listEntries(repository: string, commit: string): Entry[] {
  const lines = git(repository, ['ls-tree', '-r', '-z', '--long', '--full-tree', commit]).split('\0');
  return lines.flatMap((line) => {
    const [, mode, object, size, path] = /^(\d+) blob (\w+) +(\d+)\t([^]*)$/.exec(line) ?? [];
    // A made-up tree can hold `..` or `.git`, which git itself would refuse to check out.
    if (!path || !isSafeImportPath(path) || /(^|\/)\.git(\/|$)/i.test(path)) return [];
    const isLink = mode === '120000';
    return isLink || NEEDED.test(path) || mediaTypeOf(path) ? { path, object, size: Number(size), isLink } : [];
  });
}

function writeEntries(repository: string, entries: Entry[], root: string): void {
  for (const folder of new Set(entries.map(({ path }) => dirname(path))))
    mkdirSync(join(root, folder), { recursive: true });
  // Links come last, so that nothing is written through one.
  const ordered = entries.toSorted((a, b) => Number(a.isLink) - Number(b.isLink));
  for (const batch of batches(ordered)) {
    const output = gitBytes(repository, ['cat-file', '--batch'], batch.map(({ object }) => `${object}\n`).join(''));
    let at = 0;
    for (const { path, size, isLink } of batch) {
      const start = output.indexOf('\n', at) + 1;
      const content = output.subarray(start, start + size);
      at = start + size + 1;
      if (isLink) link(content.toString(), join(root, path));
      else writeFileSync(join(root, path), content);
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

function batches(entries: Entry[]): Entry[][] {
  const all: Entry[][] = [];
  let room = 0;
  for (const entry of entries) {
    if (entry.size >= room) {
      all.push([]);
      room = BATCH_BYTES;
    }
    all[all.length - 1].push(entry);
    room -= entry.size;
  }
  return all;
}
