// Most types are the same on every platform, so what the first platform says of them stands for all.
import type { Program } from '../../program/program.ts';
import type { Unit } from '../../program/unit.ts';
import { getOrCreate } from '../../support/collections.ts';
import type { TypeObject } from '../../types/objects.ts';
import { definedTypes } from './candidates.ts';

export class Variation {
  readonly #program: Program;
  readonly #names = new Map<Unit, Set<string>>();

  constructor(program: Program) {
    this.#program = program;
  }

  /** Whether a documented type, or one of its methods, is declared in a file that some platform does not build. */
  varies(type: TypeObject): boolean {
    const unit = this.#program.unitOf(type);
    return unit !== undefined && this.#namesIn(unit).has(type.name);
  }

  typesOn(unit: Unit, platform: string): TypeObject[] {
    const names = this.#namesIn(unit);
    return names.size === 0 ? [] : definedTypes(this.#program, unit, platform).filter(({ name }) => names.has(name));
  }

  #namesIn(unit: Unit): Set<string> {
    return getOrCreate(this.#names, unit, () => {
      if (!unit.documented || !unit.files.some((file) => this.#isPartial(file))) return new Set();
      const types = unit.platforms.flatMap((platform) => definedTypes(this.#program, unit, platform));
      const varying = types.filter((type) => [type, ...type.methods].some(({ file }) => this.#isPartial(file.source)));
      return new Set(varying.map(({ name }) => name));
    });
  }

  #isPartial(file: { platforms: string[] }): boolean {
    return file.platforms.length < this.#program.workspace.platforms.length;
  }
}
