// Which version of each module a build uses, and where its source is.
import { dirname, join } from 'node:path';
import { getOrCreate, groupBy } from '../../support/collections.ts';
import { hasPathPrefix, isDirectory, isFile, isSafeImportPath, whyOffLimits } from '../../support/paths.ts';
import type { Candidate } from '../folder.ts';
import { cachedSource, isDownloadable } from './cache.ts';
import { isPruned, selectVersions, type SelectedVersions } from './graph.ts';
import type { ModFile, ModuleVersion, Replacement } from './mod-file.ts';
import type { Root, Roots } from './roots.ts';
import { compareVersions } from './semver.ts';
import { readVendorList, type VendorList } from './vendor.ts';
import { resolveFolder, type Work } from './work.ts';

/** A module that a build uses, at the selected version. */
export interface Requirement extends ModuleVersion {
  /** Where its source comes from, after `replace`: a folder, or a published module. */
  source: string | ModuleVersion;
  /** Whether a main module's go.mod lists it, and not only a requirement's. */
  listed: boolean;
  list: BuildList;
}

export class BuildList {
  /** The modules being worked on: one, or those of go.work. */
  readonly mains: Root[];
  readonly work?: Work;
  readonly roots: Roots;
  /** The top folder of the repository that the modules are in. */
  readonly repository?: string;
  /** The `replace` directives by module path, in order of precedence. `base` is where a relative folder starts. */
  readonly #replacements = new Map<string, (Replacement & { base: string })[]>();
  readonly #listed: Set<string>;
  readonly #vendor?: VendorList;
  #selection?: SelectedVersions;

