import { isExported } from '../model/id.ts';
import { likelyPackageNames } from '../model/package-name.ts';
import type { Expr, FuncType, Import } from '../syntax/tree.ts';
import type { GoObject } from './objects.ts';
import type { PackageScope } from './package-scope.ts';
import type { Signature } from './type.ts';
import type { FileSource } from './universe.ts';

export interface Imported {
  /** The package's own path, which differs from the import path for the standard library's vendored packages. */
  path: string;
  /** The package's scope, or undefined for cgo's `C` and for a package that was not found. */
  scope: PackageScope | undefined;
}

/** Resolves names in one file. An import is read only when a name needs it. */
export class FileScope {
  readonly package: PackageScope;
  readonly source: FileSource;
  /** Memoised signatures without parameters, such as `String() string`, keyed by their shared syntax. */
  commonSignatures: Map<FuncType, Signature> | undefined;
  readonly #byQualifier = new Map<string, Imported | undefined>();
  #dotImports: Imported[] | undefined;

  constructor(scope: PackageScope, source: FileSource) {
    this.package = scope;
    this.source = source;
  }

  /** Finds an unqualified name in this package or a dot import. */
  lookup(name: string): GoObject | undefined {
    const own = this.package.objects.get(name);
    if (own || !isExported(name)) return own;
    for (const { scope } of this.dotImports()) {
      const object = scope?.objects.get(name);
      if (object) return object;
    }
    return undefined;
  }

  /** Finds what `Name` or `pkg.Name` refers to. */
  objectOf(expr: Expr): GoObject | undefined {
    if (expr.kind === 'name') return this.lookup(expr.name);
    if (expr.kind !== 'selector' || expr.operand.kind !== 'name') return undefined;
    return this.imported(expr.operand.name)?.scope?.objects.get(expr.name);
  }

  dotImports(): Imported[] {
    this.#dotImports ??= this.source.syntax.imports.filter(({ name }) => name === '.').map((it) => this.#open(it));
    return this.#dotImports;
  }

  imported(qualifier: string): Imported | undefined {
    if (!this.#byQualifier.has(qualifier)) this.#byQualifier.set(qualifier, this.#findImport(qualifier));
    return this.#byQualifier.get(qualifier);
  }

  #findImport(qualifier: string): Imported | undefined {
    const { imports } = this.source.syntax;
    const renamed = imports.find(({ name }) => name === qualifier);
    if (renamed) return this.#open(renamed);

    const plain = imports.filter(({ name }) => name === undefined);
    const likely = plain.filter(({ path }) => likelyPackageNames(path).includes(qualifier));
    const hasThatName = (candidate: Import): boolean => this.#nameOf(candidate) === qualifier;
    const found = likely.find(hasThatName);
    if (found) return this.#open(found);
    if (this.package.objects.has(qualifier)) return undefined;
    const unlikely = plain.find(hasThatName);
    if (unlikely) return this.#open(unlikely);

    // A missing package's name can only be guessed from its path, so it must be the only candidate.
    const isMissing = (candidate: Import): boolean => this.#nameOf(candidate) === undefined;
    const missing = (likely.some(isMissing) ? likely : plain).filter(isMissing);
    return missing.length === 1 ? this.#open(missing[0]) : undefined;
  }

  #nameOf({ path }: Import): string | undefined {
    return path === 'C' ? path : this.package.source.resolveImport(path)?.name;
  }

  #open({ path }: Import): Imported {
    const source = path === 'C' ? undefined : this.package.source.resolveImport(path);
    return { path: source?.path ?? path, scope: source && this.package.universe.scopeOf(source) };
  }
}
