// Which version of each module a build uses, and where its source is.
import { dirname, join } from 'node:path';
import { hasPathPrefix, isDirectory, isFile, isSafeImportPath, whyOffLimits } from '../../support/paths.ts';
import type { Candidate } from '../folder.ts';
import { cachedModFile, cachedSource } from './cache.ts';
import { readModFile, type ModFile, type ModuleVersion, type Replacement } from './mod-file.ts';
import type { Root, Roots } from './roots.ts';
import { compareVersions, minorOf } from './semver.ts';
import { readVendorList, type VendorList } from './vendor.ts';
import { resolveFolder, type Work } from './work.ts';

/** From this release on, go.mod lists every module that provides a package to the build. */
const PRUNING_MINOR = 17;
const isPruned = (file: ModFile): boolean => (minorOf(file.go) ?? 0) >= PRUNING_MINOR;

export class BuildList {
  /** The modules being worked on: one, or those of go.work. */
  readonly mains: Root[];
  readonly work?: Work;
  readonly #roots: Roots;
  /** The `replace` directives, in order of precedence. `base` is where a relative folder starts. */
  readonly #replacements: (Replacement & { base: string })[];
  readonly #listed: Map<string, string>;
  readonly #vendor?: VendorList;
  #transitive?: Map<string, string>;

  constructor(mains: Root[], work: Work | undefined, roots: Roots) {
    this.mains = mains;
    this.work = work;
    this.#roots = roots;
    const files = mains.map(({ directory, modFile }) => ({ directory, file: modFile }));
    this.#replacements = (work ? [work, ...files] : files).flatMap(({ directory, file }) =>
      file.replace
        .toSorted((a, b) => Number(!a.old.version) - Number(!b.old.version))
        .map((replacement) => ({ ...replacement, base: directory })),
    );
    this.#listed = highestVersions(mains.flatMap((main) => main.modFile.require));
    const vendor = roots.environment.ignoresVendor ? undefined : readVendorList((work ?? mains[0]).directory);
    if (vendor?.forWorkspace === Boolean(work)) this.#vendor = vendor;
  }

  /** Yields the folders that may hold a package, likeliest first. Dependencies' go.mod files are read last. */
  *candidates(importPath: string): Generator<Candidate> {
    const prefixes = prefixesOf(importPath);
    const mains = prefixes.flatMap((prefix) => this.mains.filter((main) => main.module.path === prefix));
    for (const main of mains) yield* folderIn(main, importPath);
    const owner = this.#vendor?.owners.get(importPath);
    if (owner !== undefined) yield* folderIn(this.#vendored(owner), importPath);
    for (const prefix of prefixes) yield* folderIn(this.#source(prefix, this.#listed.get(prefix)), importPath);
    // A path without a dot is almost always in the standard library, so unlisted modules are not searched.
    if (!importPath.split('/')[0].includes('.')) return;
    for (const prefix of prefixes) yield* folderIn(this.#source(prefix, this.#unlisted().get(prefix)), importPath);
  }

  /** The required module that would be expected to have a package. */
  requirementFor(importPath: string): string | undefined {
    const prefixes = prefixesOf(importPath);
    const owner = prefixes.find((path) => this.#listed.has(path) || this.#transitive?.has(path));
    const main = prefixes.find((path) => this.mains.some(({ module }) => module.path === path));
    return main && main.length >= (owner?.length ?? 0) ? undefined : owner;
  }

  /** The modules whose path passes a test. `root` is unset for one that has not been downloaded. */
  modules(wanted: (path: string) => boolean): { path: string; root?: Root; listed: boolean }[] {
    const mains = new Map(this.mains.map((main) => [main.module.path, main]));
    const versions = new Map([...this.#unlisted(), ...this.#listed]);
    const paths = new Set([...mains.keys(), ...versions.keys(), ...(this.#vendor?.versions.keys() ?? [])]);
    return [...paths].filter(wanted).map((path) => ({
      path,
      root: mains.get(path) ?? this.#vendored(path) ?? this.#source(path, versions.get(path)),
      listed: this.#listed.has(path),
    }));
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
    return this.#roots.dependency(join(this.#vendor.directory, path), { path, version }, published);
  }

  #source(path: string, version: string | undefined): Root | undefined {
    if (version === undefined) return undefined;
    const origin = this.#origin({ path, version });
    const directory = typeof origin === 'string' ? origin : cachedSource(this.#roots.environment.moduleCache, origin);
    if (!directory || !isDirectory(directory) || !isSafeImportPath(path)) return undefined;
    if (typeof origin === 'string') return this.#roots.dependency(directory, { path });
    return this.#roots.dependency(
      directory,
      { path, version: origin.path === path ? origin.version : version },
      origin,
    );
  }

  /** Applies `replace` to a requirement, which gives a folder or a published module. */
  #origin(required: ModuleVersion): string | ModuleVersion {
    const found = this.#replacements.find(
      ({ old }) => old.path === required.path && (old.version ?? required.version) === required.version,
    );
    if (!found) return required;
    const { path, version } = found.new;
    return version ? { path, version } : resolveFolder(found.base, path, this.#roots);
  }

  /** The modules that only the requirements of requirements name. */
  #unlisted(): Map<string, string> {
    if (this.#transitive) return this.#transitive;
    const name = ({ path, version }: ModuleVersion): string => `${path}@${version}`;
    const excluded = new Set(this.mains.flatMap((main) => main.modFile.exclude).map(name));
    const queue = this.mains.flatMap(({ modFile }) =>
      modFile.require.map((module) => ({ module, pruned: isPruned(modFile) })),
    );
    const reached: ModuleVersion[] = [];
    const visited = new Set<string>();
    for (const { module, pruned } of queue) {
      const key = `${name(module)} ${pruned}`;
      const file = visited.has(key) ? undefined : this.#modFileOf(module);
      visited.add(key);
      if (!file) continue;
      for (const next of file.require.filter((required) => !excluded.has(name(required)))) {
        if (!this.#listed.has(next.path)) reached.push(next);
        if (!pruned || !isPruned(file)) queue.push({ module: next, pruned: false });
      }
    }
    return (this.#transitive = highestVersions(reached));
  }

  #modFileOf(module: ModuleVersion): ModFile | undefined {
    const origin = this.#origin(module);
    const cache = this.#roots.environment.moduleCache;
    const path = typeof origin === 'string' ? join(origin, 'go.mod') : cachedModFile(cache, origin);
    return path && isFile(path) ? readModFile(path, () => {}) : undefined;
  }
}

function highestVersions(modules: ModuleVersion[]): Map<string, string> {
  const versions = new Map<string, string>();
  for (const { path, version } of modules) {
    if (compareVersions(version, versions.get(path) ?? '') >= 0) versions.set(path, version);
  }
  return versions;
}

/** Returns an import path and its parent paths, longest first. */
function prefixesOf(importPath: string): string[] {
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
