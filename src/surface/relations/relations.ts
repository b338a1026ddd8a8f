// Who implements what, and who nearly does. A type is matched when it, or an interface that it may fit, is asked for.
import { ensure } from '../../model/collections.ts';
import type { Id } from '../../model/id.ts';
import { type Implemented, implementation } from '../../types/implements.ts';
import { MethodIndex } from '../../types/method-index.ts';
import type { TypeObject } from '../../types/objects.ts';
import type { ImportGraph } from '../program/import-graph.ts';
import type { Program } from '../program/program.ts';
import { STANDARD_MODULE, type Unit } from '../program/unit.ts';
import type { Limits } from '../program/warnings.ts';
import { Candidates, type Selection, targetSet } from './candidates.ts';
import { offerOf, offeredNames } from './methods.ts';
import { type Miss, nearMiss } from './near-misses.ts';
import type { StandardCatalog } from './standard.ts';
import type { Variation } from './variation.ts';

export interface Relation extends Implemented {
  type: TypeObject;
  target: TypeObject;
  /** Where it holds. Left out where neither side differs by platform. */
  platforms?: string[];
}

/** In no particular order, and with unlisted types and interfaces among them. */
export interface Pairs {
  relations: Relation[];
  misses: Miss[];
}

/** What all searches in one program share. */
export interface Grounds {
  program: Program;
  imports: ImportGraph;
  limits: Limits;
  variation: Variation;
  standard: StandardCatalog;
}

const NO_PAIRS: Pairs = { relations: [], misses: [] };

export class Relations {
  readonly #program: Program;
  readonly #imports: ImportGraph;
  readonly #limits: Limits;
  readonly #variation: Variation;
  readonly #standard: StandardCatalog;
  readonly #candidates: Candidates;
  readonly #byType = new Map<Id, Pairs>();
  readonly #byTarget = new Map<Id, Pairs>();
  readonly #allInterfaces = new Map<string, MethodIndex<TypeObject>>();
  readonly #varyingInterfaces = new Map<string, MethodIndex<TypeObject> | undefined>();
  /** The documented types that are yet to be matched, by the names of their methods. */
  #waiting: Map<string, TypeObject[]> | undefined;

  constructor({ program, imports, limits, variation, standard }: Grounds, selection?: Selection) {
    this.#program = program;
    this.#imports = imports;
    this.#limits = limits;
    this.#variation = variation;
    this.#standard = standard;
    this.#candidates = new Candidates(program, imports, variation, selection);
  }

  ofType(type: TypeObject): Pairs {
    return ensure(this.#byType, type.id, () => {
      const pairs = this.#limits.attempt(type, () => this.#match(type)) ?? NO_PAIRS;
      const ofTarget = ({ id }: TypeObject): Pairs => ensure(this.#byTarget, id, () => ({ relations: [], misses: [] }));
      for (const relation of pairs.relations) ofTarget(relation.target).relations.push(relation);
      for (const miss of pairs.misses) ofTarget(miss.target).misses.push(miss);
      return pairs;
    });
  }

  ofTarget(target: TypeObject): Pairs {
    for (const version of this.#versionsOf(target)) {
      const set = targetSet(version);
      if (!set) continue;
      const names = [...set.methods.values()].map(({ name }) => name);
      const waiting = (this.#waiting ??= this.#indexTypes());
      const [rarest] = names.map((name) => waiting.get(name) ?? []).sort((a, b) => a.length - b.length);
      const standard = this.#standard.typesWith(names, version.file.package.universe.platform);
      for (const type of [...rarest.splice(0), ...standard]) this.ofType(type);
    }
    return this.#byTarget.get(target.id) ?? NO_PAIRS;
  }

  /** A type on each platform that may see it differently. */
  #versionsOf(type: TypeObject): TypeObject[] {
    if (!this.#variation.varies(type)) return [type];
    return this.#program.workspace.platforms.flatMap((platform) => this.#on(platform, type) ?? []);
  }

  #on(platform: string, type: TypeObject): TypeObject | undefined {
    return this.#program.scope(this.#program.unitOf(type)!, platform).type(type.name);
  }

