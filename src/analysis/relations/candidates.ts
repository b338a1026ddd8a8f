// Chooses the types and interfaces that are worth checking against each other.
import { type Id, isExported, splitId } from '../../model/id.ts';
import type { GoPackage } from '../../program/package.ts';
import { definedTypes } from '../../program/platforms.ts';
import type { Program } from '../../program/program.ts';
import { getOrCreate } from '../../support/collections.ts';
import { type IndexedInterface, MethodIndex, type MethodsByName } from '../../types/method-index.ts';
import type { TypeObject } from '../../types/objects.ts';
import { typeOfObject } from '../../types/resolve.ts';
import { type TypeSet, constraintSet, isMethodSet } from '../../types/type-set.ts';
import { isInterface } from '../../types/underlying.ts';

/** Some packages and types, which are known to include every type related to those being searched for. */
export class CandidateSet {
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

/** Lists the types to check. Undocumented public standard packages are left to the `StandardCatalog`. */
export class Candidates {
  readonly #program: Program;
  readonly #selection: CandidateSet | undefined;
  readonly #documented: GoPackage[];

  /** Without a selection, the candidates come from the whole program. */
  constructor(program: Program, selection?: CandidateSet) {
    this.#program = program;
    this.#selection = selection;
    const paths = selection?.paths;
    this.#documented = program.documented.filter(({ path }) => paths?.has(path) ?? true);
  }

  documented(platform: string): TypeObject[] {
    return this.#selected(this.#documented.flatMap((pkg) => definedTypes(this.#program, pkg, platform)));
  }

  platformSpecific(platform: string): TypeObject[] {
    return this.#selected(this.#documented.flatMap((pkg) => this.#program.platformSpecific.on(pkg, platform)));
  }

  /** The exported types of what the documented packages import. */
  imported(platform: string): TypeObject[] {
    return this.#exportedBy(this.#program.imports.dependencies(platform, this.#selection?.paths), platform);
  }

  /** The exported types of the imports that the first platform lacks, or builds from other files. */
  importedDifferently(platform: string): TypeObject[] {
    const [first] = this.#program.workspace.platforms;
    const onFirst = new Set(this.#program.imports.dependencies(first, this.#selection?.paths));
    const differs = ({ platforms }: { platforms: string[] }): boolean =>
      platforms.includes(first) !== platforms.includes(platform);
    const packages = this.#program.imports.dependencies(platform, this.#selection?.paths);
    return this.#exportedBy(
      packages.filter((pkg) => !onFirst.has(pkg) || pkg.files.some(differs)),
      platform,
    );
  }

  #exportedBy(packages: GoPackage[], platform: string): TypeObject[] {
    const types = packages.flatMap((pkg) => this.#program.scope(pkg, platform).types);
    return this.#selected(types.filter(({ name }) => isExported(name)));
  }

  #selected(types: TypeObject[]): TypeObject[] {
    return this.#selection ? types.filter((type) => this.#selection!.has(type)) : types;
  }
}

/** Returns the type set of a defined interface that types can implement: one of known methods, and at least one. */
export function requiredMethods(object: TypeObject): TypeSet | undefined {
  if (object.syntax.alias || !isInterface(typeOfObject(object))) return undefined;
  const set = constraintSet(typeOfObject(object));
  return isMethodSet(set) && set.methods.size > 0 && set.unknown.length === 0 ? set : undefined;
}

/** Finds the interfaces that a type may implement. Only the first platform has a full index, which the others reuse. */
export class InterfaceFinder {
  readonly #program: Program;
  readonly #candidates: Candidates;
  readonly #first: string;
  #onFirst: MethodIndex<TypeObject> | undefined;
  readonly #platformSpecific = new Map<string, MethodIndex<TypeObject>>();
  readonly #importedDifferently = new Map<string, MethodIndex<TypeObject>>();

  constructor(program: Program, candidates: Candidates) {
    this.#program = program;
    this.#candidates = candidates;
    this.#first = program.workspace.platforms[0];
  }

  all(platform: string, methods: MethodsByName, into: Set<TypeObject>): void {
    if (platform === this.#first) return this.#firstIndex().collect(methods, into);
    this.platformSpecific(platform).collect(methods, into);
    const index = (): MethodIndex<TypeObject> => this.#indexOf(this.#candidates.importedDifferently(platform));
    getOrCreate(this.#importedDifferently, platform, index).collect(methods, into);
    for (const found of this.#firstIndex().byNames(methods)) {
      const there = this.#independentOn(platform, found);
      if (there) into.add(there);
    }
  }

  /** Returns the index of the documented platform-specific interfaces. */
  platformSpecific(platform: string): MethodIndex<TypeObject> {
    return getOrCreate(this.#platformSpecific, platform, () =>
      this.#indexOf(this.#candidates.platformSpecific(platform)),
    );
  }

  #independentOn(platform: string, type: TypeObject): TypeObject | undefined {
    const program = this.#program;
    const { imports, platformSpecific } = program;
    const pkg = program.packageOf(type);
    if (!pkg) return program.universe(platform).builtin.type(type.name);
    const isThere = pkg.documented
      ? !platformSpecific.has(type)
      : imports.dependencies(platform, [pkg.path]).length > 0;
    return isThere ? program.scope(pkg, platform).type(type.name) : undefined;
  }

  #firstIndex(): MethodIndex<TypeObject> {
    if (this.#onFirst) return this.#onFirst;
    const error = this.#program.universe(this.#first).builtin.type('error')!;
    const types = [error, ...this.#candidates.documented(this.#first), ...this.#candidates.imported(this.#first)];
    return (this.#onFirst = this.#indexOf(types));
  }

  #indexOf(types: TypeObject[]): MethodIndex<TypeObject> {
    const interfaces: IndexedInterface<TypeObject>[] = [];
    for (const item of types) {
      const set = this.#program.limits.attempt(item, () => requiredMethods(item));
      if (set) interfaces.push({ item, methods: [...set.methods.values()] });
    }
    return new MethodIndex(interfaces);
  }
}
