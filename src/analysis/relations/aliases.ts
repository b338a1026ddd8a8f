// Which types other packages offer under names of their own.
import { type Id, isExported, splitId } from '../../model/id.ts';
import type { Unit } from '../../program/unit.ts';
import { getOrCreate } from '../../support/collections.ts';
import type { TypeObject } from '../../types/objects.ts';
import { typeOfObject } from '../../types/resolve.ts';
import { unalias } from '../../types/underlying.ts';
import type { Grounds } from './relations.ts';

export class Aliases {
  readonly #grounds: Grounds;
  #public: Set<Id> | undefined;
  #passers: Map<string, Set<Unit>> | undefined;

  constructor(grounds: Grounds) {
    this.#grounds = grounds;
  }

  /** Whether an exported alias in a public package stands for this type. */
  isPublic({ id }: TypeObject): boolean {
    this.#public ??= new Set(
      this.#grounds.program.documented.flatMap((unit) => (unit.visibility === 'public' ? this.targetsIn(unit) : [])),
    );
    return this.#public.has(id);
  }

  /** The packages of the documented modules that have an exported alias of one of this package's types. */
  passersOf({ path }: Unit): Iterable<Unit> {
    return (this.#passers ??= this.#findPassers()).get(path) ?? [];
  }

  targetsIn(unit: Unit): Id[] {
    const { program, limits } = this.#grounds;
    return (unit.memory.aliased ??= program
      .scopesOf(unit)
      .flatMap(({ types }) => types.filter(({ name, syntax }) => syntax.alias && isExported(name)))
      .map((alias) => limits.attempt(alias, () => unalias(typeOfObject(alias))))
      .flatMap((target) => (target?.kind === 'named' ? target.object.id : [])));
  }

  #findPassers(): Map<string, Set<Unit>> {
    const { program, imports } = this.#grounds;
    const modules = new Set(program.documented.map(({ module }) => module));
    const leftOut = imports.dependencies().filter(({ module }) => modules.has(module));
    const passers = new Map<string, Set<Unit>>();
    for (const unit of [...program.documented, ...leftOut]) {
      for (const id of this.targetsIn(unit)) getOrCreate(passers, splitId(id).path, () => new Set()).add(unit);
    }
    return passers;
  }
}
