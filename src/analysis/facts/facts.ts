// Adds the facts that need types to a described package: types, values, members, relations and badges.
import { type Id, splitId } from '../../model/id.ts';
import type { Package } from '../../model/model.ts';
import type { ApiSymbol, Unknown } from '../../model/symbol.ts';
import { identifiersOfBroken } from '../../program/lost-source.ts';
import { setList } from '../../support/collections.ts';
import type { PackageContext } from '../context/package-context.ts';
import { type ResolvedSymbol, SymbolResolver, isType } from '../context/symbol.ts';
import type { Uses } from '../relations/usage.ts';
import { applyRules } from '../rules/rules.ts';
import { type SatisfiedByType, addImplementations, addSatisfied, addUses } from './implementations.ts';
import { addMembers } from './members.ts';
import { OptionTypes } from './options.ts';
import { SealingMethods, addHiddenInterfaces } from './sealed.ts';
import { memberShape, shapeOf, shapeOfMember } from './shape.ts';
import { Variation, variantsOf } from './variants.ts';

/** What is computed once for all of a package's symbols. */
interface Shared {
  uses: Map<string, Uses>;
  satisfied: SatisfiedByType;
  options: OptionTypes;
  variation: Variation;
  sealing: SealingMethods;
}

export function addFacts(context: PackageContext, pkg: Package): void {
  const symbols = new SymbolResolver(context);
  const shared: Shared = {
    uses: context.usesOfTypes(),
    satisfied: new Map(),
    options: new OptionTypes(context),
    variation: new Variation(),
    sealing: new SealingMethods(context),
  };
  for (const symbol of pkg.symbols ?? []) {
    const object = symbols.objectOf(symbol);
    if (!object) continue;
    const resolved = symbols.resolve(symbol, object);
    if (resolved) context.limits.attempt(resolved.member ?? object, () => addSymbolFacts(resolved, pkg, shared));
    if (context.limits.isRefused(resolved?.member ?? object)) markRefused(symbol);
  }
  shared.options.finish(pkg);
  addHiddenInterfaces(context, pkg, shared.variation);
  addIdentifiers(context, pkg);
  addPackageNames(context, pkg);
}

function addSymbolFacts(resolved: ResolvedSymbol, pkg: Package, shared: Shared): void {
  const { uses, satisfied, options } = shared;
  const { object, member } = resolved;
  // The declarations of `builtin` are placeholders, such as `type int int`. Only `error` has relations.
  if (pkg.path === 'builtin') return isType(resolved) ? addImplementations(resolved) : undefined;
  addShape(resolved, shared);
  if (isType(resolved)) {
    addMembers(resolved);
    addImplementations(resolved);
    addUses(resolved, uses.get(object.name));
  } else if (member?.func && object.kind === 'type') {
    addSatisfied(resolved, object, member.name, satisfied);
  }
  options.add(resolved);
  applyRules(resolved, pkg);
}

function addShape(resolved: ResolvedSymbol, { variation, sealing }: Shared): void {
  const { context, pkg, symbol, object, member, members } = resolved;
  const unexported = isType(resolved) ? sealing.of(resolved.object, resolved.members) : [];
  Object.assign(symbol, member ? shapeOfMember(member) : shapeOf(object, members, unexported));
  if (member?.func?.pointerReceiver) symbol.pointerReceiver = true;
  if (member) return;
  setList(symbol, 'unexportedMethods', unexported.map(memberShape));
  const platforms = symbol.platforms ?? pkg.platforms;
  if (variation.mayVary(object, platforms))
    setList(symbol, 'variants', variantsOf(context, object.name, platforms, sealing));
}

/** Marks a symbol that is past a limit, of which nothing is certain. */
function markRefused(symbol: ApiSymbol): void {
  symbol.incomplete = true;
  const facts: Unknown['facts'] = ['type'];
  if (symbol.kind === 'const') facts.push('value');
  if (symbol.kind === 'type') facts.push('members', 'comparable');
  symbol.unknown = { ...symbol.unknown, facts };
}

/** Lists the identifiers of each file with a syntax error. */
function addIdentifiers(context: PackageContext, { files = [], problems = [] }: Package): void {
  const broken = new Set(problems.map(({ position }) => position.file));
  for (const file of files.filter(({ name }) => broken.has(name))) {
    setList(file, 'identifiers', identifiersOfBroken(context.pkg.textOf(file.name) ?? ''));
  }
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
    return [
      ...(symbol.satisfies ?? []),
      ...(symbol.takesOptions ?? []),
      ...(symbol.borrowedDoc ? [symbol.borrowedDoc.from] : []),
    ];
  const { implementedBy, implementedByStandard, nearMisses, nearMissedBy, alias, methodSet, promotedFields } = symbol;
  const pairs = [symbol.implements, implementedBy, implementedByStandard, nearMisses, nearMissedBy];
  const members = [methodSet, promotedFields, symbol.definedFields, alias?.methods, alias?.fields];
  return [
    ...pairs.flatMap((list) => list?.map(({ id }) => id) ?? []),
    ...members.flatMap((list) => list?.flatMap(({ origin }) => origin ?? []) ?? []),
  ];
}
