import { packageDoc } from '../analysis/declarations/package-doc.ts';
import type { ParsedFile, ParsedPackage } from '../analysis/subject.ts';
import type { PackageHead, PackageMemory } from '../incremental/memory.ts';
import type { PackageFolder } from '../load/workspace.ts';
import type { PackageVisibility } from '../model/model.ts';
import { compareText, getOrCreate } from '../support/collections.ts';
import type { PackageSource } from '../types/universe.ts';
import type { Parsing } from './parsing.ts';

export const STANDARD_MODULE = 'std';

/** A package, read from source or from the standard library's index. */
export interface Unit extends PackageSource {
  module: string;
  visibility: PackageVisibility;
  documented: boolean;
  platforms: string[];
  /** On any platform, by path. */
  imports: PackageHead['imports'];
  memory: PackageMemory;
  /** Both are left out for a package of the index. */
  folder?: PackageFolder;
  parsed?: ParsedPackage;
}

interface Surroundings {
  parsing: Parsing;
  documented: boolean;
  memory: PackageMemory;
  findImport(path: string): Unit | undefined;
}

/** A package in source. It is parsed when more is asked of it than is remembered. */
export class SourceUnit implements Unit {
  readonly folder: PackageFolder;
  readonly path: string;
  readonly module: string;
  readonly documented: boolean;
  readonly memory: PackageMemory;
  readonly #parsing: Parsing;
  readonly #findImport: Surroundings['findImport'];
  readonly #imported = new Map<string, Unit | undefined>();
  #parsed: ParsedPackage | undefined;
  #visibility: PackageVisibility | undefined;

  constructor(folder: PackageFolder, { parsing, documented, memory, findImport }: Surroundings) {
    this.folder = folder;
    this.path = folder.path;
    this.module = folder.root.module.path;
    this.documented = documented;
    this.memory = memory;
    this.#parsing = parsing;
    this.#findImport = findImport;
  }

  get parsed(): ParsedPackage {
    if (!this.#parsed) {
      this.#parsed = this.#parsing.packageOf(this.folder, this.documented);
      this.memory.head ??= headOf(this.#parsed);
    }
    return this.#parsed;
  }

  get head(): PackageHead {
    if (!this.memory.head) void this.parsed;
    return this.memory.head!;
  }

  get files(): ParsedFile[] {
    return this.parsed.files;
  }

  get name(): string {
    return this.head.name;
  }

  get platforms(): string[] {
    return this.head.platforms;
  }

  get imports(): PackageHead['imports'] {
    return this.head.imports;
  }

  get visibility(): PackageVisibility {
    return (this.#visibility ??= visibilityOf(this.path, this.name));
  }

  textOf(fileName: string): string | undefined {
    return [...this.folder.files, ...this.folder.testFiles].find(({ name }) => name === fileName)?.text;
  }

  resolveImport(path: string): Unit | undefined {
    return getOrCreate(this.#imported, path, () => this.#findImport(path));
  }
}

function headOf(parsed: ParsedPackage): PackageHead {
  const { name, platforms, files, testFiles } = parsed;
  const { synopsis, deprecated } = packageDoc(parsed);
  const brokenFiles = [...files, ...testFiles].filter(({ syntax }) => syntax.errors).map((file) => file.name);
  return { name, platforms, imports: importsIn(files, platforms), brokenFiles, synopsis, deprecated };
}

export function importsIn(files: ParsedFile[], platforms: string[]): PackageHead['imports'] {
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

/** Whether they are in one module. The standard library is too wide for that to mean much. */
export function areNeighbours(a: Unit, b: Unit): boolean {
  return a.module === b.module && a.module !== STANDARD_MODULE;
}

export function visibilityOf(path: string, name: string): PackageVisibility {
  if (name === 'main') return 'command';
  return importableFrom(path) === undefined ? 'public' : 'internal';
}

/** The tree that may import an internal package: what stands before its last `internal`. */
export function importableFrom(path: string): string | undefined {
  const elements = path.split('/');
  const last = elements.lastIndexOf('internal');
  return last < 0 ? undefined : elements.slice(0, last).join('/');
}
