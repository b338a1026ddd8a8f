// The visibility filter: decides which names are documented, and so which links have a target.
import { isExported } from '../../model/id.ts';
import type { SymbolVisibility } from '../../model/symbol.ts';
import type { GoPackage } from '../../program/package.ts';
import type { Program } from '../../program/program.ts';
import { getOrCreate } from '../../support/collections.ts';
import type { GoObject, TypeObject } from '../../types/objects.ts';
import type { PackageScope } from '../../types/package-scope.ts';
import { Reach, type Route } from './reach.ts';

const FOREIGN_EXPORT = /^(?:export|go:wasmexport) /;

export class VisibilityFilter {
  static readonly #byProgram = new WeakMap<Program, VisibilityFilter>();
  readonly #program: Program;
  readonly #routes = new Map<GoPackage, Map<string, Route>>();
  readonly #foreignExports = new Map<GoPackage, Set<string>>();

  private constructor(program: Program) {
    this.#program = program;
  }

  static of(program: Program): VisibilityFilter {
    return getOrCreate(VisibilityFilter.#byProgram, program, () => new VisibilityFilter(program));
  }

  /** Returns the visibility of a package-level name, or undefined if the name is not documented. */
  visibility(pkg: GoPackage, name: string): SymbolVisibility | undefined {
    if (name === '_' || name === 'init') return undefined;
    const isCommand = pkg.visibility === 'command';
    // `builtin` is there to document lower-case names.
    const exported = isExported(name) || pkg.path === 'builtin';
    if (exported && !isCommand) return 'exported';
    if (!isCommand && this.routeTo(pkg, name)) return 'reachable';
    if (!this.#program.unexported && !this.#foreignExportsOf(pkg).has(name)) return undefined;
    return exported ? 'exported' : 'unexported';
  }

  /** How callers get a value of an unexported type, if they do. */
  routeTo(pkg: GoPackage, name: string): Route | undefined {
    return this.routesIn(pkg).get(name);
  }

  routesIn(pkg: GoPackage): Map<string, Route> {
    return getOrCreate(this.#routes, pkg, () => this.#findRoutes(pkg));
  }

  /** Whether a declaration is on some page, in this site or outside it. */
  isDocumented(object: GoObject): boolean {
    const pkg = this.#program.packageOf(object);
    if (!pkg) return true;
    return pkg.documented ? this.visibility(pkg, object.name) !== undefined : isExported(object.name);
  }

  /** Finds the reachable types. The package's own exported declarations are the only way to them. */
  #findRoutes(pkg: GoPackage): Map<string, Route> {
    const routes = new Map<string, Route>();
    for (const scope of this.#program.scopesOf(pkg)) {
      for (const [{ name }, route] of this.#reachIn(scope)) {
        if (!routes.has(name)) routes.set(name, route);
      }
    }
    pkg.exportData.reachable = [...routes.keys()];
    return routes;
  }

  #reachIn(scope: PackageScope): Map<TypeObject, Route> {
    if (scope.types.every(({ name }) => isExported(name))) return new Map();
    const roots = [...scope.objects.values()].filter(({ name }) => isExported(name));
    const enters = ({ file, name }: TypeObject): boolean => file.package === scope && !isExported(name);
    return new Reach(roots, enters, this.#program.limits).routes;
  }

  #foreignExportsOf(pkg: GoPackage): Set<string> {
    return getOrCreate(this.#foreignExports, pkg, () => {
      const declarations = pkg.files.flatMap(({ syntax }) => syntax.declarations);
      return new Set(declarations.flatMap((it) => (it.kind === 'func' && foreignExport(it) ? it.name : [])));
    });
  }
}

/** The `export NAME` or `go:wasmexport NAME` above a function. */
export function foreignExport(func: { directives?: string[]; receiver?: unknown }): string | undefined {
  return func.receiver ? undefined : func.directives?.find((directive) => FOREIGN_EXPORT.test(directive));
}
