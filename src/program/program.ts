// Every package that an analysis can see: the documented ones, their dependencies and the standard library.
import type { PackageMemory } from '../incremental/memory.ts';
import type { PackageFolder, Workspace } from '../load/workspace.ts';
import { getOrCreate } from '../support/collections.ts';
import { StandardIndex } from '../syntax/standard/index-file.ts';
import type { FileScope } from '../types/file-scope.ts';
import type { GoObject } from '../types/objects.ts';
import type { PackageScope } from '../types/package-scope.ts';
import { Universe } from '../types/universe.ts';
import type { Parsing } from './parsing.ts';
import { STANDARD_MODULE, SourceUnit, type Unit, importsIn, visibilityOf } from './unit.ts';

export class Program {
  readonly workspace: Workspace;
  readonly parsing: Parsing;
  readonly documented: SourceUnit[];
  /** Imports that were looked for in vain, each with the required module that should have had it. */
  readonly missing = new Map<string, string | undefined>();
  readonly #documentedFolders: Set<PackageFolder>;
  readonly #remembered: Map<string, PackageMemory>;
  readonly #units = new Map<string, Unit>();
  readonly #universes = new Map<string, Universe>();

  constructor(workspace: Workspace, parsing: Parsing, remembered = new Map<string, PackageMemory>()) {
    this.#remembered = remembered;
    this.workspace = workspace;
    this.parsing = parsing;
    this.#documentedFolders = new Set(workspace.packages);
    this.documented = workspace.packages.map((folder) => this.ofFolder(folder));
  }

  get index(): StandardIndex {
    return StandardIndex.of(this.workspace.go);
  }

  universe(platform: string): Universe {
    return getOrCreate(this.#universes, platform, () => new Universe(platform));
  }

  /** Finds any package by its import path. */
  import(path: string, from?: PackageFolder): Unit | undefined {
    const location = this.workspace.locate(path, from);
    if (location.kind === 'folder') return this.ofFolder(location.folder);
    return location.kind === 'standard' ? this.#fromIndex(path) : undefined;
  }

  /** Every package in source that has been looked for, whether or not it was parsed. */
  located(): SourceUnit[] {
    return [...this.workspace.located.values()].flatMap((it) => (it.kind === 'folder' ? this.ofFolder(it.folder) : []));
  }

  /** A package that has been read already. */
  known(path: string): Unit | undefined {
    return this.#units.get(path);
  }

  /** Undefined for the predeclared types. */
  unitOf({ file }: { file: FileScope }): Unit | undefined {
    const { source, universe } = file.package;
    return source === universe.builtin.source ? undefined : (source as Unit);
  }

  scope(unit: Unit, platform = unit.platforms[0] ?? this.workspace.platforms[0]): PackageScope {
    return this.universe(platform).scopeOf(unit);
  }

  /** A package-level name, on the first platform that has it. */
  find(unit: Unit, name: string): GoObject | undefined {
    for (const platform of this.distinctPlatforms(unit)) {
      const object = this.scope(unit, platform).objects.get(name);
      if (object) return object;
    }
    return undefined;
  }

  /** The package's first platform, and each other one that brings a new file. */
  distinctPlatforms(unit: Unit): string[] {
    return getOrCreate(distinctPlatforms, unit, () =>
      unit.platforms.filter((platform) => unit.files.some((file) => file.platforms[0] === platform)),
    );
  }

  /** The package on each of those platforms. */
  scopesOf(unit: Unit): PackageScope[] {
    return this.distinctPlatforms(unit).map((platform) => this.scope(unit, platform));
  }

  /** Notes an import as missing if it is, without parsing it. */
  checkImport(path: string, from?: PackageFolder): void {
    const location = this.workspace.locate(path, from);
    if (location.kind === 'missing') this.missing.set(path, location.module);
    else if (location.kind === 'standard' && !this.index.has(path)) this.missing.set(path, undefined);
  }

  ofFolder(folder: PackageFolder): SourceUnit {
    const create = (): SourceUnit =>
      new SourceUnit(folder, {
        parsing: this.parsing,
        documented: this.#documentedFolders.has(folder),
        memory: { ...this.#remembered.get(folder.path) },
        findImport: (path) => {
          this.checkImport(path, folder);
          return this.import(path, folder);
        },
      });
    return getOrCreate(this.#units, folder.path, create) as SourceUnit;
  }

  #fromIndex(path: string): Unit | undefined {
    if (!this.index.has(path)) return undefined;
    return getOrCreate(this.#units, path, () => {
      const { workspace, index } = this;
      const { name, files: common, rare } = index.package(path);
      const needsRare = rare.some((file) => workspace.platformsOf(file.name, file.constraint).length > 0);
      const files = (needsRare ? [...common, ...index.rareFiles(path)] : common)
        .map((file) => ({ ...file, platforms: workspace.platformsOf(file.name, file.constraint) }))
        .filter(({ platforms }) => platforms.length > 0);
      const platforms = workspace.platforms.filter((platform) =>
        files.some((file) => file.platforms.includes(platform)),
      );
      return {
        path,
        name,
        files,
        module: STANDARD_MODULE,
        visibility: visibilityOf(path, name),
        documented: false,
        platforms,
        imports: importsIn(files, platforms),
        memory: {},
        resolveImport: (imported) => this.#fromIndex(imported) ?? this.#fromIndex(`vendor/${imported}`),
      };
    });
  }
}

const distinctPlatforms = new WeakMap<Unit, string[]>();
