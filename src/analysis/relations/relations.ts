// Who implements what, and who nearly does. A type is matched when it, or an interface that it may fit, is asked for.
import type { Id } from '../../model/id.ts';
import type { ImportGraph } from '../../program/import-graph.ts';
import type { Program } from '../../program/program.ts';
import { areNeighbours, type Unit } from '../../program/unit.ts';
import type { Limits } from '../../program/warnings.ts';
import { getOrCreate } from '../../support/collections.ts';
import { type Implemented, implementation } from '../../types/implements.ts';
import type { TypeObject } from '../../types/objects.ts';
import { Candidates, type Selection, targetSet } from './candidates.ts';
import { Interfaces } from './interfaces.ts';
import { namesOffered } from './method-names.ts';
import { type Offer, offerOf } from './methods.ts';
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
  readonly #interfaces: Interfaces;
  readonly #byType = new Map<Id, Pairs>();
  readonly #byTarget = new Map<Id, Pairs>();
  /** The documented types that are yet to be matched, by the names of their methods. */
  #waiting: Map<string, TypeObject[]> | undefined;

  /** The selections narrow down the types, and the interfaces, that are looked at. */
  constructor(grounds: Grounds, types?: Selection, interfaces = types) {
    const { program, imports, limits, variation, standard } = grounds;
    this.#program = program;
    this.#imports = imports;
    this.#limits = limits;
    this.#variation = variation;
    this.#standard = standard;
    this.#candidates = new Candidates(program, imports, variation, types);
    this.#interfaces = new Interfaces(grounds, new Candidates(program, imports, variation, interfaces));
  }

  ofType(type: TypeObject): Pairs {
    return getOrCreate(this.#byType, type.id, () => {
      const pairs = this.#limits.attempt(type, () => this.#match(type)) ?? NO_PAIRS;
      const ofTarget = ({ id }: TypeObject): Pairs =>
        getOrCreate(this.#byTarget, id, () => ({ relations: [], misses: [] }));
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
      const names = namesOffered({ limits: this.#limits }, type);
      for (const name of names) getOrCreate(byMethod, name, () => []).push(type);
    }
    return byMethod;
  }

  #match(type: TypeObject): Pairs {
    if (type.file.package.path === 'builtin') return NO_PAIRS;
    const { platforms } = this.#program.workspace;
    const varies = this.#variation.varies(type);
    const found = varies
      ? platforms.map((platform) => this.#matchWithAll(this.#on(platform, type)))
      : this.#matchSteady(type);
    if (found.every((pairs) => pairs === NO_PAIRS)) return NO_PAIRS;

    const relations = new Map<Id, Relation>();
    const misses = new Map<Id, Miss>();
    found.forEach((pairs, index) => {
      for (const relation of pairs.relations) {
        const first = getOrCreate(relations, relation.target.id, () => relation);
        if (varies || this.#variation.varies(relation.target)) (first.platforms ??= []).push(platforms[index]);
      }
      for (const miss of pairs.misses) getOrCreate(misses, miss.target.id, () => miss);
    });
    return {
      relations: [...relations.values()],
      misses: [...misses.values()].filter((it) => !relations.has(it.target.id)),
    };
  }

  /**
   * By platform, for a type that is declared alike on all. On the later ones only interfaces that differ can be news.
   * They are looked for by the methods that it has on the first, as `ofTarget` looks for it.
   */
  #matchSteady(type: TypeObject): Pairs[] {
    const [first, ...others] = this.#program.workspace.platforms;
    const onFirst = this.#on(first, type);
    const offer = onFirst && offerOf(onFirst);
    // A type of the standard library's index may be missing from the first platform.
    if (onFirst && !offer?.methods.size) return [];
    const later = others.map((platform) => {
      const index = this.#interfaces.varying(platform);
      const named = offer && index.byNames(offer.methods);
      const there = named?.length === 0 ? undefined : this.#on(platform, type);
      const offerThere = there && offerOf(there);
      return offerThere ? this.#pairsOf(there, offerThere, named ?? index.byNames(offerThere.methods)) : NO_PAIRS;
    });
    return [this.#matchWithAll(onFirst, offer), ...later];
  }

  #matchWithAll(type: TypeObject | undefined, offer = type && offerOf(type)): Pairs {
    if (!type || !offer?.methods.size) return NO_PAIRS;
    const { platform } = type.file.package.universe;
    const isDocumented = this.#program.unitOf(type)!.documented;
    const candidates = new Set(isDocumented ? this.#standard.interfacesWithin(offer.methods, platform) : []);
    this.#interfaces.all(platform, offer.methods, candidates);
    return this.#pairsOf(type, offer, candidates);
  }

  #pairsOf(type: TypeObject, { members }: Offer, candidates: Iterable<TypeObject>): Pairs {
    const home = this.#program.unitOf(type)!;
    const pairs: Pairs = { relations: [], misses: [] };
    for (const target of candidates) {
      if (target === type || !targetSet(target)) continue;
      const implemented = implementation(members, target);
      if (implemented)
        pairs.relations.push({ type, target, pointer: implemented.pointer, typeArguments: implemented.typeArguments });
      const miss = !implemented && this.#isExpected(home, target) && nearMiss(type, members, target);
      if (miss) pairs.misses.push(miss);
    }
    return pairs.relations.length + pairs.misses.length > 0 ? pairs : NO_PAIRS;
  }

  /** One imports the other, or they are neighbours. */
  #isExpected(home: Unit, target: TypeObject): boolean {
    const other = this.#program.unitOf(target);
    if (!home.documented || !other || other === home) return home.documented;
    return areNeighbours(home, other) || this.#imports.has(home, other) || this.#imports.has(other, home);
  }
}
