import { requiredMethods } from '../../src/analysis/relations/candidates.ts';
import { isExported } from '../../src/model/id.ts';
import type { Program } from '../../src/program/program.ts';
import type { Catalog } from '../../src/syntax/standard/index-file.ts';
import { membersOf } from '../../src/types/members.ts';
import type { TypeObject } from '../../src/types/objects.ts';
import { typeOfObject } from '../../src/types/resolve.ts';

/** A type is listed with the methods that it has on any platform, and an interface with those that it has on all. */
export function catalogOf(program: Program): Catalog {
  const catalog: Catalog = { interfaces: {}, types: {} };
  for (const pkg of program.documented) {
    if (pkg.visibility !== 'public' || pkg.path === 'builtin') continue;
    for (const platform of program.distinctPlatforms(pkg)) {
      for (const object of program.scope(pkg, platform).types) {
        if (isExported(object.name) && !object.syntax.alias) addType(catalog, object);
      }
    }
  }
  return catalog;
}

function addType({ interfaces, types }: Catalog, object: TypeObject): void {
  const members = [...membersOf(typeOfObject(object)).found.values()];
  const names = members.filter(({ isMethod }) => isMethod).map(({ name }) => name);
  if (names.length === 0) return;
  types[object.id] = [...new Set([...(types[object.id] ?? []), ...names])];
  if (requiredMethods(object))
    interfaces[object.id] = (interfaces[object.id] ?? names).filter((it) => names.includes(it));
}
