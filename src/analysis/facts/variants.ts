// Finds the platforms on which a symbol's shape or members differ from those on its first platform.
//
// Resolving every symbol on every platform would multiply the cost of the analysis. So `Variation` first follows the
// symbol's declaration on the first platform, and looks for a file that another platform does not build. It may answer
// yes in vain, but never a wrong no.
import { isExported } from '../../model/id.ts';
import type { Variant } from '../../model/symbol.ts';
import { baseName } from '../../program/declared-names.ts';
import { compareText, getOrCreate, setList } from '../../support/collections.ts';
import type { Expr } from '../../syntax/tree.ts';
import { isComparable } from '../../types/comparable.ts';
import { mayBePlatformSpecific } from '../../types/constants/platform-specific.ts';
import { variableType } from '../../types/expression-type.ts';
import type { FileScope } from '../../types/file-scope.ts';
import { typeText } from '../../types/format.ts';
import { withDepthLimit } from '../../types/limits.ts';
import { collectMembers } from '../../types/members.ts';
import type { GoObject, TypeObject, VarObject } from '../../types/objects.ts';
import { definitionOf, signatureOf, typeOfObject, typeParametersOf } from '../../types/resolve.ts';
import { type Type, partsOf } from '../../types/type.ts';
import { unalias } from '../../types/underlying.ts';
import type { PackageSource } from '../../types/universe.ts';
import type { PackageContext } from '../context/package-context.ts';
import type { SealingMethods } from './sealed.ts';
import { exportedUnderlying, memberShape, shapeOf } from './shape.ts';

type Facts = Omit<Variant, 'platforms'>;

/** Resolves a package-level name on each of its platforms, and returns the results that differ from the first. */
export function variantsOf(
  context: PackageContext,
  name: string,
  platforms: string[],
  sealing: SealingMethods,
): Variant[] {
  const byFacts = new Map<string, Variant>();
  for (const platform of platforms) {
    const object = context.scope(platform).objects.get(name);
    if (!object) continue;
    const facts =
      object.kind === 'type' ? typeFacts(object, sealing) : { kind: object.kind, ...shapeOf(object, undefined, []) };
    getOrCreate(byFacts, JSON.stringify(facts), () => ({ platforms: [], ...facts })).platforms.push(platform);
  }
  return [...byFacts.values()].slice(1);
}

function typeFacts(object: TypeObject, sealing: SealingMethods): Facts {
  const members = collectMembers(unalias(typeOfObject(object)));
  const exported = [...members.found.values()].filter(({ name }) => isExported(name));
  const listed = [...exported.sort((a, b) => compareText(a.name, b.name)), ...sealing.of(object, members)];
  const facts: Facts = { kind: 'type', ...shapeOf(object, members, listed) };
  if (object.syntax.alias) {
    const underlying = typeText(exportedUnderlying(typeOfObject(object)));
    facts.alias = underlying === undefined ? {} : { underlying };
  }
  setList(facts, 'fields', listed.filter(({ isMethod }) => !isMethod).map(memberShape));
  setList(facts, 'methods', listed.filter(({ isMethod }) => isMethod).map(memberShape));
  return facts;
}

/** Tells which declarations may differ between platforms. */
export class Variation {
  readonly #searches = new Map<string, Search>();

  /** `object` is the declaration on the first of the platforms. */
  mayVary(object: GoObject, platforms: string[]): boolean {
    if (platforms.length < 2) return false;
    return getOrCreate(this.#searches, platforms.join(), () => new Search(platforms)).from(object);
  }
}

class Search {
  readonly #platforms: string[];
  /** By package, the types with a method in a file that only some of the platforms build. */
  readonly #receivers = new Map<PackageSource, Set<string | undefined>>();
  readonly #seenAliases = new Set<TypeObject>();
  readonly #seenDefinitions = new Set<TypeObject>();

  constructor(platforms: string[]) {
    this.#platforms = platforms;
  }

