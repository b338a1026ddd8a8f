// Records the unexported parts of a package that decide what its callers can pass: the interfaces that its API names
// without exporting them, and the methods that sealed interfaces ask for.
import { isExported, makeId } from '../../model/id.ts';
import type { Package } from '../../model/model.ts';
import { compareText, once } from '../../support/collections.ts';
import type { Declaration, Expr } from '../../syntax/tree.ts';
import { partialText } from '../../types/format.ts';
import type { Selection, Selections } from '../../types/members.ts';
import type { TypeObject } from '../../types/objects.ts';
import { typeOfObject } from '../../types/resolve.ts';
import { isInterface, underlying } from '../../types/underlying.ts';
import type { PackageContext } from '../context/package-context.ts';
import type { Variation } from './variants.ts';

/** Picks the unexported methods that an interface may require. */
export class SealingMethods {
  readonly #context: PackageContext;
  /** The method names in the package's own interfaces. No other package can require its unexported methods. */
  readonly #required: () => Set<string>;

  constructor(context: PackageContext) {
    this.#context = context;
    const declarations = (): Declaration[] => context.pkg.files.flatMap(({ syntax }) => syntax.declarations);
    this.#required = once(() => new Set(declarations().flatMap(writtenTypes).flatMap(requiredNames)));
  }

  /** An interface has none here, since its type text lists them. */
  of(object: TypeObject, { found }: Selections): Selection[] {
    const methods: Selection[] = [];
    for (const member of found.values()) {
      if (member.isMethod && !isExported(member.name) && this.#mayBeRequired(member)) methods.push(member);
    }
    if (methods.length === 0 || isInterface(typeOfObject(object))) return [];
    return methods.sort((a, b) => compareText(a.name, b.name));
  }

  #mayBeRequired(method: Selection): boolean {
    const { pkg } = this.#context;
    const home = this.#context.packageOf(method);
    return home === pkg ? this.#required().has(method.name) : home?.module === pkg.module;
  }
}

/** The type expressions of a declaration that may be or hold an interface. */
function writtenTypes(declaration: Declaration): Expr[] {
  if (declaration.kind === 'func') {
    return [declaration.signature, ...(declaration.typeParameters ?? []).map(({ type }) => type)];
  }
  if (declaration.kind !== 'type') return declaration.specs.flatMap(({ type }) => type ?? []);
  return declaration.specs.flatMap(({ type, typeParameters = [] }) => [type, ...typeParameters.map((it) => it.type)]);
}

/** The names of the methods in all interface literals within a type expression. */
function requiredNames(expr: Expr): string[] {
  if (expr.kind === 'func') return [...expr.parameters, ...expr.results].flatMap(({ type }) => requiredNames(type));
  if ('element' in expr) return requiredNames(expr.element);
  if (!('fields' in expr)) return expr.kind === 'paren' ? requiredNames(expr.operand) : [];
  const own = expr.kind === 'interface' ? expr.fields.flatMap(({ names = [] }) => names.map(({ name }) => name)) : [];
  return [...own, ...expr.fields.flatMap(({ type }) => requiredNames(type))];
}

/** Sets `hiddenInterfaces` on a package whose symbols have their types. */
export function addHiddenInterfaces(context: PackageContext, pkg: Package, variation: Variation): void {
  const hidden = context
    .scope()
    .types.filter(({ name, syntax }) => syntax.type.kind === 'interface' && !syntax.alias && !context.visibility(name));
  if (hidden.length === 0) return;
  const texts = (pkg.symbols ?? []).flatMap(({ type, typeParameters = [] }) => [type, ...typeParameters]);
  const words = new Set(texts.join(' ').split(/\.\.\.|[\s()[\]{},;*~]/));
  for (const object of hidden) {
    if (!words.has(makeId(pkg.path, object.name))) continue;
    context.limits.attempt(object, () => {
      if (variation.mayVary(object, context.pkg.platforms)) return;
      // A symbol would say which packages are missing. Here, an interface that needs one is left out.
      let isKnown = true;
      const { text, isWhole } = partialText(underlying(typeOfObject(object)), () => (isKnown = false));
      if (isKnown && isWhole) (pkg.hiddenInterfaces ??= {})[object.name] = text;
    });
  }
}
