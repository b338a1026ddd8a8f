// The record of what one package's model read from other packages. Only `PackageContext` and `TestFiles` write to it.
import type { Id } from '../../model/id.ts';
import { hashOf } from '../../support/hash.ts';
import type { Evidence } from '../relations/evidence.ts';
import type { FoundProvider } from '../relations/providers.ts';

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
  /** The interfaces whose implementers were searched for, other than the package's documented ones. */
  searched: Id[];
  /** The types that were ranked, each with its evidence as JSON. */
  evidence: [type: Id, evidence: string][];
  /** Each search for the providers of a type, with a hash of what was found. */
  providers: [path: string, key: string, found: string][];
  /** Each name that was looked for in the files that this run does not build, and whether it was there. */
  unreadFiles: [path: string, name: string, isMentioned: boolean][];
  /** The packages that its examples import. Any of their names that its test files mention may have been read. */
  packages: string[];
  /** Each `Name` or `Type.Method` that was looked for in the test files other than an example's, and whether it was there. */
  testNames: [path: string, file: string, name: string, isDeclared: boolean][];
  /** Whether the model may depend on anything at all. */
  wholeProgram: boolean;
}

/** A result about the implementers of one of the package's interfaces. */
type MemoizedResult = [type: Id, key: string, result: unknown];

export interface Recording {
  dependencies: Dependencies;
  memoized: MemoizedResult[];
}

type IdKind = 'interfaces' | 'implementers' | 'names' | 'docs' | 'searched';

export class Recorder {
  readonly #ids: Record<IdKind, Set<Id>>;
  readonly #evidence = new Map<Id, string>();
  readonly #providers = new Map<string, Dependencies['providers'][number]>();
  readonly #unreadFiles: Dependencies['unreadFiles'] = [];
  readonly #packages = new Set<string>();
  readonly #testNames: Dependencies['testNames'] = [];
  readonly #memoized: Map<string, MemoizedResult>;
  #wholeProgram = false;
  /** Whether the running `memoize` has read only implementers and names, which are all that can invalidate a result. */
  #isMemoizable = true;

  /** Starts from the results of an earlier recording that still hold. They keep their recorded dependencies. */
  constructor(earlier?: Recording) {
    const kept = earlier?.memoized.length ? earlier.dependencies : undefined;
    const [implementers, names] = [new Set(kept?.implementers), new Set(kept?.names)];
    this.#ids = { interfaces: new Set(), implementers, names, docs: new Set(), searched: new Set() };
    this.#memoized = new Map(earlier?.memoized.map((entry) => [`${entry[0]} ${entry[1]}`, entry]));
  }

  add(kind: IdKind, ids: Id[]): void {
    for (const id of ids) this.#ids[kind].add(id);
    if (kind !== 'implementers' && kind !== 'names') this.#isMemoizable = false;
  }

  addEvidence(type: Id, evidence: Evidence): void {
    if (!this.#evidence.has(type)) this.#evidence.set(type, JSON.stringify(evidence));
    this.#isMemoizable = false;
  }

  addProviders(path: string, key: string, found: FoundProvider[]): void {
    this.#providers.set(`${path} ${key}`, [path, key, hashOf(JSON.stringify(found))]);
    this.#isMemoizable = false;
  }

  addUnreadFiles(path: string, name: string, isMentioned: boolean): void {
    this.#unreadFiles.push([path, name, isMentioned]);
    this.#isMemoizable = false;
  }

  addPackage(path: string): void {
    this.#packages.add(path);
    this.#isMemoizable = false;
  }

  addTestName(path: string, file: string, name: string, isDeclared: boolean): void {
    this.#testNames.push([path, file, name, isDeclared]);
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
    const { interfaces, implementers, names, docs, searched } = this.#ids;
    const dependencies: Dependencies = {
      interfaces: [...interfaces],
      implementers: [...implementers],
      names: [...names],
      docs: [...docs],
      searched: [...searched],
      evidence: [...this.#evidence],
      providers: [...this.#providers.values()],
      unreadFiles: this.#unreadFiles,
      packages: [...this.#packages],
      testNames: this.#testNames,
      wholeProgram: this.#wholeProgram,
    };
    return { dependencies, memoized: [...this.#memoized.values()] };
  }
}
