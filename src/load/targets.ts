// Turns targets into the folders that they name.
import { statSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import { InputError, describeFailure, type Warn } from '../support/errors.ts';
import {
  hasPathPrefix,
  isDirectory,
  isSafeImportPath,
  isWithin,
  listFolder,
  statOf,
  slashPath,
} from '../support/paths.ts';
import { isGoFile, isSkippedName, type Candidate } from './folder.ts';
import { repositoryTop } from './git/repository.ts';
import { canBeDownloaded, downloadCommand, whyNotIn } from './missing.ts';
import { BuildList, folderIn } from './modules/build-list.ts';
import { versionText, type ModuleVersion } from './modules/mod-file.ts';
import { STANDARD, type Root, type Roots, importPathIn } from './modules/roots.ts';
import { findWork, type Work } from './modules/work.ts';
import type { Pattern } from './pattern.ts';

export const looksStandard = (importPath: string): boolean => !importPath.split('/')[0].includes('.');

export class TargetFinder {
  /** The build lists that resolve the targets' imports, in the order in which they are tried. */
  readonly buildLists: BuildList[] = [];
  readonly #roots: Roots;
  readonly #directory: string;

  constructor(roots: Roots, directory: string) {
    this.#roots = roots;
    this.#directory = directory;
  }

  /** Finds a target's folders. It returns undefined for the standard library, whose release is not chosen yet. */
  find(pattern: Pattern): MatchedFolder[] | undefined {
    if (pattern.local) return this.#inFolder(pattern);
    if (pattern.text === STANDARD) return undefined;
    if (pattern.text.includes('@')) {
      throw new InputError(
        `${pattern.text}: a target takes no version; add the module with \`go get\`, then name its path`,
      );
    }
    if (pattern.base !== '' && !isSafeImportPath(pattern.base)) {
      throw new InputError(`${JSON.stringify(pattern.text)} is neither a folder nor an import path`);
    }
    return this.#inBuildList(pattern);
  }

  #inFolder(pattern: Pattern): MatchedFolder[] {
    const { base } = pattern;
    requireFolder(base, pattern.text);
    const outer = this.#roots.around(base);
    // As with the go command, a pattern stays within the module or the workspace.
    const reach = pattern.wildcard ? this.#mainModules(base, outer) : undefined;
    const enter = (directory: string): Root | undefined => {
      if (reach) return reach.find((main) => main.directory === directory);
      // An empty go.mod is the usual way to cut a folder out of a module.
      return statOf(join(directory, 'go.mod'))?.size === 0 ? undefined : this.#roots.optionalAt(directory);
    };
    const enterRepository = (directory: string, around: Root): Root =>
      around.modFile.module === undefined ? this.#roots.loose(directory, importPathIn(around, directory)) : around;
    const start = outer ?? this.#roots.loose(base);
    const found = walk(base, start, { enter, enterRepository, warn: this.#roots.warn }).filter(
      (folder) => pattern.matches(folder) && (!reach || reach.includes(folder.root)),
    );
    const shallowFirst = [...new Set(found.map(({ root }) => root))].sort(
      (a, b) => a.directory.length - b.directory.length,
    );
    for (const root of shallowFirst) {
      if (isWithin(start.directory, root.tree ?? root.directory)) root.tree = start.directory;
      root.buildList = this.#buildListOf(root);
    }
    return found;
  }

  #mainModules(directory: string, outer: Root | undefined): Root[] | undefined {
    return outer ? this.#buildListOf(outer).mains : findWork(directory, this.#roots)?.modules;
  }

  #inBuildList(pattern: Pattern): MatchedFolder[] | undefined {
    const { base, text, wildcard } = pattern;
    const list = this.#currentBuildList();
    const mayMatch = (path: string): boolean =>
      hasPathPrefix(base, path) || (wildcard && path.startsWith(text.slice(0, text.indexOf('...'))));
    const modules = list?.modules(mayMatch).sort((a, b) => b.path.length - a.path.length) ?? [];
    if (!list || modules.length === 0) {
      if (looksStandard(text.split('...')[0])) return undefined;
      const reason = list
        ? 'no module that go.mod requires provides it'
        : 'there is no go.mod here to say which version';
      throw new InputError(`${text}: there is no such folder, and ${reason}`);
    }
    if (!this.buildLists.includes(list)) this.buildLists.push(list);

    const found = modules
      .flatMap(({ root }) => (root ? findInModule(root, pattern, this.#roots) : []))
      .filter((candidate) => !list.isVendoredForAnother(candidate));
    for (const { root } of found) root.buildList ??= list;
    const absent = modules
      .flatMap(({ path, root }) => (root ? [] : (list.requirement(path) ?? [])))
      .filter(({ listed }) => found.length === 0 || (listed && wildcard));
    if (absent.length === 0) return found;

    const { downloader, warn } = this.#roots;
    const sources = absent.filter(canBeDownloaded).map(({ source }) => source as ModuleVersion);
    if (downloader?.download('source', sources, list.sumFiles)) return this.#inBuildList(pattern);
    const advice = downloader ? '' : `; run \`${downloadCommand(sources.map(versionText))}\`, or add --download`;
    const message =
      sources.length > 0
        ? `${text}: the source of ${sources.map(({ path }) => path).join(', ')} is not on this machine${advice}`
        : `${text}: ${whyNotIn(absent[0], base)}`;
    if (found.length === 0) throw new InputError(message);
    warn({ message });
    return found;
  }

  #currentBuildList(): BuildList | undefined {
    const root = this.#roots.around(this.#directory);
    if (root) return this.#existingListOf(root) ?? this.#newListOf(root);
    const work = findWork(this.#directory, this.#roots);
    if (!work) return undefined;
    const existing = this.buildLists.find((list) => list.work?.directory === work.directory);
    return existing ?? this.#newList(work.modules, work);
  }

  #buildListOf(root: Root): BuildList {
    const existing = this.#existingListOf(root);
    if (existing) return existing;
    const list = this.#newListOf(root);
    this.buildLists.push(list);
    return list;
  }

  #existingListOf(root: Root): BuildList | undefined {
    return this.buildLists.find(({ mains }) => mains.includes(root));
  }

  /** Makes a module's build list. A module that go.work does not use is built as if there were no go.work. */
  #newListOf(root: Root): BuildList {
    const work = findWork(root.directory, this.#roots);
    return work?.modules.includes(root) ? this.#newList(work.modules, work) : this.#newList([root]);
  }

  #newList(mains: Root[], work?: Work): BuildList {
    return new BuildList(mains, work, this.#roots, repositoryTop((work ?? mains[0]).directory));
  }
}

