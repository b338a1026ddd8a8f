import { getOrCreate } from '../../support/collections.ts';
import type { FileScope } from '../file-scope.ts';
import type { Environment, Operand } from '../operand.ts';

/** What a name means from some time on. Time advances with each change to any name. */
interface Meaning {
  since: number;
  operand: Operand | undefined;
}

/**
 * The nested scopes of a function, during a walk through it. Each name keeps the history of its meanings, so a lookup
 * does not depend on the depth of nesting, and an `environment` stays right after the walk has moved on.
 */
export class LocalScopes {
  /** The names as they are now. */
  environment: Environment;
  readonly #file: FileScope;
  readonly #histories = new Map<string, Meaning[]>();
  /** The names that the innermost scope declares, each with the meaning that it hides. */
  #hidden = new Map<string, Operand | undefined>();
  #time = 0;

  constructor(file: FileScope) {
    this.#file = file;
    this.environment = this.#environmentAt(0);
  }

  /** Runs `walk` in a new scope. */
  nested(walk: () => void): void {
    const outer = this.#hidden;
    this.#hidden = new Map();
    walk();
    for (const [name, operand] of this.#hidden) this.#set(name, operand);
    this.#hidden = outer;
  }

  declare(name: string, operand: Operand): void {
    if (name === '_') return;
    if (!this.#hidden.has(name)) this.#hidden.set(name, this.lookup(name));
    this.#set(name, operand);
  }

  lookup(name: string): Operand | undefined {
    return this.#histories.get(name)?.at(-1)!.operand;
  }

  isInInnermost(name: string): boolean {
    return this.#hidden.has(name);
  }

  #set(name: string, operand: Operand | undefined): void {
    getOrCreate(this.#histories, name, () => []).push({ since: ++this.#time, operand });
    this.environment = this.#environmentAt(this.#time);
  }

  #environmentAt(time: number): Environment {
    return { file: this.#file, local: (name) => meaningAt(this.#histories.get(name) ?? [], time) };
  }
}

function meaningAt(history: Meaning[], time: number): Operand | undefined {
  let [low, high] = [0, history.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (history[middle].since <= time) low = middle + 1;
    else high = middle;
  }
  return low > 0 ? history[low - 1].operand : undefined;
}
