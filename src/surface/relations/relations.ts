// Who implements what, and who nearly does, over all platforms.
import { ensure } from '../../model/collections.ts';
import { type Id, isExported } from '../../model/id.ts';
import type { TypeObject } from '../../types/objects.ts';
import { type Program, type Unit, importsOf } from '../program/program.ts';
import type { Limits } from '../program/warnings.ts';
import { documentedTypes } from './candidates.ts';
import { type Findings, type Match, Matcher } from './matching.ts';
import type { Miss } from './near-misses.ts';

export interface Relation extends Match {
  /** Where it holds. Left out where neither side differs by platform. */
  platforms?: string[];
}

/** Lists of pairs, by the id of either side. */
class Pairs<Pair extends { type: TypeObject; target: TypeObject }> {
  readonly #byType = new Map<Id, Map<Id, Pair>>();
  readonly #byTarget = new Map<Id, Pair[]>();

  /** Keeps the first pair of these two, and gives it. */
  add(pair: Pair): Pair {
    return ensure(
      ensure(this.#byType, pair.type.id, () => new Map()),
      pair.target.id,
      () => {
        ensure(this.#byTarget, pair.target.id, () => []).push(pair);
        return pair;
      },
    );
  }

  has({ type, target }: Pick<Pair, 'type' | 'target'>): boolean {
    return this.#byType.get(type.id)?.has(target.id) ?? false;
  }

  ofType(id: Id): Pair[] {
    return [...(this.#byType.get(id)?.values() ?? [])];
  }

  ofTarget(id: Id): Pair[] {
    return this.#byTarget.get(id) ?? [];
  }
}

export class Relations {
  /** Unlisted types and interfaces included. */
  readonly implemented = new Pairs<Relation>();
  readonly missed = new Pairs<Miss>();
  readonly #program: Program;
  readonly #limits: Limits;
  readonly #imports = new Map<Unit, Set<string>>();
  #allImports: Set<string> | undefined;
  /** The documented types whose declaration or methods are in files that some platform does not build. */
  readonly #varying = new Set<Id>();

  constructor(program: Program, limits: Limits) {
    this.#program = program;
    this.#limits = limits;
    const [first, ...others] = program.workspace.platforms;
    for (const platform of program.workspace.platforms) this.#noteVarying(platform);
    this.#relate(first, documentedTypes(program, first));
    // What the first platform says of types that are the same everywhere stands for all.
    for (const platform of others) {
      const varying = this.#typesBesidePartialFiles(platform).filter((type) => this.varies(type));
      if (varying.length > 0) this.#relate(platform, varying);
    }
  }

  varies({ id }: TypeObject): boolean {
    return this.#varying.has(id);
  }

  /** One imports the other, or they are in one module. */
  areRelated(a: TypeObject, b: TypeObject): boolean {
    const [first, second] = [this.#program.unitOf(a), this.#program.unitOf(b)];
    if (!first || !second) return true;
    return first.module === second.module || this.imports(first, second) || this.imports(second, first);
  }

  imports(importer: Unit, imported: Unit): boolean {
    return ensure(this.#imports, importer, () => importsOf(importer)).has(imported.path);
  }

  /** Whether some documented package imports it. */
  isImported({ path }: Unit): boolean {
    this.#allImports ??= new Set(this.#program.documented.flatMap((unit) => [...importsOf(unit)]));
    return this.#allImports.has(path);
  }

  #noteVarying(platform: string): void {
    for (const type of this.#typesBesidePartialFiles(platform)) {
      if ([type, ...type.methods].some(({ file }) => this.#isPartial(file.source))) this.#varying.add(type.id);
    }
  }

  #typesBesidePartialFiles(platform: string): TypeObject[] {
    return this.#program.documented
      .filter((unit) => unit.platforms.includes(platform) && unit.files.some((file) => this.#isPartial(file)))
      .flatMap((unit) => this.#program.scope(unit, platform).types.filter(({ syntax }) => !syntax.alias));
  }

  #isPartial(file: { platforms: string[] }): boolean {
    return file.platforms.length < this.#program.workspace.platforms.length;
  }

  /** Finds every pair on this platform that has one of `subjects` on either side. */
  #relate(platform: string, subjects: TypeObject[]): void {
    const isDocumented = (type: TypeObject): boolean => this.#program.unitOf(type)?.documented ?? false;
    const isExpected = (type: TypeObject, target: TypeObject): boolean =>
      isDocumented(type) && this.areRelated(type, target);
    const matcher = new Matcher(this.#program, this.#limits, platform, isExpected);
    const all = documentedTypes(this.#program, platform);
    const findings: Findings = { matches: [], misses: [] };
    matcher.match(subjects, [...matcher.targetsAmong(all), ...matcher.outsideTargets(subjects)], findings);

    const subjectSet = new Set(subjects);
    const targets = matcher.targetsAmong(subjects);
    const rest = all.filter((type) => !subjectSet.has(type));
    const standard = matcher.standardTypesFor(targets.filter(({ name }) => isExported(name)));
    matcher.match([...rest, ...standard], targets, findings);
    this.#record(platform, findings);
  }

  #record(platform: string, { matches, misses }: Findings): void {
    for (const match of matches) {
      const relation = this.implemented.add(match);
      if (this.varies(match.type) || this.varies(match.target)) (relation.platforms ??= []).push(platform);
    }
    for (const miss of misses) this.missed.add(miss);
  }
}
