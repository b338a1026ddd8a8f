// The types and interfaces that relations are sought between.
import { type Id, isExported, splitId } from '../../model/id.ts';
import type { ImportGraph } from '../../program/import-graph.ts';
import type { Program } from '../../program/program.ts';
import type { Unit } from '../../program/unit.ts';
import { getOrCreate } from '../../support/collections.ts';
import type { TypeObject } from '../../types/objects.ts';
import { typeOfObject } from '../../types/resolve.ts';
import { type TypeSet, constraintSet, isMethodSet } from '../../types/type-set.ts';
import { isInterface } from '../../types/underlying.ts';
import type { Variation } from './variation.ts';

/** A part of the program that is known to hold every partner of the types in question. */
export class Selection {
  readonly #whole: Set<string>;
  readonly #names = new Map<string, Set<string>>();

  constructor(packages: Iterable<string>, types: Iterable<Id>) {
    this.#whole = new Set(packages);
    for (const id of types) {
      const { path, name } = splitId(id);
      getOrCreate(this.#names, path, () => new Set()).add(name);
    }
  }

  get paths(): Set<string> {
    return new Set([...this.#whole, ...this.#names.keys()]);
  }

  has({ file, name }: TypeObject): boolean {
    return this.#whole.has(file.package.path) || (this.#names.get(file.package.path)?.has(name) ?? false);
  }
}

/** The public standard library is not among these, unless it is documented: it has a catalog of its own. */
export class Candidates {
  readonly #program: Program;
  readonly #imports: ImportGraph;
  readonly #variation: Variation;
  readonly #selection: Selection | undefined;
  readonly #documented: Unit[];

  /** Without a selection, the whole program. */
  constructor(program: Program, imports: ImportGraph, variation: Variation, selection?: Selection) {
    this.#program = program;
    this.#imports = imports;
    this.#variation = variation;
    this.#selection = selection;
    const paths = selection?.paths;
    this.#documented = program.documented.filter(({ path }) => paths?.has(path) ?? true);
  }

  documented(platform: string): TypeObject[] {
    return this.#selected(this.#documented.flatMap((unit) => definedTypes(this.#program, unit, platform)));
  }

  varying(platform: string): TypeObject[] {
    return this.#selected(this.#documented.flatMap((unit) => this.#variation.typesOn(unit, platform)));
  }

  /** The exported types of what the documented packages import. */
  imported(platform: string): TypeObject[] {
    return this.#exportedBy(this.#imports.dependencies(platform, this.#selection?.paths), platform);
  }

  /** Those among them whose package the first platform does not import, or builds from other files. */
  unevenlyImported(platform: string): TypeObject[] {
    const [first] = this.#program.workspace.platforms;
    const onFirst = new Set(this.#imports.dependencies(first, this.#selection?.paths));
    const differs = ({ platforms }: { platforms: string[] }): boolean =>
      platforms.includes(first) !== platforms.includes(platform);
    const units = this.#imports.dependencies(platform, this.#selection?.paths);
    return this.#exportedBy(
      units.filter((unit) => !onFirst.has(unit) || unit.files.some(differs)),
      platform,
    );
  }

  #exportedBy(units: Unit[], platform: string): TypeObject[] {
    const types = units.flatMap((unit) => this.#program.scope(unit, platform).types);
    return this.#selected(types.filter(({ name }) => isExported(name)));
  }

  #selected(types: TypeObject[]): TypeObject[] {
    return this.#selection ? types.filter((type) => this.#selection!.has(type)) : types;
  }
}

/** The types that a package defines on a platform. */
export function definedTypes(program: Program, unit: Unit, platform: string): TypeObject[] {
  if (unit.path === 'builtin' || !unit.platforms.includes(platform)) return [];
  return program.scope(unit, platform).types.filter(({ syntax }) => !syntax.alias);
}

/** What a defined interface asks for, if types can be said to implement it. */
export function targetSet(object: TypeObject): TypeSet | undefined {
  if (object.syntax.alias || !isInterface(typeOfObject(object))) return undefined;
  const set = constraintSet(typeOfObject(object));
  return isMethodSet(set) && set.methods.size > 0 && set.unknown.length === 0 ? set : undefined;
}
