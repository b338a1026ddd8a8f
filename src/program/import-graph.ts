import { getOrCreate } from '../support/collections.ts';
import type { Program } from './program.ts';
import { STANDARD_MODULE, type SourceUnit, type Unit } from './unit.ts';

/** Who imports whom, on any platform. */
export class ImportGraph {
  readonly #program: Program;
  readonly #imports = new Map<Unit, Map<string, string[]>>();
  readonly #importers = new Map<string, SourceUnit[]>();

  constructor(program: Program) {
    this.#program = program;
    for (const unit of program.documented) {
      for (const [path] of unit.imports) getOrCreate(this.#importers, path, () => []).push(unit);
    }
  }

  /** The documented ones, by path. */
  importersOf({ path }: Unit): SourceUnit[] {
    return this.#importers.get(path) ?? [];
  }

  has(importer: Unit, imported: Unit): boolean {
    return this.#importsOf(importer).has(imported.path);
  }

  /**
   * What the documented packages import from outside, on one platform or on any, but for the public standard library.
   * With `paths`, only those among them.
   */
  dependencies(platform?: string, paths: Iterable<string> = this.#importers.keys()): Unit[] {
    return [...paths].flatMap((path) => {
      for (const importer of this.#importers.get(path) ?? []) {
        if (platform !== undefined && !this.#importsOf(importer).get(path)!.includes(platform)) continue;
        const found = this.#outside(path, importer);
        if (found) return found;
      }
      return [];
    });
  }

  #outside(path: string, { folder }: SourceUnit): Unit | undefined {
    if (this.#program.workspace.locate(path, folder).kind !== 'folder') return undefined;
    const unit = this.#program.import(path, folder)!;
    if (unit.documented || unit.path.startsWith('vendor/')) return undefined;
    return unit.module === STANDARD_MODULE && unit.visibility === 'public' ? undefined : unit;
  }

  #importsOf(unit: Unit): Map<string, string[]> {
    return getOrCreate(this.#imports, unit, () => new Map(unit.imports));
  }
}
