// The rules about who can see a name.
import type { Inline } from '../../model/prose.ts';
import type { Unit } from '../../program/unit.ts';
import { getOrCreate } from '../../support/collections.ts';
import { code, say } from '../explain/words.ts';
import type { Entity } from '../facts/entity.ts';
import { foreignExport } from '../visibility/listing.ts';
import { type Route, stepsOf } from '../visibility/reach.ts';
import { type Verdict, mention } from './rule.ts';

const STARTS_WITHOUT_CASE = /^[\p{Lo}\p{Lm}]/u;

export function uncased({ object, member }: Entity): Verdict | undefined {
  const { name } = member ?? object;
  if (name.charCodeAt(0) < 128 || !STARTS_WITHOUT_CASE.test(name)) return undefined;
  return {
    text: say`${code([...name][0])} has no upper-case form, so ${code(name)} cannot be exported as it is. The convention is a prefix: ${code(`X${name}`)}.`,
  };
}

export function fileLocal({ world, unit, symbol, object, member }: Entity): Verdict | undefined {
  if (!world.listing.unexported || member || symbol.visibility !== 'unexported' || unit.files.length < 2)
    return undefined;
  // The runtime and C call these from outside any file.
  const isEntryPoint = object.kind === 'func' && (object.name === 'main' || foreignExport(object.syntax));
  if (isEntryPoint || (filesPerIdentifier(unit).get(object.name) ?? 0) > 1) return undefined;
  return {
    text: say`Only ${code(object.file.source.name)} uses ${code(object.name)}, tests aside. Go has no file scope, so every file of the package could.`,
  };
}

const identifierCounts = new WeakMap<Unit, Map<string, number>>();

function filesPerIdentifier(unit: Unit): Map<string, number> {
  return getOrCreate(identifierCounts, unit, () => {
    const counts = new Map<string, number>();
    for (const { syntax } of unit.files) {
      for (const name of syntax.identifiers ?? []) counts.set(name, (counts.get(name) ?? 0) + 1);
    }
    return counts;
  });
}

export function foreignExported({ object }: Entity): Verdict | undefined {
  const directive = object.kind === 'func' ? foreignExport(object.syntax) : undefined;
  if (!directive) return undefined;
  const [keyword, name] = directive.split(/\s+/);
  const caller = keyword === 'export' ? 'C code' : 'The WebAssembly host';
  return {
    text: say`${caller} can call it as ${code(name)}, through ${code(`//${keyword}`)}. The case of its name matters only to Go.`,
  };
}

export function explainReachable(entity: Entity, route: Route): Inline[] {
  const steps = stepsOf(route).map(({ object, member }) => mention(entity, object, member));
  const way = steps.flatMap((step, index) => (index === 0 ? [step] : [', then ', step]));
  return say`Other packages cannot name ${code(entity.object.name)}, but they get values of it through ${way}.`;
}
