// Adds a type's relations to its symbol, and to each method the interface methods that it satisfies.
import { codeText } from '../../model/code.ts';
import { type Id, isExported } from '../../model/id.ts';
import type { NearMissReason } from '../../model/rules.ts';
import type { ApiSymbol, Implementation, NearMiss } from '../../model/symbol.ts';
import { inSameModule } from '../../program/package.ts';
import { getOrCreate, setList } from '../../support/collections.ts';
import { typeCode } from '../../types/code.ts';
import type { TypeObject } from '../../types/objects.ts';
import { typeOfObject } from '../../types/resolve.ts';
import { type InterfaceMethod, constraintSet } from '../../types/type-set.ts';
import { isInterface } from '../../types/underlying.ts';
import type { PackageContext } from '../context/package-context.ts';
import {
  type ResolvedSymbol,
  type ResolvedType,
  type PairSide,
  documentedPairs,
  nearestFirst,
} from '../context/symbol.ts';
import type { Miss } from '../relations/near-misses.ts';
import type { Relation } from '../relations/relations.ts';
import type { Uses } from '../relations/usage.ts';
import { explainMismatch } from '../rules/near-misses.ts';
import { inheritedDoc, originOf } from './members.ts';
import { rankImplementers, rankInterfaces } from './ranking.ts';

type Implementers = Required<Pick<ApiSymbol, 'implementedBy' | 'implementedByStandard' | 'nearMissedBy'>>;

export function addImplementations(resolved: ResolvedType): void {
  const { context, symbol, object } = resolved;
  const { relations, misses } = context.interfacesOf(object);
  const mayHaveImplementers = isInterface(typeOfObject(object)) || context.isPlatformSpecific(object);
  const others = mayHaveImplementers ? context.memoize(object, 'lists', () => listImplementers(resolved)) : undefined;
  const targets = relations.map(({ target }) => target);
  setList(symbol, 'implements', rankInterfaces(resolved, listRelations(resolved, relations, 'target'), targets));
  setList(symbol, 'implementedBy', rankImplementers(resolved, others?.implementedBy ?? []));
  setList(symbol, 'implementedByStandard', rankImplementers(resolved, others?.implementedByStandard ?? []));
  setList(symbol, 'nearMisses', listMisses(resolved, misses, 'target'));
  setList(symbol, 'nearMissedBy', others?.nearMissedBy ?? []);
}

function listImplementers(resolved: ResolvedType): Implementers {
  const { context, object } = resolved;
  const { relations, misses } = context.implementersOf(object);
  const isDocumented = ({ type }: Relation): boolean => context.packageOf(type)?.documented ?? false;
  const standard = relations.filter((it) => !isDocumented(it));
  return {
    implementedBy: listRelations(resolved, relations.filter(isDocumented), 'type'),
    implementedByStandard: listRelations(resolved, standard, 'type'),
    nearMissedBy: listMisses(resolved, misses, 'type'),
  };
}

export function addUses({ context, symbol }: ResolvedType, uses: Uses | undefined): void {
  if (!uses) return;
  const sorted = (ids: Id[]): Id[] => nearestFirst(context, [...new Set(ids)], (id) => id);
  setList(symbol, 'returnedBy', sorted(uses.returnedBy));
  setList(symbol, 'acceptedBy', sorted(uses.acceptedBy));
}

function listRelations(resolved: ResolvedType, relations: Relation[], other: PairSide): Implementation[] {
  const { context, pkg, symbol } = resolved;
  if (relations.length === 0) return [];
  return documentedPairs(context, relations, other).map((relation) => {
    const described: Implementation = { id: relation[other].id };
    if (relation.pointer) described.pointer = true;
    if (other === 'type' && isInterface(typeOfObject(relation.type))) described.interface = true;
    const written = relation.typeArguments.map((type) => codeText(typeCode(type, context.codeStyle)));
    setList(described, 'typeArguments', written);
    const { platforms } = relation;
    if (platforms && platforms.length < (symbol.platforms ?? pkg.platforms).length) described.platforms = platforms;
    return described;
  });
}

function listMisses(resolved: ResolvedType, misses: Miss[], other: PairSide): NearMiss[] {
  const { context } = resolved;
  if (misses.length === 0) return [];
  const isExpected = (miss: Miss): boolean => !miss.isOnlySealed || !hasOwnCopy(context, miss);
  return documentedPairs(context, misses.filter(isExpected), other).map((miss) => {
    const mismatches = miss.mismatches.map((mismatch) => ({
      method: mismatch.want.name,
      reason: mismatch.reason as NearMissReason,
      ...explainMismatch(mismatch, miss.type.name, context.codeStyle),
    }));
    return { id: miss[other].id, reason: mismatches[0].reason, mismatches };
  });
}

/** Whether the type's package has an interface of the same name. Generated `v1` and `v2` each seal their own. */
function hasOwnCopy(context: PackageContext, { type, target }: Miss): boolean {
  const copy = context.typeIn(type.file.package, target.name);
  return copy !== undefined && isInterface(typeOfObject(copy));
}

interface Satisfied {
  id: Id;
  method: InterfaceMethod;
  /** The interface that the type implements, which may have the method by embedding. */
  target: TypeObject;
}

/** What the methods of a package's types satisfy, by type and then by name. */
export type SatisfiedByType = Map<TypeObject, Map<string, Satisfied[]>>;

export function addSatisfied(resolved: ResolvedSymbol, object: TypeObject, name: string, known: SatisfiedByType): void {
  const satisfied = getOrCreate(known, object, () => satisfiedByName(resolved, object)).get(name);
  if (!satisfied) return;
  setList(resolved.symbol, 'satisfies', [...new Set(satisfied.map(({ id }) => id))]);
  if (!resolved.symbol.doc) borrowDoc(resolved, resolved.symbol, satisfied);
}

function satisfiedByName(resolved: ResolvedSymbol, object: TypeObject): Map<string, Satisfied[]> {
  const { context } = resolved;
  const byName = new Map<string, Satisfied[]>();
  for (const { target } of documentedPairs(context, context.interfacesOf(object).relations, 'target')) {
    for (const method of constraintSet(typeOfObject(target)).methods.values()) {
      const id = originOf(context, method) ?? (isExported(method.name) ? `${target.id}.${method.name}` : undefined);
      if (id) getOrCreate(byName, method.name, () => []).push({ id, method, target });
    }
  }
  return byName;
}

function borrowDoc(resolved: ResolvedSymbol, symbol: ApiSymbol, satisfied: Satisfied[]): void {
  const sources = satisfied.filter(({ target }) => isCloseTo(resolved, target));
  // The interface with the most methods is the least likely to match by chance.
  const size = ({ target }: Satisfied): number => constraintSet(typeOfObject(target)).methods.size;
  for (const { id, method } of sources.sort((a, b) => size(b) - size(a))) {
    const documented = inheritedDoc(resolved.context, method);
    if (!documented) continue;
    symbol.borrowedDoc = { from: id, ...documented };
    return;
  }
}

/** Whether an interface is near enough to pass its docs on. Any `String` satisfies expvar.Var, but few return JSON. */
function isCloseTo({ context, pkg }: ResolvedSymbol, target: TypeObject): boolean {
  const home = context.packageOf(target);
  return home !== undefined && (home === pkg || context.imports(home) || inSameModule(home, pkg));
}
