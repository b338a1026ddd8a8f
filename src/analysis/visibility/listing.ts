// Which names get a place in the model, and so which links have somewhere to land.
import { isExported } from '../../model/id.ts';
import type { SymbolVisibility } from '../../model/symbol.ts';
import type { Program } from '../../program/program.ts';
import type { Unit } from '../../program/unit.ts';
import type { Limits } from '../../program/warnings.ts';
import { getOrCreate } from '../../support/collections.ts';
import type { CodeStyle } from '../../types/code.ts';
import type { GoObject, TypeObject } from '../../types/objects.ts';
import type { PackageScope } from '../../types/package-scope.ts';
import { Reach, type Route } from './reach.ts';

const FOREIGN_EXPORT = /^(?:export|go:wasmexport) /;

export class Listing {
  readonly unexported: boolean;
  readonly #program: Program;
  readonly #limits: Limits;
  readonly #routes = new Map<Unit, Map<string, Route>>();
  readonly #foreignExports = new Map<Unit, Set<string>>();

  constructor(program: Program, limits: Limits, unexported: boolean) {
    this.#program = program;
    this.#limits = limits;
    this.unexported = unexported;
  }

  /** How a package-level name of a documented package is listed, or undefined if it is not. */
  visibility(unit: Unit, name: string): SymbolVisibility | undefined {
    if (name === '_' || name === 'init') return undefined;
    const isCommand = unit.visibility === 'command';
    // `builtin` is there to document lower-case names.
    const exported = isExported(name) || unit.path === 'builtin';
    if (exported && !isCommand) return 'exported';
    if (!isCommand && this.routeTo(unit, name)) return 'reachable';
    if (!this.unexported && !this.#foreignExportsOf(unit).has(name)) return undefined;
    return exported ? 'exported' : 'unexported';
  }

  /** How callers get a value of an unexported type, if they do. */
  routeTo(unit: Unit, name: string): Route | undefined {
    return this.routesIn(unit).get(name);
  }

  routesIn(unit: Unit): Map<string, Route> {
    return getOrCreate(this.#routes, unit, () => this.#findRoutes(unit));
  }

  /** Whether a name has a place on some page, in this site or outside it. */
  shows(object: GoObject): boolean {
    const unit = this.#program.unitOf(object);
    if (!unit) return true;
    return unit.documented ? this.visibility(unit, object.name) !== undefined : isExported(object.name);
  }

  /** How resolved types are written on a package's page. */
  styleFor(unit: Unit): CodeStyle {
    return { from: unit.path, linkable: (object) => this.shows(object) };
  }

  /** An unexported type leaves its package only through that package's exported declarations. */
  #findRoutes(unit: Unit): Map<string, Route> {
    const routes = new Map<string, Route>();
    for (const scope of this.#program.scopesOf(unit)) {
      for (const [{ name }, route] of this.#reachIn(scope)) {
        if (!routes.has(name)) routes.set(name, route);
      }
    }
    unit.memory.reachable = [...routes.keys()];
    return routes;
  }

  #reachIn(scope: PackageScope): Map<TypeObject, Route> {
    if (scope.types.every(({ name }) => isExported(name))) return new Map();
    const roots = [...scope.objects.values()].filter(({ name }) => isExported(name));
    const enters = ({ file, name }: TypeObject): boolean => file.package === scope && !isExported(name);
    return new Reach(roots, enters, this.#limits).routes;
  }

  #foreignExportsOf(unit: Unit): Set<string> {
    return getOrCreate(this.#foreignExports, unit, () => {
      const declarations = unit.files.flatMap(({ syntax }) => syntax.declarations);
      return new Set(declarations.flatMap((it) => (it.kind === 'func' && foreignExport(it) ? it.name : [])));
    });
  }
}

/** The `export NAME` or `go:wasmexport NAME` above a function. */
export function foreignExport(func: { directives?: string[]; receiver?: unknown }): string | undefined {
  return func.receiver ? undefined : func.directives?.find((directive) => FOREIGN_EXPORT.test(directive));
}
