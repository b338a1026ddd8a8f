// Most types are the same on every platform, so what the first platform says of them stands for all.
import { ensure } from '../../model/collections.ts';
import type { Id } from '../../model/id.ts';
import type { TypeObject } from '../../types/objects.ts';
import type { Program } from '../program/program.ts';
import { definedTypes } from './candidates.ts';

export class Variation {
  readonly #program: Program;
  readonly #ids = new Set<Id>();
  readonly #typesBesidePartialFiles = new Map<string, TypeObject[]>();

  constructor(program: Program) {
    this.#program = program;
    for (const platform of program.workspace.platforms) {
      for (const type of this.#candidatesOn(platform)) {
        if ([type, ...type.methods].some(({ file }) => this.#isPartial(file.source))) this.#ids.add(type.id);
      }
    }
  }

  /** Whether a documented type, or one of its methods, is declared in a file that some platform does not build. */
  varies({ id }: TypeObject): boolean {
    return this.#ids.has(id);
  }

  typesOn(platform: string): TypeObject[] {
    return this.#candidatesOn(platform).filter((type) => this.varies(type));
  }

  #candidatesOn(platform: string): TypeObject[] {
    return ensure(this.#typesBesidePartialFiles, platform, () => {
      const units = this.#program.documented.filter(({ files }) => files.some((file) => this.#isPartial(file)));
      return definedTypes(this.#program, units, platform);
    });
  }

  #isPartial(file: { platforms: string[] }): boolean {
    return file.platforms.length < this.#program.workspace.platforms.length;
  }
}
