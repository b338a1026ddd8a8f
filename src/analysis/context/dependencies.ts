// The record of what one package's model read from other packages. Only `PackageContext` writes to it.
import type { Id } from '../../model/id.ts';

/**
 * What a model read from other packages, beyond the declarations that its own declarations name. Those need no record,
 * because they can be found from the source.
 */
export interface Dependencies {
  /** The interfaces that the package's types implement, or nearly implement. */
  interfaces: Id[];
  /** The types that implement the package's interfaces, or nearly do. */
  implementers: Id[];
  /** The package-level names that were looked up, whether or not they exist. */
  names: Id[];
  /** The types whose members' comments were read. An id with an empty name stands for any comment of its package. */
  docs: Id[];
  /** Each name that was looked for in the files that this run does not build, and whether it was there. */
  unreadFiles: [path: string, name: string, isMentioned: boolean][];
  /** Whether the model may depend on anything at all. */
  wholeProgram: boolean;
}

/** A result about the implementers of one of the package's interfaces. */
type MemoizedResult = [type: Id, key: string, result: unknown];

export interface Recording {
  dependencies: Dependencies;
  memoized: MemoizedResult[];
}

export class Recorder {
  readonly #ids: Record<'interfaces' | 'implementers' | 'names' | 'docs', Set<Id>>;
  readonly #unreadFiles: Dependencies['unreadFiles'] = [];
  readonly #memoized: Map<string, MemoizedResult>;
  #wholeProgram = false;
  /** Whether the running `memoize` has read only implementers and names, which are all that can invalidate a result. */
  #isMemoizable = true;

  /** Starts from the results of an earlier recording that still hold. They keep their recorded dependencies. */
  constructor(earlier?: Recording) {
    const kept = earlier?.memoized.length ? earlier.dependencies : undefined;
    const [implementers, names] = [new Set(kept?.implementers), new Set(kept?.names)];
    this.#ids = { interfaces: new Set(), implementers, names, docs: new Set() };
    this.#memoized = new Map(earlier?.memoized.map((entry) => [`${entry[0]} ${entry[1]}`, entry]));
  }

  add(kind: 'interfaces' | 'implementers' | 'names' | 'docs', ids: Id[]): void {
    for (const id of ids) this.#ids[kind].add(id);
    if (kind === 'interfaces' || kind === 'docs') this.#isMemoizable = false;
  }

  addUnreadFiles(path: string, name: string, isMentioned: boolean): void {
    this.#unreadFiles.push([path, name, isMentioned]);
    this.#isMemoizable = false;
  }

  addWholeProgram(): void {
    this.#wholeProgram = true;
    this.#isMemoizable = false;
  }

  memoize<T>(type: Id, key: string, compute: () => T): T {
    const known = this.#memoized.get(`${type} ${key}`);
    if (known) return known[2] as T;
    const outer = this.#isMemoizable;
    this.#isMemoizable = true;
    const result = compute();
    if (this.#isMemoizable) this.#memoized.set(`${type} ${key}`, [type, key, result]);
    this.#isMemoizable &&= outer;
    return result;
  }

  finish(): Recording {
    const { interfaces, implementers, names, docs } = this.#ids;
    const ids = { interfaces: [...interfaces], implementers: [...implementers], names: [...names], docs: [...docs] };
    const dependencies = { ...ids, unreadFiles: this.#unreadFiles, wholeProgram: this.#wholeProgram };
    return { dependencies, memoized: [...this.#memoized.values()] };
  }
}
