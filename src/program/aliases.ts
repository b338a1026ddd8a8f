// Finds the types that packages re-export through aliases.
import { type Id, isExported, splitId } from '../model/id.ts';
import { getOrCreate } from '../support/collections.ts';
import type { TypeObject } from '../types/objects.ts';
import { typeOfObject } from '../types/resolve.ts';
import { unalias } from '../types/underlying.ts';
import type { GoPackage } from './package.ts';
import type { Program } from './program.ts';

export class Aliases {
  readonly #program: Program;
  #public: Set<Id> | undefined;
  #reExporters: Map<string, Set<GoPackage>> | undefined;

  constructor(program: Program) {
    this.#program = program;
  }

  /** Whether an exported alias in a public package stands for this type. */
  isPublic({ id }: TypeObject): boolean {
    this.#public ??= new Set(
      this.#program.documented.flatMap((pkg) => (pkg.visibility === 'public' ? this.targetsIn(pkg) : [])),
    );
    return this.#public.has(id);
  }

  /** The packages of the documented modules that have an exported alias of one of this package's types. */
  reExportersOf({ path }: GoPackage): Iterable<GoPackage> {
    return (this.#reExporters ??= this.#findReExporters()).get(path) ?? [];
  }

  targetsIn(pkg: GoPackage): Id[] {
    return (pkg.exportData.aliased ??= this.#program
      .scopesOf(pkg)
      .flatMap(({ types }) => types.filter(({ name, syntax }) => syntax.alias && isExported(name)))
      .map((alias) => this.#program.limits.attempt(alias, () => unalias(typeOfObject(alias))))
      .flatMap((target) => (target?.kind === 'named' ? target.object.id : [])));
  }

  #findReExporters(): Map<string, Set<GoPackage>> {
    const { documented, imports } = this.#program;
    const modules = new Set(documented.map(({ module }) => module));
    const leftOut = imports.dependencies().filter(({ module }) => modules.has(module));
    const reExporters = new Map<string, Set<GoPackage>>();
    for (const pkg of [...documented, ...leftOut]) {
      for (const id of this.targetsIn(pkg)) getOrCreate(reExporters, splitId(id).path, () => new Set()).add(pkg);
    }
    return reExporters;
  }
}
