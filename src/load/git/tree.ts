// Lists the files that a checkout of a commit would have, with those of the submodules that the working tree has.
import { join } from 'node:path';
import type { Warning } from '../../support/errors.ts';
import { isDirectory, isSafeImportPath, listFolder } from '../../support/paths.ts';
import { checkedOutSubmodules, resolveRef } from './repository.ts';
import { git } from './run.ts';

/** A commit of the repository, or of one of its submodules. */
export interface TreeSource {
  /** Its place in the tree, with forward slashes; empty for the top. */
  folder: string;
  /** The folder in which git has its objects. */
  repository: string;
  commit: string;
}

export interface TreeEntry {
  /** From the top of the tree, with forward slashes. */
  path: string;
  object: string;
  isLink: boolean;
  source: TreeSource;
}

export interface Tree {
  entries: TreeEntry[];
  /** The repository, then each submodule after the one that holds it. */
  sources: TreeSource[];
  /** What could not be read as the commit has it. */
  warnings: Warning[];
}

const LINK_MODE = '120000';

export function readTree(top: string, commit: string): Tree {
  const tree: Tree = { entries: [], sources: [{ folder: '', repository: top, commit }], warnings: [] };
  for (const source of tree.sources) {
    for (const line of git(source.repository, ['ls-tree', '-r', '-z', '--full-tree', source.commit]).split('\0')) {
      const [, mode, type, object, name] = /^(\d+) (\w+) (\w+)\t([^]*)$/.exec(line) ?? [];
      // A made-up tree can hold `..` or `.git`, which git itself would refuse to check out.
      if (!name || !isSafeImportPath(name) || /(^|\/)\.git(\/|$)/i.test(name)) continue;
      const path = source.folder ? `${source.folder}/${name}` : name;
      if (type === 'blob') tree.entries.push({ path, object, isLink: mode === LINK_MODE, source });
      else addSubmodule(tree, top, path, object);
    }
  }
  return tree;
}

/** Adds a submodule as the working tree has submodules, so that the two never differ by how they were cloned. */
function addSubmodule({ sources, warnings }: Tree, top: string, folder: string, commit: string): void {
  const home = join(top, folder);
  const submodules = checkedOutSubmodules(top);
  const isCheckedOut = submodules.includes(home);
  if (!isCheckedOut && isDirectory(home) && listFolder(home).length === 0) return;
  // It may have moved since.
  const repository = (isCheckedOut ? [home, ...submodules] : submodules).find((it) => resolveRef(it, commit));
  const head = isCheckedOut ? resolveRef(home, 'HEAD') : undefined;
  if (repository) {
    sources.push({ folder, repository, commit });
  } else if (head) {
    sources.push({ folder, repository: home, commit: head });
    if (git(home, ['ls-files', '--', '*.go']) === '') return;
    const message = `this submodule is read as it is checked out; run \`git fetch origin ${commit}\` in it to get the right commit`;
    warnings.push({ file: home, message, lossy: true });
  } else {
    warnings.push({ message: `the submodule ${folder} is left out, as the working tree no longer has it` });
  }
}
