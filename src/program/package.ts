// A Go package, read from source or from the index of the standard library.
import type { GoFile, PackageFolder } from '../load/workspace.ts';
import type { Id } from '../model/id.ts';
import type { PackageVisibility } from '../model/model.ts';
import { compareText, getOrCreate } from '../support/collections.ts';
import type { PackageSource } from '../types/universe.ts';
import type { ParsedFile, ParsedPackage, Parsing } from './parsing.ts';

export const STANDARD_MODULE = 'std';

/** A package, read from source or from the standard library's index. */
export interface GoPackage extends PackageSource {
  module: string;
  visibility: PackageVisibility;
  documented: boolean;
  platforms: string[];
  /** Its imports on any platform, sorted by path. */
  imports: PackageHeader['imports'];
  exportData: ExportData;
  /** A package of the index has neither `folder` nor `parsed`. */
  folder?: PackageFolder;
  parsed?: ParsedPackage;
}

/** What may be read of any package without recording a dependency, because a change to it starts a full analysis. */
export type PackageInfo = Readonly<Pick<GoPackage, 'path' | 'name' | 'module' | 'visibility' | 'documented'>>;

/**
 * What the analysis of other packages needs to know about a package, as plain data. Like the compiler's export data, it
 * spares parsing the package. Each field is computed on first use, and is replaced rather than changed in place.
 */
export interface ExportData {
  header?: PackageHeader;
  overview?: { synopsis: string; deprecated?: string; mentionsRationale?: boolean };
  /** The unexported types that callers can get values of. */
  reachable?: string[];
  /** The types that its exported aliases stand for. */
  aliased?: Id[];
  /** The documented types that its functions return and accept, by the types' package. */
  uses?: [path: string, uses: TypeUses[]][];
  /** The method names of all its types together, and those that each of its interfaces requires. */
  methodNames?: { declared: string[]; required: string[][] };
  /** What the authors say of its types, by name. */
  claims?: [type: string, claims: Claims][];
  /** Its functions, constants and variables, by the type of the value that they give. */
  providers?: [type: string, providers: Provider[]][];
}

/** What a package's clauses and imports say. */
export interface PackageHeader {
  name: string;
  platforms: string[];
  /** Sorted by path. */
  imports: [path: string, platforms: string[]][];
  /** The names of the files with syntax errors. */
  brokenFiles: string[];
}

/** The functions (`F`) and methods (`T.M`) of one package that return or accept a type. */
export type TypeUses = [type: string, returnedBy: string[], acceptedBy: string[]];

/** The other types that a type's authors name with it. An id may have a package's name in place of its path. */
export interface Claims {
  /** Those in a `var _ I = T{}`. */
  asserted?: Id[];
  /** Those in its doc. */
  mentioned?: Id[];
  deprecated?: true;
}

/** The name of what gives a value and, for an instance of a generic type, that type in full. */
export type Provider = [name: string, instance?: string];

interface SourcePackageOptions {
  parsing: Parsing;
  documented: boolean;
  exportData: ExportData;
  findImport(path: string): GoPackage | undefined;
}

/** A package in source. It is parsed when something is asked that its export data does not have. */
export class SourcePackage implements GoPackage {
  readonly folder: PackageFolder;
  readonly path: string;
  readonly module: string;
  readonly documented: boolean;
  exportData: ExportData;
  readonly #parsing: Parsing;
  readonly #findImport: SourcePackageOptions['findImport'];
  readonly #imported = new Map<string, GoPackage | undefined>();
  #parsed: ParsedPackage | undefined;
  #visibility: PackageVisibility | undefined;

  constructor(folder: PackageFolder, { parsing, documented, exportData, findImport }: SourcePackageOptions) {
    this.folder = folder;
    this.path = folder.path;
    this.module = folder.root.module.path;
    this.documented = documented;
    this.exportData = exportData;
    this.#parsing = parsing;
    this.#findImport = findImport;
  }

  get parsed(): ParsedPackage {
    if (!this.#parsed) {
      this.#parsed = this.#parsing.parsePackage(this.folder, this.documented);
      this.exportData.header ??= headerOf(this.#parsed);
    }
    return this.#parsed;
  }

  get header(): PackageHeader {
    if (!this.exportData.header) void this.parsed;
    return this.exportData.header!;
  }

  get files(): ParsedFile[] {
    return this.parsed.files;
  }

  get name(): string {
    return this.header.name;
  }

  get platforms(): string[] {
    return this.header.platforms;
  }

  get imports(): PackageHeader['imports'] {
    return this.header.imports;
  }

  get visibility(): PackageVisibility {
    return (this.#visibility ??= visibilityOf(this.path, this.name));
  }

  textOf(fileName: string): string | undefined {
    const isIt = ({ name }: GoFile): boolean => name === fileName;
    return (this.folder.files.find(isIt) ?? this.folder.testFiles.find(isIt))?.text;
  }

  resolveImport(path: string): GoPackage | undefined {
    return getOrCreate(this.#imported, path, () => this.#findImport(path));
  }
}

function headerOf(parsed: ParsedPackage): PackageHeader {
  const { name, platforms, files, testFiles } = parsed;
  const brokenFiles = [...files, ...testFiles].filter(({ syntax }) => syntax.errors).map((file) => file.name);
  return { name, platforms, imports: importsIn(files, platforms), brokenFiles };
}

export function importsIn(files: ParsedFile[], platforms: string[]): PackageHeader['imports'] {
  const byPath = new Map<string, string[]>();
  for (const file of files) {
    for (const { path } of file.syntax.imports) {
      const known = byPath.get(path);
      const isOn = (platform: string): boolean => file.platforms.includes(platform) || known!.includes(platform);
      if (known?.length !== platforms.length) byPath.set(path, known ? platforms.filter(isOn) : file.platforms);
    }
  }
  byPath.delete('C');
  return [...byPath].sort(([a], [b]) => compareText(a, b));
}

/** Whether two packages are in one module. The standard library does not count: its packages are unrelated. */
export function inSameModule(a: PackageInfo, b: PackageInfo): boolean {
  return a.module === b.module && a.module !== STANDARD_MODULE;
}

export function visibilityOf(path: string, name: string): PackageVisibility {
  if (name === 'main') return 'command';
  return importableFrom(path) === undefined ? 'public' : 'internal';
}

/** Returns the tree that may import an internal package: the path before its last `internal`. */
export function importableFrom(path: string): string | undefined {
  const elements = path.split('/');
  const last = elements.lastIndexOf('internal');
  return last < 0 ? undefined : elements.slice(0, last).join('/');
}
