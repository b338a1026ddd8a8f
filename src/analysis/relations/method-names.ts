// Rules packages out of a search by the names of their methods, which are remembered, so that they need no parsing.
import type { MethodNames } from '../../incremental/memory.ts';
import type { Unit } from '../../program/unit.ts';
import type { TypeObject } from '../../types/objects.ts';
import { definedTypes, targetSet } from './candidates.ts';
import { offeredNames } from './methods.ts';
import type { Grounds } from './relations.ts';

export function methodNamesOf(grounds: Grounds, unit: Unit): MethodNames {
  if (unit.memory.methodNames) return unit.memory.methodNames;
  const { program, variation } = grounds;
  const [first, ...others] = program.workspace.platforms;
  const types = definedTypes(program, unit, first).concat(others.flatMap((it) => variation.typesOn(unit, it)));
  // A dependency's types are not matched; only its interfaces are.
  const offered = new Set(unit.documented ? types.flatMap((type) => namesOffered(grounds, type)) : []);
  const wanted = types.map((type) => namesWanted(grounds, type)).filter((names) => names.length > 0);
  return (unit.memory.methodNames = { offered: [...offered], wanted });
}

/** The packages that may hold a partner of one of these types, none of which differs by platform. */
export function possiblePartners(grounds: Grounds, types: TypeObject[]): Unit[] {
  const offers = types.map((type) => new Set(namesOffered(grounds, type))).filter(({ size }) => size > 0);
  const wants = types.map((type) => namesWanted(grounds, type)).filter((names) => names.length > 0);
  if (offers.length + wants.length === 0) return [];
  const covers = (offered: Set<string>, wanted: string[]): boolean => wanted.every((name) => offered.has(name));
  return [...grounds.program.documented, ...grounds.imports.dependencies()].filter((unit) => {
    const names = methodNamesOf(grounds, unit);
    const offered = new Set(wants.length > 0 ? names.offered : []);
    return (
      wants.some((wanted) => covers(offered, wanted)) ||
      names.wanted.some((wanted) => offers.some((offer) => covers(offer, wanted)))
    );
  });
}

export function namesOffered({ limits }: Pick<Grounds, 'limits'>, type: TypeObject): string[] {
  return limits.attempt(type, () => offeredNames(type)) ?? [];
}

function namesWanted({ limits }: Grounds, type: TypeObject): string[] {
  return [...(limits.attempt(type, () => targetSet(type))?.methods.values() ?? [])].map(({ name }) => name);
}
