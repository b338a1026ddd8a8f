// Finds the interfaces that a type may implement, or nearly implement, on one platform.
import { getOrCreate } from '../../support/collections.ts';
import { type Indexed, MethodIndex, type MethodsByName } from '../../types/method-index.ts';
import type { TypeObject } from '../../types/objects.ts';
import { type Candidates, targetSet } from './candidates.ts';
import type { Grounds } from './relations.ts';

/** Only the first platform has an index of all. The others would need every package's names declared again. */
export class Interfaces {
  readonly #grounds: Grounds;
  readonly #candidates: Candidates;
  readonly #first: string;
  #onFirst: MethodIndex<TypeObject> | undefined;
  readonly #varying = new Map<string, MethodIndex<TypeObject>>();
  readonly #unevenlyImported = new Map<string, MethodIndex<TypeObject>>();

  constructor(grounds: Grounds, candidates: Candidates) {
    this.#grounds = grounds;
    this.#candidates = candidates;
    this.#first = grounds.program.workspace.platforms[0];
  }

  all(platform: string, methods: MethodsByName, into: Set<TypeObject>): void {
    if (platform === this.#first) return this.#firstIndex().collect(methods, into);
    this.varying(platform).collect(methods, into);
    const uneven = (): MethodIndex<TypeObject> => this.#indexOf(this.#candidates.unevenlyImported(platform));
    getOrCreate(this.#unevenlyImported, platform, uneven).collect(methods, into);
    for (const found of this.#firstIndex().byNames(methods)) {
      const there = this.#steadyOn(platform, found);
      if (there) into.add(there);
    }
  }

  /** The documented ones that differ by platform. */
  varying(platform: string): MethodIndex<TypeObject> {
    return getOrCreate(this.#varying, platform, () => this.#indexOf(this.#candidates.varying(platform)));
  }

  #steadyOn(platform: string, type: TypeObject): TypeObject | undefined {
    const { program, imports, variation } = this.#grounds;
    const unit = program.unitOf(type);
    if (!unit) return program.universe(platform).builtin.type(type.name);
    const isThere = unit.documented ? !variation.varies(type) : imports.dependencies(platform, [unit.path]).length > 0;
    return isThere ? program.scope(unit, platform).type(type.name) : undefined;
  }

  #firstIndex(): MethodIndex<TypeObject> {
    if (this.#onFirst) return this.#onFirst;
    const error = this.#grounds.program.universe(this.#first).builtin.type('error')!;
    const types = [error, ...this.#candidates.documented(this.#first), ...this.#candidates.imported(this.#first)];
    return (this.#onFirst = this.#indexOf(types));
  }

  #indexOf(types: TypeObject[]): MethodIndex<TypeObject> {
    const interfaces: Indexed<TypeObject>[] = [];
    for (const item of types) {
      const set = this.#grounds.limits.attempt(item, () => targetSet(item));
      if (set) interfaces.push({ item, methods: [...set.methods.values()] });
    }
    return new MethodIndex(interfaces);
  }
}