/** The packages of one module, the standard library included, that an import path or pattern names. */
export function findInModule(root: Root, pattern: Pattern, { warn }: Roots): MatchedFolder[] {
  const { path } = root.module;
  const below = path === STANDARD ? pattern.base : pattern.base.slice(path.length + 1);
  const directory = join(root.directory, below);
  if (!isDirectory(directory) || (path !== STANDARD && below && folderIn(root, pattern.base).length === 0)) return [];
  if (!pattern.wildcard) return [{ path: pattern.base, directory, root, entries: listFolder(directory, warn) }];
  return walk(directory, root, { enter: () => undefined, warn }).filter(pattern.matches);
}

export function requireFolder(path: string, name: string): void {
  let isFolder: boolean;
  try {
    isFolder = statSync(path).isDirectory();
  } catch (error) {
    throw new InputError(`${name}: ${describeFailure(error)}`);
  }
  if (!isFolder) throw new InputError(`${name}: it is a file; name the folder of a package or a module`);
}

/** A folder with Go files that a target matches. */
export interface MatchedFolder extends Candidate {
  root: Root;
}

interface WalkOptions {
  /** The module to go on with in a folder that has its own go.mod, or undefined to leave the folder out. */
  enter(directory: string): Root | undefined;
  /** The module to go on with at the top of a repository that has no go.mod there. By default it is the one around. */
  enterRepository?(directory: string, around: Root): Root;
  warn: Warn;
}

/** Finds the folders with Go files at or below `start`, skipping links and what the go command skips. */
function walk(start: string, startRoot: Root, { enter, enterRepository, warn }: WalkOptions): MatchedFolder[] {
  const rootAt = (directory: string, entries: Dirent[], outer: Root): Root | undefined => {
    if (entries.some(isModFile)) return enter(directory);
    return enterRepository && entries.some(isGitFolder) ? enterRepository(directory, outer) : outer;
  };
  const found: MatchedFolder[] = [];
  const pending = [{ directory: start, outer: startRoot, isVendor: false }];
  for (const { directory, outer, isVendor } of pending) {
    const entries = listFolder(directory, warn);
    const root = directory === start ? outer : rootAt(directory, entries, outer);
    if (!root) continue;
    if (entries.some(isGoFile)) found.push({ path: importPathIn(root, directory), directory, root, entries });
    // A package may be called vendor, but the folders below it hold other modules.
    if (isVendor) continue;
    for (const { name } of entries.filter((entry) => entry.isDirectory())) {
      const child = join(directory, name);
      if (isSkippedName(name) || name === 'testdata' || isIgnored(root, child)) continue;
      if (isSafeImportPath(name)) pending.push({ directory: child, outer: root, isVendor: name === 'vendor' });
      else warn({ file: child, message: 'left out: an import path cannot hold a backslash or a control character' });
    }
  }
  return found;
}

const isModFile = (entry: Dirent): boolean => entry.name === 'go.mod' && !entry.isDirectory();
/** A submodule, which is a part of the repository around it, has a file of this name. */
const isGitFolder = (entry: Dirent): boolean => entry.name === '.git' && entry.isDirectory();

/** Whether go.mod's `ignore` covers a folder: `./x` names one folder, and `x` any whose path ends in it. */
function isIgnored({ directory: top, modFile }: Root, directory: string): boolean {
  return modFile.ignore.some((written) => {
    const path = `/${slashPath(top, directory)}/`;
    const ignored = `/${written.replace(/^\.?\//, '').replace(/\/$/, '')}/`;
    return written.startsWith('./') ? path.startsWith(ignored) : path.includes(ignored);
  });
}
