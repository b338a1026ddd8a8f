// The program: every package that an analysis can see, which is the documented ones, their dependencies and the
// standard library. Its input is a loaded workspace. It finds packages by import path, parses each on first use, and
// gives its scope on each platform. Each import path has one package object, so packages are compared by identity.
import type { PackageFolder, Workspace } from '../load/workspace.ts';
import { getOrCreate } from '../support/collections.ts';
import type { Warn } from '../support/errors.ts';
import type { Parser } from '../syntax/parser.ts';
import { StandardIndex } from '../syntax/standard/index-file.ts';
import type { FileScope } from '../types/file-scope.ts';
import { keyInPackage, membersOf } from '../types/members.ts';
import type { GoObject } from '../types/objects.ts';
import type { PackageScope } from '../types/package-scope.ts';
import { typeOfObject } from '../types/resolve.ts';
import { Universe } from '../types/universe.ts';
import { Aliases } from './aliases.ts';
import { ImportGraph } from './imports.ts';
import { type ExportData, type GoPackage, STANDARD_MODULE, SourcePackage, importsIn, visibilityOf } from './package.ts';
import { Parsing } from './parsing.ts';
import { PlatformSpecificTypes } from './platforms.ts';
import { StandardCatalog } from './standard.ts';
import { Limits } from './warnings.ts';

export interface ProgramOptions {
  unexported: boolean;
  warn: Warn;
  /** What is already known of packages, by import path. */
  exportData?: Map<string, ExportData>;
}

export class Program {
  readonly workspace: Workspace;
  readonly parsing: Parsing;
  /** Whether unexported names are documented too. */
  readonly unexported: boolean;
  /** The packages that get a model. */
  readonly documented: SourcePackage[];
  readonly limits: Limits;
  readonly aliases = new Aliases(this);
  readonly platformSpecific = new PlatformSpecificTypes(this);
  readonly standard = new StandardCatalog(this);
  /** The imports that were not found, each with the required module that should have provided it. */
  readonly missing = new Map<string, string | undefined>();
  readonly #documentedFolders: Set<PackageFolder>;
  readonly #exportData: Map<string, ExportData>;
  readonly #packages = new Map<string, GoPackage>();
  readonly #universes = new Map<string, Universe>();
  readonly #distinctPlatforms = new Map<GoPackage, string[]>();
  #imports: ImportGraph | undefined;

  constructor(workspace: Workspace, parser: Parser, { unexported, warn, exportData = new Map() }: ProgramOptions) {
    this.#exportData = exportData;
    this.unexported = unexported;
    this.limits = new Limits(this, warn);
    this.workspace = workspace;
    this.parsing = new Parsing(parser, workspace.platforms, unexported);
    this.#documentedFolders = new Set(workspace.packages);
    this.documented = workspace.packages.map((folder) => this.ofFolder(folder));
  }

  get imports(): ImportGraph {
    return (this.#imports ??= new ImportGraph(this));
  }

  get index(): StandardIndex {
    return StandardIndex.of(this.workspace.go);
  }

  universe(platform: string): Universe {
    return getOrCreate(this.#universes, platform, () => new Universe(platform));
  }

  /** Finds any package by its import path. */
  import(path: string, from?: PackageFolder): GoPackage | undefined {
    const location = this.workspace.locate(path, from);
    if (location.kind === 'folder') return this.ofFolder(location.folder);
    return location.kind === 'standard' ? this.#fromIndex(path) : undefined;
  }

  /** Every package in source that has been looked for, whether or not it was parsed. */
  located(): SourcePackage[] {
    return [...this.workspace.located.values()].flatMap((it) => (it.kind === 'folder' ? this.ofFolder(it.folder) : []));
  }

  /** Returns a package if it has been found already. */
  known(path: string): GoPackage | undefined {
    return this.#packages.get(path);
  }

  /** Returns the package of a declaration, or undefined for a predeclared type. */
  packageOf({ file }: { file: FileScope }): GoPackage | undefined {
    const { source, universe } = file.package;
    return source === universe.builtin.source ? undefined : (source as GoPackage);
  }

  scope(pkg: GoPackage, platform = pkg.platforms[0] ?? this.workspace.platforms[0]): PackageScope {
    return this.universe(platform).scopeOf(pkg);
  }

  /** Looks up a package-level name on the first platform that has it. */
  find(pkg: GoPackage, name: string): GoObject | undefined {
    for (const platform of this.distinctPlatforms(pkg)) {
      const object = this.scope(pkg, platform).objects.get(name);
      if (object) return object;
    }
    return undefined;
  }

  /** Returns the platforms on which a package declares `Name` or `Type.Member`, or undefined if linux is among them. */
  platformsUnlessLinux(pkg: GoPackage, name: string): string[] | undefined {
    const [topLevel, member] = name.split('.');
    const declaresOn = (platform: string): boolean => {
      const object = this.scope(pkg, platform).objects.get(topLevel);
      if (!object || member === undefined) return object !== undefined;
      const members = object.kind === 'type' && this.limits.attempt(object, () => membersOf(typeOfObject(object)));
      return members ? members.found.has(keyInPackage(pkg.path, member)) : false;
    };
    // Linux has nearly every name, so the other platforms' scopes are seldom made.
    return pkg.platforms.filter(isLinux).some(declaresOn) ? undefined : pkg.platforms.filter(declaresOn);
  }

  /** The package's first platform, and each other one that brings a new file. */
  distinctPlatforms(pkg: GoPackage): string[] {
    return getOrCreate(this.#distinctPlatforms, pkg, () =>
      pkg.platforms.filter((platform) => pkg.files.some((file) => file.platforms[0] === platform)),
    );
  }

  /** Returns the package's scope on each of its distinct platforms. */
  scopesOf(pkg: GoPackage): PackageScope[] {
    return this.distinctPlatforms(pkg).map((platform) => this.scope(pkg, platform));
  }

  /** Adds an import to `missing` if it cannot be found. It parses nothing. */
  checkImport(path: string, from?: PackageFolder): void {
    const location = this.workspace.locate(path, from);
    if (location.kind === 'missing') this.missing.set(path, location.module);
    else if (location.kind === 'standard' && !this.index.has(path)) this.missing.set(path, undefined);
  }

  /** Finds what the documented packages import, and notes the imports that are missing. */
  locateImports(): void {
    this.workspace.prefetch(this.documented.flatMap(({ imports }) => imports.map(([path]) => path)));
    for (const { imports, folder } of this.documented) for (const [path] of imports) this.checkImport(path, folder);
  }

  ofFolder(folder: PackageFolder): SourcePackage {
    const create = (): SourcePackage =>
      new SourcePackage(folder, {
        parsing: this.parsing,
        documented: this.#documentedFolders.has(folder),
        exportData: { ...this.#exportData.get(folder.path) },
        findImport: (path) => {
          this.checkImport(path, folder);
          return this.import(path, folder);
        },
      });
    return getOrCreate(this.#packages, folder.path, create) as SourcePackage;
  }

  #fromIndex(path: string): GoPackage | undefined {
    if (!this.index.has(path)) return undefined;
    return getOrCreate(this.#packages, path, () => {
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
        exportData: {},
        resolveImport: (imported) => this.#fromIndex(imported) ?? this.#fromIndex(`vendor/${imported}`),
      };
    });
  }
}

export function isLinux(platform: string): boolean {
  return platform.startsWith('linux/');
}
