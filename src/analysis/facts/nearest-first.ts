import { type Id, splitId } from '../../model/id.ts';
import type { Program } from '../../program/program.ts';
import type { Unit } from '../../program/unit.ts';
import { compareText } from '../../support/collections.ts';

/** Orders by distance from a package: itself, its module, the rest. Public packages come before the others. */
export function nearestFirst<T>(program: Program, from: Unit, items: T[], idOf: (item: T) => Id): T[] {
  if (items.length < 2) return items;
  const ranked = items.map((item) => ({ item, id: idOf(item), rank: rankOf(program, from, idOf(item)) }));
  return ranked.sort((a, b) => a.rank - b.rank || compareText(a.id, b.id)).map(({ item }) => item);
}

function rankOf(program: Program, from: Unit, id: Id): number {
  const unit = program.known(splitId(id).path);
  if (unit === from) return 0;
  return (unit?.module === from.module ? 1 : 3) + (!unit || unit.visibility === 'public' ? 0 : 1);
}
