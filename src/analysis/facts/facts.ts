// Adds the facts that need types to a described package: types, values, members, relations and badges.
import { type Id, splitId } from '../../model/id.ts';
import type { Package } from '../../model/model.ts';
import type { ApiSymbol, TypeText } from '../../model/symbol.ts';
import { isComparable } from '../../types/comparable.ts';
import { constantOf } from '../../types/constants/evaluate.ts';
import { constantValue } from '../../types/constants/format.ts';
import { typeText } from '../../types/format.ts';
import type { ConstObject } from '../../types/objects.ts';
import { typeParametersOf, typeOfObject } from '../../types/resolve.ts';
import type { TypeParameter } from '../../types/type.ts';
import type { PackageContext } from '../context/package-context.ts';
import { type ResolvedSymbol, type ResolvedType, SymbolResolver, isType, valueType } from '../context/symbol.ts';
import type { Uses } from '../relations/usage.ts';
import { applyRules } from '../rules/rules.ts';
import { type SatisfiedByType, addImplementations, addSatisfied, addUses } from './implementations.ts';
import { addMembers, underlyingText } from './members.ts';

/** What is computed once for all of a package's symbols. */
interface Shared {
  uses: Map<string, Uses>;
  satisfied: SatisfiedByType;
}

export function addFacts(context: PackageContext, pkg: Package): void {
  const symbols = new SymbolResolver(context);
  const shared: Shared = { uses: context.usesOfTypes(), satisfied: new Map() };
  for (const symbol of pkg.symbols ?? []) {
    const object = symbols.objectOf(symbol);
    if (!object) continue;
    const resolved = symbols.resolve(symbol, object);
    if (resolved) context.limits.attempt(resolved.member ?? object, () => addSymbolFacts(resolved, pkg, shared));
    if (context.limits.isRefused(resolved?.member ?? object)) symbol.incomplete = true;
  }
  addPackageNames(context, pkg);
}

function addSymbolFacts(resolved: ResolvedSymbol, pkg: Package, { uses, satisfied }: Shared): void {
  const { object, member } = resolved;
  // The declarations of `builtin` are placeholders, such as `type int int`. Only `error` has relations.
  if (pkg.path === 'builtin') return isType(resolved) ? addImplementations(resolved) : undefined;
  addShape(resolved);
  if (isType(resolved)) {
    addMembers(resolved);
    addImplementations(resolved);
    addUses(resolved, uses.get(object.name));
  } else if (member?.func && object.kind === 'type') {
    addSatisfied(resolved, object, member.name, satisfied);
  }
  applyRules(resolved, pkg);
}

function addShape(resolved: ResolvedSymbol): void {
  if (isType(resolved)) return addTypeShape(resolved);
  const { symbol, object, member } = resolved;
  const type = valueType(resolved);
  if (object.kind === 'const') addConstant(symbol, object);
  setType(symbol, type && typeText(type));
  if (type?.kind === 'signature') addConstraints(symbol, type.typeParameters);
  if (member?.func?.pointerReceiver) symbol.pointerReceiver = true;
}

function addConstant(symbol: ApiSymbol, object: ConstObject): void {
  const constant = constantOf(object);
  const value = constant && constantValue(constant);
  if (value !== undefined) symbol.value = value;
  if (constant && !constant.type) symbol.type = `untyped ${constant.kind}`;
}

function addTypeShape({ symbol, object, members }: ResolvedType): void {
  const type = typeOfObject(object);
  setType(symbol, object.syntax.alias ? typeText(type) : underlyingText(type));
  addConstraints(symbol, typeParametersOf(object));
  if (isComparable(type, 'assumed') === false) symbol.incomparable = true;
  if (members.incomplete) symbol.incomplete = true;
}

function addConstraints(symbol: ApiSymbol, parameters: readonly TypeParameter[]): void {
  if (parameters.length === 0) return;
  // A constraint that cannot be formatted is `?`, so that the others keep their positions.
  symbol.typeParameters = parameters.map(({ constraint }) => typeText(constraint) ?? '?');
}

function setType(symbol: ApiSymbol, text: TypeText | undefined): void {
  if (text !== undefined) symbol.type = text;
}

/** Sets `packageNames` on a package whose symbols are complete. */
function addPackageNames(context: PackageContext, pkg: Package): void {
  const paths = new Set<string>();
  for (const symbol of pkg.symbols ?? []) for (const id of relatedIds(symbol)) paths.add(splitId(id).path);
  for (const path of [...paths].sort()) {
    const other = context.packageAt(path) ?? context.import(path);
    if (!other || other.documented || other.name === path.slice(path.lastIndexOf('/') + 1)) continue;
    (pkg.packageNames ??= {})[path] = other.name;
  }
}

/** The ids that a page shows as `pkg.Name`. Code and prose carry their own text. */
function relatedIds(symbol: ApiSymbol): Id[] {
  if (symbol.kind !== 'type')
    return [...(symbol.satisfies ?? []), ...(symbol.borrowedDoc ? [symbol.borrowedDoc.from] : [])];
  const { implementedBy, implementedByStandard, nearMisses, nearMissedBy, alias, methodSet, promotedFields } = symbol;
  const pairs = [symbol.implements, implementedBy, implementedByStandard, nearMisses, nearMissedBy];
  const members = [methodSet, promotedFields, alias?.methods, alias?.fields];
  return [
    ...pairs.flatMap((list) => list?.map(({ id }) => id) ?? []),
    ...members.flatMap((list) => list?.flatMap(({ origin }) => origin ?? []) ?? []),
  ];
}
