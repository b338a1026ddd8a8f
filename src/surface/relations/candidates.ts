// The types and interfaces that relations are sought between, on one platform.
import { ensure } from '../../model/collections.ts';
import { isExported, splitId } from '../../model/id.ts';
import type { TypeObject } from '../../types/objects.ts';
import { typeOfObject } from '../../types/resolve.ts';
import { type TypeSet, constraintSet, isMethodSet } from '../../types/type-set.ts';
import { isInterface } from '../../types/underlying.ts';
import { type Program, STANDARD_MODULE, type Unit, importsOf } from '../program/program.ts';

export function documentedTypes(program: Program, platform: string): TypeObject[] {
  const units = program.documented.filter((unit) => unit.path !== 'builtin' && unit.platforms.includes(platform));
  return units.flatMap((unit) => program.scope(unit, platform).types.filter(({ syntax }) => !syntax.alias));
}

/** What a defined interface asks for, if types can be said to implement it. */
export function targetSet(object: TypeObject): TypeSet | undefined {
  const { kind } = object.syntax.type;
  // Most types are plainly structs, which need not be resolved to tell.
  if (kind === 'struct' || object.syntax.alias || !isInterface(typeOfObject(object))) return undefined;
  const set = constraintSet(typeOfObject(object));
  return isMethodSet(set) && set.methods.size > 0 && set.unknown.length === 0 ? set : undefined;
}

/** The exported types of what the documented packages import, but for the public standard library. */
export function importedTypes(program: Program, platform: string): TypeObject[] {
  const imported = new Set<Unit>();
  for (const unit of program.documented) {
    for (const path of importsOf(unit, platform)) {
      const isIndexed = program.workspace.locate(path, unit.parsed.folder).kind === 'standard';
      const found = isIndexed ? undefined : program.import(path, unit.parsed.folder);
      if (found && !found.documented && !isInCatalog(found) && !found.path.startsWith('vendor/')) imported.add(found);
    }
  }
  return [...imported].flatMap((unit) => program.scope(unit, platform).types.filter(({ name }) => isExported(name)));
}

function isInCatalog(unit: Unit): boolean {
  return unit.module === STANDARD_MODULE && unit.visibility === 'public';
}

/** The standard library's interfaces that ask only for methods of these names. The rest need not be read. */
export function standardInterfaces(program: Program, platform: string, available: Set<string>): TypeObject[] {
  const entries = Object.entries(program.index.catalog().interfaces);
  const ids = entries.filter(([, names]) => names.every((name) => available.has(name))).map(([id]) => id);
  return undocumented(program, platform, ids);
}

/** The standard library's types that have all the method names of one of these lists. */
export function standardTypes(program: Program, platform: string, wanted: string[][]): TypeObject[] {
  const { types } = program.index.catalog();
  const byMethod = new Map<string, string[]>();
  for (const [id, names] of Object.entries(types)) for (const name of names) ensure(byMethod, name, () => []).push(id);
  const distinct = new Map(wanted.map((names) => [names.join(), names]));
  const ids = [...distinct.values()].flatMap((names) => {
    const [rarest] = names.map((name) => byMethod.get(name) ?? []).sort((a, b) => a.length - b.length);
    return rarest.filter((id) => names.every((name) => types[id].includes(name)));
  });
  return undocumented(program, platform, [...new Set(ids)]);
}

function undocumented(program: Program, platform: string, ids: string[]): TypeObject[] {
  return ids.flatMap((id) => {
    const { path, name } = splitId(id);
    const unit = program.import(path);
    const object = unit && !unit.documented ? program.scope(unit, platform).type(name) : undefined;
    return object && !object.syntax.alias ? object : [];
  });
}
