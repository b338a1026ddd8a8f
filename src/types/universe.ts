// The types stage is a lazy type checker for declarations. Its input is parsed packages (`PackageSource`), and its
// output is objects, types, constant values, method sets and type sets, as in go/types. A `Universe` holds them for one
// platform. Nothing is resolved until it is asked for, so an import is parsed only if a declaration needs it. Code that
// does not compile gives an invalid type or undefined, never a guess. The only error thrown for bad code is
// `LimitError`. Start reading at type.ts and objects.ts, then resolve.ts and expression-type.ts.
import type { SourceFile } from '../syntax/tree.ts';
import { PackageScope } from './package-scope.ts';
import { BUILTIN_SOURCE } from './predeclared.ts';

export interface FileSource {
  name: string;
  platforms: string[];
  syntax: SourceFile;
}

/** A package's parsed files for all platforms, wherever they came from. */
export interface PackageSource {
  path: string;
  name: string;
  files: FileSource[];
  /** Finds a package that this one imports, and may parse it to do so. */
  resolveImport(path: string): PackageSource | undefined;
}

const ARCHITECTURES_OF_32_BITS = new Set(['386', 'arm', 'mips', 'mipsle']);

/** Returns the size of `int` and `uintptr` on a platform, in bits. */
export function wordBitsOf(platform: string): number {
  return ARCHITECTURES_OF_32_BITS.has(platform.slice(platform.indexOf('/') + 1)) ? 32 : 64;
}

/** All packages, as one platform's compiler sees them. */
export class Universe {
  readonly platform: string;
  readonly wordBits: number;
  readonly builtin: PackageScope;
  readonly #scopes = new Map<PackageSource, PackageScope>();

  constructor(platform: string) {
    this.platform = platform;
    this.wordBits = wordBitsOf(platform);
    this.builtin = new PackageScope(this, BUILTIN_SOURCE, BUILTIN_SOURCE.files);
  }

  scopeOf(source: PackageSource): PackageScope {
    let scope = this.#scopes.get(source);
    if (!scope) {
      const files = source.files.filter((file) => file.platforms.includes(this.platform));
      scope = new PackageScope(this, source, files);
      this.#scopes.set(source, scope);
    }
    return scope;
  }
}
