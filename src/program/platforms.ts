// Finds the platform-specific types. For all others, the first platform gives the answer for every platform.
import { getOrCreate } from '../support/collections.ts';
import type { TypeObject } from '../types/objects.ts';
import type { GoPackage } from './package.ts';
import type { Program } from './program.ts';

export class PlatformSpecificTypes {
  readonly #program: Program;
  readonly #names = new Map<GoPackage, Set<string>>();

  constructor(program: Program) {
    this.#program = program;
  }

  /** Whether a documented type, or one of its methods, is declared in a file that some platform does not build. */
  has(type: TypeObject): boolean {
    const pkg = this.#program.packageOf(type);
    return pkg !== undefined && this.#namesIn(pkg).has(type.name);
  }

  on(pkg: GoPackage, platform: string): TypeObject[] {
    const names = this.#namesIn(pkg);
    return names.size === 0 ? [] : definedTypes(this.#program, pkg, platform).filter(({ name }) => names.has(name));
  }

  #namesIn(pkg: GoPackage): Set<string> {
    return getOrCreate(this.#names, pkg, () => {
      if (!pkg.documented || !pkg.files.some((file) => this.#isPartial(file))) return new Set();
      const types = pkg.platforms.flatMap((platform) => definedTypes(this.#program, pkg, platform));
      const specific = types.filter((type) => [type, ...type.methods].some(({ file }) => this.#isPartial(file.source)));
      return new Set(specific.map(({ name }) => name));
    });
  }

  #isPartial(file: { platforms: string[] }): boolean {
    return file.platforms.length < this.#program.workspace.platforms.length;
  }
}

/** The types that a package defines on a platform. */
export function definedTypes(program: Program, pkg: GoPackage, platform: string): TypeObject[] {
  if (pkg.path === 'builtin' || !pkg.platforms.includes(platform)) return [];
  return program.scope(pkg, platform).types.filter(({ syntax }) => !syntax.alias);
}
