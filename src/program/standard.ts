// Finds types of the standard library by their methods' names, so that the rest of it need not be read.
import { type Id, splitId } from '../model/id.ts';
import { getOrCreate } from '../support/collections.ts';
import type { TypeObject } from '../types/objects.ts';
import type { Program } from './program.ts';

export class StandardCatalog {
  readonly #program: Program;
  #interfacesByFirstMethod: Map<string, Id[]> | undefined;
  #typesByMethod: Map<string, Id[]> | undefined;

  constructor(program: Program) {
    this.#program = program;
  }

  /** Finds the interfaces that require only methods of these names. */
  interfacesWithin(names: Map<string, unknown>, platform: string): TypeObject[] {
    const { interfaces } = this.#program.index.catalog();
    const byFirstMethod = (this.#interfacesByFirstMethod ??= invert(interfaces, (methods) => methods.slice(0, 1)));
    const ids: Id[] = [];
    for (const first of names.keys()) {
      for (const id of byFirstMethod.get(first) ?? [])
        if (interfaces[id].every((name) => names.has(name))) ids.push(id);
    }
    return this.#undocumented(ids, platform);
  }

  /** The types that have methods of all these names. */
  typesWith(names: string[], platform: string): TypeObject[] {
    const { types } = this.#program.index.catalog();
    const byMethod = (this.#typesByMethod ??= invert(types, (methods) => methods));
    const [rarest] = names.map((name) => byMethod.get(name) ?? []).sort((a, b) => a.length - b.length);
    return this.#undocumented(
      rarest.filter((id) => names.every((name) => types[id].includes(name))),
      platform,
    );
  }

  #undocumented(ids: Id[], platform: string): TypeObject[] {
    return ids.flatMap((id) => {
      const { path, name } = splitId(id);
      const pkg = this.#program.known(path) ?? this.#program.import(path);
      return (pkg && !pkg.documented && this.#program.scope(pkg, platform).type(name)) || [];
    });
  }
}

function invert(methodsById: Record<Id, string[]>, keysOf: (methods: string[]) => string[]): Map<string, Id[]> {
  const inverted = new Map<string, Id[]>();
  for (const [id, methods] of Object.entries(methodsById)) {
    for (const key of keysOf(methods)) getOrCreate(inverted, key, () => []).push(id);
  }
  return inverted;
}