  #indexTypes(): Map<string, TypeObject[]> {
    const [first, ...others] = this.#program.workspace.platforms;
    const types = this.#candidates.documented(first);
    const byMethod = new Map<string, TypeObject[]>();
    for (const type of types.concat(others.flatMap((platform) => this.#candidates.varying(platform)))) {
      const names = this.#limits.attempt(type, () => offeredNames(type)) ?? [];
      for (const name of names) ensure(byMethod, name, () => []).push(type);
    }
    return byMethod;
  }

  #match(type: TypeObject): Pairs {
    const relations = new Map<Id, Relation>();
    const misses = new Map<Id, Miss>();
    if (type.file.package.path === 'builtin') return NO_PAIRS;
    this.#program.workspace.platforms.forEach((platform, index) => {
      const seesAll = index === 0 || this.#variation.varies(type);
      const there = seesAll || this.#varyingIndex(platform) ? this.#on(platform, type) : undefined;
      const found = there ? this.#matchOn(platform, there, seesAll) : NO_PAIRS;
      for (const relation of found.relations) {
        const first = ensure(relations, relation.target.id, () => relation);
        if (this.#variation.varies(type) || this.#variation.varies(relation.target))
          (first.platforms ??= []).push(platform);
      }
      for (const miss of found.misses) ensure(misses, miss.target.id, () => miss);
    });
    if (relations.size + misses.size === 0) return NO_PAIRS;
    return {
      relations: [...relations.values()],
      misses: [...misses.values()].filter((it) => !relations.has(it.target.id)),
    };
  }

  #matchOn(platform: string, type: TypeObject, seesAll: boolean): Pairs {
    const offer = offerOf(type);
    if (!offer?.methods.size) return NO_PAIRS;
    const home = this.#program.unitOf(type)!;
    const candidates = new Set(
      seesAll && home.documented ? this.#standard.interfacesWithin(offer.methods, platform) : [],
    );
    (seesAll ? this.#fullIndex(platform) : this.#varyingIndex(platform))!.collect(offer.methods, candidates);
    candidates.delete(type);
    if (platform !== this.#program.workspace.platforms[0]) {
      for (const target of candidates) if (!this.#fitsByFirstNames(type, target)) candidates.delete(target);
    }

    const pairs: Pairs = { relations: [], misses: [] };
    for (const target of candidates) {
      const implemented = targetSet(target) && implementation(offer.members, target);
      if (implemented) pairs.relations.push({ type, target, ...implemented });
      const miss = !implemented && this.#isExpected(home, target) && nearMiss(type, offer.members, target);
      if (miss) pairs.misses.push(miss);
    }
    return pairs;
  }

  /**
   * A type that differs only through what it embeds is looked for by the methods that it has on the first platform.
   * A pair that those do not lead to would be found from one side only.
   */
  #fitsByFirstNames(type: TypeObject, target: TypeObject): boolean {
    const asIndexed = (object: TypeObject): TypeObject => {
      const isOnAll = this.#program.unitOf(object)?.documented && !this.#variation.varies(object);
      return isOnAll ? this.#on(this.#program.workspace.platforms[0], object)! : object;
    };
    const wanted = targetSet(asIndexed(target));
    const offered = offeredNames(asIndexed(type));
    return wanted !== undefined && [...wanted.methods.values()].every(({ name }) => offered.includes(name));
  }

  /** One imports the other, or they are in one module. The standard library is too wide for that to mean much. */
  #isExpected(home: Unit, target: TypeObject): boolean {
    const other = this.#program.unitOf(target);
    if (!home.documented || !other || other === home) return home.documented;
    const areNeighbours = home.module === other.module && home.module !== STANDARD_MODULE;
    return areNeighbours || this.#imports.has(home, other) || this.#imports.has(other, home);
  }

  #fullIndex(platform: string): MethodIndex<TypeObject> {
    return ensure(this.#allInterfaces, platform, () => {
      const error = this.#program.universe(platform).builtin.type('error')!;
      const own = this.#candidates.documented(platform);
      return this.#indexOf([error, ...own, ...this.#candidates.imported(platform)])!;
    });
  }

  #varyingIndex(platform: string): MethodIndex<TypeObject> | undefined {
    return ensure(this.#varyingInterfaces, platform, () => this.#indexOf(this.#candidates.varying(platform)));
  }

  /** Undefined if there is no interface among the types. */
  #indexOf(types: TypeObject[]): MethodIndex<TypeObject> | undefined {
    const interfaces = types.flatMap((item) => {
      const set = this.#limits.attempt(item, () => targetSet(item));
      return set ? { item, methods: [...set.methods.values()] } : [];
    });
    return interfaces.length > 0 ? new MethodIndex(interfaces) : undefined;
  }
}