  from(object: GoObject): boolean {
    if (this.#isPartial(object.file)) return true;
    if (this.#seenAliases.size > 0) this.#seenAliases.clear();
    if (this.#seenDefinitions.size > 0) this.#seenDefinitions.clear();
    switch (object.kind) {
      case 'const':
        return mayBePlatformSpecific(object, this.#platforms);
      case 'var':
        return this.#variable(object);
      case 'func':
        return this.#identity(signatureOf(object));
      case 'type':
        return (
          this.#definition(typeOfObject(object)) ||
          typeParametersOf(object).some(({ constraint }) => this.#identity(constraint)) ||
          this.#comparability(typeOfObject(object))
        );
    }
  }

  #isPartial({ source, package: scope }: FileScope): boolean {
    return scope.path !== 'builtin' && !this.#platforms.every((platform) => source.platforms.includes(platform));
  }

  /** Whether a type may be another type on some platform. A defined type is not looked into. */
  readonly #identity = (type: Type): boolean => {
    switch (type.kind) {
      case 'basic':
      case 'parameter':
        return false;
      case 'invalid':
        return true;
      case 'named':
        return this.#isPartial(type.object.file) || type.arguments.some(this.#identity);
      case 'alias':
        if (this.#isPartial(type.object.file) || type.arguments.some(this.#identity)) return true;
        return enterOnce(this.#seenAliases, type.object, () => this.#identity(definitionOf(type.object)));
      case 'array':
        return type.length.expr.kind !== 'int' || this.#identity(type.element);
      case 'signature':
        return partsOf(type).some(this.#identity) || type.typeParameters.some((it) => this.#identity(it.constraint));
      case 'interface':
        return type.methods.some((method) => this.#identity(method.type)) || type.embedded.some(this.#definition);
      case 'union':
        return partsOf(type).some(this.#definition);
      default:
        return partsOf(type).some(this.#identity);
    }
  };

  /** Whether a type's underlying type or members may differ. */
  readonly #definition = (type: Type): boolean => {
    if (type.kind === 'named' || type.kind === 'alias') {
      const { object } = type;
      const inside = (): boolean => this.#methods(object) || this.#definition(definitionOf(object));
      return this.#identity(type) || enterOnce(this.#seenDefinitions, object, inside);
    }
    if (type.kind === 'pointer') return this.#definition(type.element);
    if (type.kind !== 'struct') return this.#identity(type);
    return type.fields.some((field) =>
      field.syntax.names ? isExported(field.name) && this.#identity(field.type) : this.#definition(field.type),
    );
  };

  #methods({ name, file, methods }: TypeObject): boolean {
    if (this.#receiversIn(file.package.source).has(name)) return true;
    return methods.some((method) => isExported(method.name) && this.#identity(signatureOf(method)));
  }

  #receiversIn(source: PackageSource): Set<string | undefined> {
    return getOrCreate(this.#receivers, source, () => {
      const partial = source.files.filter(({ platforms }) => !this.#platforms.every((it) => platforms.includes(it)));
      const declarations = partial.flatMap(({ syntax }) => syntax.declarations);
      return new Set(
        declarations.map((it) => (it.kind === 'func' && it.receiver ? baseName(it.receiver.type) : undefined)),
      );
    });
  }

  #comparability(root: Type): boolean {
    const declaredAnew = (type: Type): boolean => {
      if (type.kind !== 'named' && type.kind !== 'alias') return type.kind === 'invalid';
      const { object } = type;
      return this.#isPartial(object.file) || enterOnce(seen, object, () => declaredAnew(definitionOf(object)));
    };
    const seen = new Set<TypeObject>();
    let varies = false;
    isComparable(root, 'assumed', (part) => void (varies ||= declaredAnew(part)));
    return varies;
  }

  #variable(object: VarObject): boolean {
    const { spec, file } = object;
    const type = variableType(object);
    if (!type || this.#identity(type)) return true;
    return !spec.type && !spec.values?.every((value) => this.#showsType(value, file));
  }

  /** Whether an expression's type is spelled out in it, or in a declaration that all the platforms build. */
  #showsType(expr: Expr, file: FileScope): boolean {
    if (expr.kind === 'unary' && expr.operator === '&') return this.#showsType(expr.operand, file);
    if (expr.kind !== 'call') return expr.kind === 'composite' || expr.kind === 'closure' || 'text' in expr;
    const callee = file.objectOf(expr.callee);
    if (!callee || this.#isPartial(callee.file)) return false;
    return callee.kind === 'type' || (callee.kind === 'func' && !callee.syntax.typeParameters);
  }
}

/** Takes a step into a declaration, unless the search has been there. */
function enterOnce(seen: Set<TypeObject>, object: TypeObject, step: () => boolean): boolean {
  if (seen.has(object)) return false;
  seen.add(object);
  return withDepthLimit(step);
}
