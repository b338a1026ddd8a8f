// What a change in a package's imports means, beside what it does to the declarations that use them.
import { isDeepStrictEqual } from 'node:util';
import type { Analysed } from '../analysis/world.ts';
import { type SourceUnit, type Unit, areNeighbours } from '../program/unit.ts';
import { type Memory, type PackageHead, withPartners } from './memory.ts';

/** False where the documented packages together now import other things, which bears on every type. */
export function reviseImports(world: Analysed, before: Memory, unit: SourceUnit): boolean {
  const { program } = world;
  const headsBefore = program.documented.map(({ path }) => before.packages.get(path)?.head);
  const heads = program.documented.map(({ head }) => head);
  const [was, is] = [new Map(before.packages.get(unit.path)!.head!.imports), new Map(unit.imports)];
  for (const path of new Set([...was.keys(), ...is.keys()])) {
    if (isDeepStrictEqual(was.get(path), is.get(path))) continue;
    const other = program.import(path, unit.folder);
    if (
      !other?.documented &&
      !isDeepStrictEqual(platformsImporting(path, headsBefore), platformsImporting(path, heads))
    ) {
      return false;
    }
    // Whether it counts among a package's users depends on what it imports.
    for (const [used] of unit.memory.uses ?? []) program.known(used)!.memory.model = undefined;
    if (!other?.folder || areNeighbours(unit, other)) continue;
    reconsider(world, unit, other);
    reconsider(world, other, unit);
  }
  return true;
}

function platformsImporting(path: string, heads: (PackageHead | undefined)[]): Set<string> {
  return new Set(heads.flatMap((head) => head?.imports.find(([imported]) => imported === path)?.[1] ?? []));
}

/** Between two modules, a near miss is listed only where one package imports the other. */
function reconsider({ program }: Analysed, { memory }: Unit, other: Unit): void {
  if (!memory.reliance) return;
  const ids = program.scopesOf(other).flatMap(({ types }) => types.map(({ id }) => id));
  memory.reliance = withPartners(memory.reliance, ids, ids);
  memory.answers = memory.model = undefined;
}
