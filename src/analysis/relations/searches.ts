// Chooses how widely to search for one package's implementations.
import type { Unit } from '../../program/unit.ts';
import { Selection } from './candidates.ts';
import { type Grounds, Relations } from './relations.ts';

/** Narrow searches share nothing. Once they have gone over the packages this often, one of the whole is cheaper. */
const NARROW_PASSES = 3;

export class Searches {
  readonly whole: Relations;
  readonly #grounds: Grounds;
  #allowance: number;

  constructor(grounds: Grounds) {
    this.whole = new Relations(grounds);
    this.#grounds = grounds;
    this.#allowance = NARROW_PASSES * grounds.program.workspace.located.size;
  }

  /** A search that finds all partners of the package's types. */
  exact({ path, memory: { reliance } }: Unit): Relations {
    if (!reliance || this.#allowance < 0) return this.whole;
    const [types, interfaces] = [reliance.implementers, reliance.targets].map((ids) => new Selection([path], ids));
    this.#allowance -= Math.max(types.paths.size, interfaces.paths.size);
    return new Relations(this.#grounds, types, interfaces);
  }
}
