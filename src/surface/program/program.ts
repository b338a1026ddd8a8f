// Every package that an analysis can see: the documented ones, their dependencies and the standard library.
import type { PackageFolder, Workspace } from '../../load/workspace.ts';
import { ensure } from '../../model/collections.ts';
import type { PackageVisibility } from '../../model/model.ts';
import { StandardIndex } from '../../syntax/standard/index-file.ts';
import type { FileScope } from '../../types/file-scope.ts';
import type { GoObject } from '../../types/objects.ts';
import type { PackageScope } from '../../types/package-scope.ts';
import { type PackageSource, Universe } from '../../types/universe.ts';
import type { ParsedPackage } from '../subject.ts';
import type { Parsing } from './parsing.ts';

export const STANDARD_MODULE = 'std';

/** A package, read from source or from the standard library's index. */
export interface Unit extends PackageSource {
  module: string;
  visibility: PackageVisibility;
  documented: boolean;
  platforms: string[];
  /** Left out for a package of the index. */
  parsed?: ParsedPackage;
}

export interface DocumentedUnit extends Unit {
  parsed: ParsedPackage;
}

export class Program {
  readonly workspace: Workspace;
  readonly parsing: Parsing;
  readonly documented: DocumentedUnit[];
  /** Imports that were looked for in vain, each with the required module that should have had it. */
  readonly missing = new Map<string, string | undefined>();
  readonly #documentedFolders: Set<PackageFolder>;
  readonly #units = new Map<string, Unit>();
  readonly #universes = new Map<string, Universe>();

  constructor(workspace: Workspace, parsing: Parsing) {
    this.workspace = workspace;
    this.parsing = parsing;
    this.#documentedFolders = new Set(workspace.packages);
    this.documented = workspace.packages.map((folder) => this.#fromFolder(folder));
  }

  get index(): StandardIndex {
    return StandardIndex.of(this.workspace.go);
  }

  universe(platform: string): Universe {
    return ensure(this.#universes, platform, () => new Universe(platform));
  }

  /** Finds any package by its import path. */
  import(path: string, from?: PackageFolder): Unit | undefined {
    const location = this.workspace.locate(path, from);
    if (location.kind === 'folder') return this.#fromFolder(location.folder);
    return location.kind === 'standard' ? this.#fromIndex(path) : undefined;
  }

  /** A package that has been read already. */
  known(path: string): Unit | undefined {
    return this.#units.get(path);
  }

  /** Undefined for the predeclared types. */
  unitOf({ file }: { file: FileScope }): Unit | undefined {
    const unit = this.#units.get(file.package.path);
    return unit === file.package.source ? unit : undefined;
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
    return ensure(distinctPlatforms, unit, () =>
      unit.platforms.filter((platform) => unit.files.some((file) => file.platforms[0] === platform)),
    );
  }

  /** The package on each of those platforms. */
  scopesOf(unit: Unit): PackageScope[] {
    return this.distinctPlatforms(unit).map((platform) => this.scope(unit, platform));
  }

  /** Notes an import as missing if it is, without parsing it. */
  checkImport(path: string, from: PackageFolder): void {
    const location = this.workspace.locate(path, from);
    if (location.kind === 'missing') this.missing.set(path, location.module);
    else if (location.kind === 'standard' && !this.index.has(path)) this.missing.set(path, undefined);
  }

  #fromFolder(folder: PackageFolder): DocumentedUnit {
    return ensure(this.#units, folder.path, () => {
      const parsed = this.parsing.packageOf(folder);
      const imports = new Map<string, Unit | undefined>();
      const resolveImport = (path: string): Unit | undefined =>
        ensure(imports, path, () => {
          this.checkImport(path, folder);
          return this.import(path, folder);
        });
      return {
        path: folder.path,
        name: parsed.name,
        files: parsed.files,
        module: folder.root.module.path,
        visibility: visibilityOf(folder.path, parsed.name),
        documented: this.#documentedFolders.has(folder),
        platforms: parsed.platforms,
        parsed,
        resolveImport,
      };
    }) as DocumentedUnit;
  }

  #fromIndex(path: string): Unit | undefined {
    if (!this.index.has(path)) return undefined;
    return ensure(this.#units, path, () => {
      const { workspace, index } = this;
      const { name, files: common, rare } = index.package(path);
      const needsRare = rare.some((file) => workspace.platformsOf(file.name, file.constraint).length > 0);
      const files = (needsRare ? [...common, ...index.rareFiles(path)] : common)
        .map((file) => ({ ...file, platforms: workspace.platformsOf(file.name, file.constraint) }))
        .filter(({ platforms }) => platforms.length > 0);
      return {
        path,
        name,
        files,
        module: STANDARD_MODULE,
        visibility: visibilityOf(path, name),
        documented: false,
        platforms: workspace.platforms.filter((platform) => files.some((file) => file.platforms.includes(platform))),
        resolveImport: (imported) => this.#fromIndex(imported) ?? this.#fromIndex(`vendor/${imported}`),
      };
    });
  }
}

const distinctPlatforms = new WeakMap<Unit, string[]>();

function visibilityOf(path: string, name: string): PackageVisibility {
  if (name === 'main') return 'command';
  return importableFrom(path) === undefined ? 'public' : 'internal';
}

/** The tree that may import an internal package: what stands before its last `internal`. */
export function importableFrom(path: string): string | undefined {
  const elements = path.split('/');
  const last = elements.lastIndexOf('internal');
  return last < 0 ? undefined : elements.slice(0, last).join('/');
}

/** What a package imports, on one platform or on any. */
export function importsOf(unit: Unit, platform?: string): Set<string> {
  const files = unit.files.filter(({ platforms }) => platform === undefined || platforms.includes(platform));
  const paths = new Set(files.flatMap(({ syntax }) => syntax.imports.map(({ path }) => path)));
  paths.delete('C');
  return paths;
}
