// Finds which types implement which interfaces, and which nearly do. A type is checked on first use: when it is asked
// for, or when an interface is whose methods it may have.
import type { Id } from '../../model/id.ts';
import { type GoPackage, inSameModule } from '../../program/package.ts';
import type { Program } from '../../program/program.ts';
import { getOrCreate } from '../../support/collections.ts';
import { type Implemented, implementation } from '../../types/implements.ts';
import type { TypeObject } from '../../types/objects.ts';
import { Candidates, InterfaceFinder, type CandidateSet, requiredMethods } from './candidates.ts';
import { type MethodSet, methodNames, methodSetOf } from './methods.ts';
import { type Miss, nearMiss } from './near-misses.ts';

export interface Relation extends Implemented {
  type: TypeObject;
  target: TypeObject;
  /** The platforms on which it holds. Left out if both sides are platform-independent. */
  platforms?: string[];
}

/** The relations and near misses of one type or interface, unsorted, and including undocumented types. */
export interface Pairs {
  relations: Relation[];
  misses: Miss[];
}

const NO_PAIRS: Pairs = { relations: [], misses: [] };

export class Relations {
  static readonly #whole = new WeakMap<Program, Relations>();
  readonly #program: Program;
  readonly #candidates: Candidates;
  readonly #interfaces: InterfaceFinder;
  readonly #byType = new Map<Id, Pairs>();
  readonly #byTarget = new Map<Id, Pairs>();
  /** The documented types that are yet to be matched, by the names of their methods. */
  #unmatched: Map<string, TypeObject[]> | undefined;

  /** The selections limit the types and the interfaces that are checked. */
  constructor(program: Program, types?: CandidateSet, interfaces = types) {
    this.#program = program;
    this.#candidates = new Candidates(program, types);
    this.#interfaces = new InterfaceFinder(program, new Candidates(program, interfaces));
  }