  constructor(mains: Root[], work: Work | undefined, roots: Roots, repository?: string) {
    this.mains = mains;
    this.work = work;
    this.roots = roots;
    this.repository = repository;
    const files = mains.map(({ directory, modFile }) => ({ directory, file: modFile }));
    for (const { directory, file } of work ? [work, ...files] : files) {
      // Of two directives for the same thing, the go command takes the later.
      for (const it of file.replace.toReversed().sort((a, b) => Number(!a.old.version) - Number(!b.old.version)))
        getOrCreate(this.#replacements, it.old.path, () => []).push({ ...it, base: directory });
    }
    this.#listed = new Set(mains.flatMap(({ modFile }) => modFile.require.map(({ path }) => path)));
    const vendor = roots.environment.ignoresVendor ? undefined : readVendorList((work ?? mains[0]).directory);
    if (vendor?.forWorkspace === Boolean(work)) this.#vendor = vendor;
  }

  /** Whether the build rests on its requirements' go.mod files too, as that of one tidy, pruned module does not. */
  get needsGraph(): boolean {
    return !this.#vendor && (this.work !== undefined || !isPruned(this.mains[0].modFile));
  }

  /** The published modules whose go.mod could change the selection, and is not in the module cache. */
  get unread(): ModuleVersion[] {
    return this.#published(this.#select().unread);
  }

  /** The files with the checksums that a download has to match. */
  get sumFiles(): string[] {
    const files = this.mains.map(({ directory }) => join(directory, 'go.sum'));
    return this.work ? [...files, join(this.work.directory, 'go.work.sum')] : files;
  }

  /** Returns the paths of the modules that may provide a package to the build. */
  buildPaths(): string[] {
    const listsAll = this.mains.every(({ modFile }) => isPruned(modFile));
    return [...(listsAll ? this.#listed : this.#select().versions.keys())];
  }

  /** Returns how the build uses a module, unless it is a main one or is not required. */
  requirement(path: string): Requirement | undefined {
    const version = this.#vendor?.versions.get(path) ?? this.#select().versions.get(path);
    if (version === undefined || this.mainAt(path)) return undefined;
    return { path, version, source: this.#origin({ path, version }), listed: this.#listed.has(path), list: this };
  }

  mainAt(path: string): Root | undefined {
    return this.mains.find(({ module }) => module.path === path);
  }

  /** Opens a required module in its folder or in the module cache, if it is there. */
  rootOf(path: string): Root | undefined {
    const requirement = this.requirement(path);
    if (!requirement) return undefined;
    const { source, version } = requirement;
    const directory = typeof source === 'string' ? source : cachedSource(this.roots.environment.moduleCache, source);
    if (!directory || !isDirectory(directory) || !isSafeImportPath(path)) return undefined;
    if (typeof source === 'string') return this.roots.dependency(directory, { path });
    return this.roots.dependency(directory, { path, version: source.path === path ? source.version : version }, source);
  }

  /** Returns the folders of the main modules and of vendor/ that may hold a package, likeliest first. */
  ownCandidates(importPath: string): Candidate[] {
    const owner = this.#vendor?.owners.get(importPath);
    const roots = prefixesOf(importPath).map((prefix) => this.mainAt(prefix));
    if (owner !== undefined) roots.push(this.#vendored(owner));
    return roots.flatMap((root) => folderIn(root, importPath));
  }

  /** The modules whose path passes a test. `root` is unset for one that has not been downloaded. */
  modules(wanted: (path: string) => boolean): { path: string; root?: Root }[] {
    const mains = this.mains.map(({ module }) => module.path);
    const paths = new Set([...mains, ...this.#select().versions.keys(), ...(this.#vendor?.versions.keys() ?? [])]);
    return [...paths]
      .filter(wanted)
      .map((path) => ({ path, root: this.mainAt(path) ?? this.#vendored(path) ?? this.rootOf(path) }));
  }

  /** Whether a folder is in vendor/, where no go.mod marks the start of a nested module, and belongs to another. */
  isVendoredForAnother({ path, root, directory }: Candidate): boolean {
    if (!this.#vendor || directory !== join(this.#vendor.directory, path)) return false;
    return this.#vendor.owners.get(path) !== root.module.path;
  }

  #vendored(path: string): Root | undefined {
    if (!this.#vendor?.versions.has(path) || !isSafeImportPath(path)) return undefined;
    const version = this.#vendor.versions.get(path);
    const origin = version === undefined ? undefined : this.#origin({ path, version });
    const published = typeof origin === 'string' ? undefined : origin;
    return this.roots.dependency(join(this.#vendor.directory, path), { path, version }, published);
  }

  /** Applies `replace` to a requirement, which gives a folder or a published module. */
  #origin({ path, version }: ModuleVersion): string | ModuleVersion {
    const found = this.#replacements.get(path)?.find(({ old }) => (old.version ?? version) === version);
    if (!found) return { path, version };
    if (found.new.version) return { path: found.new.path, version: found.new.version };
    return resolveFolder(found.base, found.new.path, this.roots);
  }

  #published(modules: ModuleVersion[]): ModuleVersion[] {
    // The modules of a workspace often require each other at versions that were never published.
    const origins = modules.filter(({ path }) => !this.mainAt(path)).map((module) => this.#origin(module));
    return origins.filter((origin) => typeof origin !== 'string').filter(isDownloadable);
  }

  #select(): SelectedVersions {
    if (this.#selection) return this.#selection;
    const files = this.mains.map(({ modFile }) => modFile);
    const read = (module: ModuleVersion): ModFile | undefined => this.roots.modFileOf(this.#origin(module));
    const downloader = this.needsGraph ? this.roots.downloader : undefined;
    // Each go.mod that is downloaded may name more.
    do this.#selection = selectVersions(files, this.work !== undefined, read);
    while (downloader?.download('go.mod', this.#published(this.#selection.unread), this.sumFiles));
    return this.#selection;
  }
}

/**
 * Picks the requirement that holds for the whole run. In one repository it is that of the first build list whose go.mod
 * lists the module. Among repositories it is the highest that is at hand or may be downloaded, since a later version
 * keeps the names that the others' code uses.
 */
export function decidingRequirement(lists: BuildList[], path: string): Requirement | undefined {
  const requirements = lists.flatMap((list) => list.requirement(path) ?? []);
  const listing = requirements.filter(({ listed }) => listed);
  if (listing.length < 2) return listing.at(0) ?? requirements.at(0);
  const firsts = [...groupBy(listing, ({ list }) => list.repository).values()].map(([first]) => first);
  if (firsts.length === 1) return firsts[0];
  firsts.sort((a, b) => compareVersions(b.version, a.version));
  return firsts.find(({ list }) => list.roots.downloader ?? list.rootOf(path)) ?? firsts[0];
}

/** Returns an import path and its parent paths, longest first. */
export function prefixesOf(importPath: string): string[] {
  const prefixes: string[] = [];
  for (let end = importPath.length; end > 0; end = importPath.lastIndexOf('/', end - 1)) {
    prefixes.push(importPath.slice(0, end));
  }
  return prefixes;
}

/** A package's folder in a module, unless it is absent, linked from elsewhere, or part of a nested module. */
export function folderIn(root: Root | undefined, path: string): Candidate[] {
  if (!root || !hasPathPrefix(path, root.module.path)) return [];
  const directory = join(root.directory, path.slice(root.module.path.length + 1));
  if (!isDirectory(directory) || whyOffLimits(directory, root.tree ?? root.directory)) return [];
  for (let folder = directory; folder.length > root.directory.length; folder = dirname(folder)) {
    if (isFile(join(folder, 'go.mod'))) return [];
  }
  return [{ path, directory, root }];
}
