import { ensure } from '../../model/collections.ts';
import { type Program, type Unit, importsOf } from './program.ts';

/** Who imports whom, on any platform. */
export class ImportGraph {
  readonly #imports = new Map<Unit, Set<string>>();
  readonly #importers = new Map<string, Unit[]>();

  constructor({ documented }: Program) {
    for (const unit of documented) {
      for (const path of this.importsOf(unit)) ensure(this.#importers, path, () => []).push(unit);
    }
  }

  importsOf(unit: Unit): Set<string> {
    return ensure(this.#imports, unit, () => importsOf(unit));
  }

  /** The documented ones, by path. */
  importersOf({ path }: Unit): Unit[] {
    return this.#importers.get(path) ?? [];
  }

  has(importer: Unit, imported: Unit): boolean {
    return this.importsOf(importer).has(imported.path);
  }
}