  /** Returns the search over the whole program, which all its packages share. */
  static of(program: Program): Relations {
    return getOrCreate(Relations.#whole, program, () => new Relations(program));
  }

  ofType(type: TypeObject): Pairs {
    return getOrCreate(this.#byType, type.id, () => {
      const pairs = this.#program.limits.attempt(type, () => this.#match(type)) ?? NO_PAIRS;
      const ofTarget = ({ id }: TypeObject): Pairs =>
        getOrCreate(this.#byTarget, id, () => ({ relations: [], misses: [] }));
      for (const relation of pairs.relations) ofTarget(relation.target).relations.push(relation);
      for (const miss of pairs.misses) ofTarget(miss.target).misses.push(miss);
      return pairs;
    });
  }

  ofTarget(target: TypeObject): Pairs {
    for (const version of this.#versionsOf(target)) {
      const set = requiredMethods(version);
      if (!set) continue;
      const names = [...set.methods.values()].map(({ name }) => name);
      const unmatched = (this.#unmatched ??= this.#indexTypes());
      const [rarest] = names.map((name) => unmatched.get(name) ?? []).sort((a, b) => a.length - b.length);
      const standard = this.#program.standard.typesWith(names, version.file.package.universe.platform);
      for (const type of [...rarest.splice(0), ...standard]) this.ofType(type);
    }
    return this.#byTarget.get(target.id) ?? NO_PAIRS;
  }

  /** Returns a platform-specific type as each platform declares it, and any other type as it is. */
  #versionsOf(type: TypeObject): TypeObject[] {
    if (!this.#program.platformSpecific.has(type)) return [type];
    return this.#program.workspace.platforms.flatMap((platform) => this.#on(platform, type) ?? []);
  }

  #on(platform: string, type: TypeObject): TypeObject | undefined {
    return this.#program.scope(this.#program.packageOf(type)!, platform).type(type.name);
  }

  #indexTypes(): Map<string, TypeObject[]> {
    const [first, ...others] = this.#program.workspace.platforms;
    const types = this.#candidates.documented(first);
    const byMethod = new Map<string, TypeObject[]>();
    for (const type of types.concat(others.flatMap((platform) => this.#candidates.platformSpecific(platform)))) {
      const names = methodNames(this.#program, type);
      for (const name of names) getOrCreate(byMethod, name, () => []).push(type);
    }
    return byMethod;
  }

  #match(type: TypeObject): Pairs {
    if (type.file.package.path === 'builtin') return NO_PAIRS;
    const { platforms } = this.#program.workspace;
    const isSpecific = this.#program.platformSpecific.has(type);
    const found = isSpecific
      ? platforms.map((platform) => this.#matchWithAll(this.#on(platform, type)))
      : this.#matchIndependent(type);
    if (found.every((pairs) => pairs === NO_PAIRS)) return NO_PAIRS;

    const relations = new Map<Id, Relation>();
    const misses = new Map<Id, Miss>();
    found.forEach((pairs, index) => {
      for (const relation of pairs.relations) {
        const first = getOrCreate(relations, relation.target.id, () => relation);
        if (isSpecific || this.#program.platformSpecific.has(relation.target))
          (first.platforms ??= []).push(platforms[index]);
      }
      for (const miss of pairs.misses) getOrCreate(misses, miss.target.id, () => miss);
    });
    return {
      relations: [...relations.values()],
      misses: [...misses.values()].filter((it) => !relations.has(it.target.id)),
    };
  }

  /**
   * Matches a platform-independent type on each platform. After the first, only platform-specific interfaces can add
   * a relation. Those are found by the type's methods on the first platform, as `ofTarget` finds the type.
   */
  #matchIndependent(type: TypeObject): Pairs[] {
    const [first, ...others] = this.#program.workspace.platforms;
    const onFirst = this.#on(first, type);
    const methodSet = onFirst && methodSetOf(onFirst);
    // A type of the standard library's index may be missing from the first platform.
    if (onFirst && !methodSet?.methods.size) return [];
    const later = others.map((platform) => {
      const index = this.#interfaces.platformSpecific(platform);
      const named = methodSet && index.byNames(methodSet.methods);
      const there = named?.length === 0 ? undefined : this.#on(platform, type);
      const methodSetThere = there && methodSetOf(there);
      return methodSetThere
        ? this.#pairsOf(there, methodSetThere, named ?? index.byNames(methodSetThere.methods))
        : NO_PAIRS;
    });
    return [this.#matchWithAll(onFirst, methodSet), ...later];
  }

  #matchWithAll(type: TypeObject | undefined, methodSet = type && methodSetOf(type)): Pairs {
    if (!type || !methodSet?.methods.size) return NO_PAIRS;
    const { platform } = type.file.package.universe;
    const isDocumented = this.#program.packageOf(type)!.documented;
    const candidates = new Set(
      isDocumented ? this.#program.standard.interfacesWithin(methodSet.methods, platform) : [],
    );
    this.#interfaces.all(platform, methodSet.methods, candidates);
    return this.#pairsOf(type, methodSet, candidates);
  }

  #pairsOf(type: TypeObject, { members }: MethodSet, candidates: Iterable<TypeObject>): Pairs {
    const home = this.#program.packageOf(type)!;
    const pairs: Pairs = { relations: [], misses: [] };
    for (const target of candidates) {
      if (target === type || !requiredMethods(target)) continue;
      const implemented = implementation(members, target);
      if (implemented)
        pairs.relations.push({ type, target, pointer: implemented.pointer, typeArguments: implemented.typeArguments });
      const miss = !implemented && this.#isExpected(home, target) && nearMiss(type, members, target);
      if (miss) pairs.misses.push(miss);
    }
    return pairs.relations.length + pairs.misses.length > 0 ? pairs : NO_PAIRS;
  }

  /** Whether a reader would expect a type of `home` to implement `target`: they share a module or an import. */
  #isExpected(home: GoPackage, target: TypeObject): boolean {
    const other = this.#program.packageOf(target);
    if (!home.documented || !other || other === home) return home.documented;
    const { imports } = this.#program;
    return inSameModule(home, other) || imports.has(home, other) || imports.has(other, home);
  }
}
