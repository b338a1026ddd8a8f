// The types and interfaces that relations are sought between, on one platform.
import { isExported } from '../../model/id.ts';
import type { TypeObject } from '../../types/objects.ts';
import { typeOfObject } from '../../types/resolve.ts';
import { type TypeSet, constraintSet, isMethodSet } from '../../types/type-set.ts';
import { isInterface } from '../../types/underlying.ts';
import { type Program, STANDARD_MODULE, type Unit, importsOf } from '../program/program.ts';

/** The types that these packages define on a platform. */
export function definedTypes(program: Program, units: Unit[], platform: string): TypeObject[] {
  return units
    .filter((unit) => unit.path !== 'builtin' && unit.platforms.includes(platform))
    .flatMap((unit) => program.scope(unit, platform).types.filter(({ syntax }) => !syntax.alias));
}

/** What a defined interface asks for, if types can be said to implement it. */
export function targetSet(object: TypeObject): TypeSet | undefined {
  if (object.syntax.alias || !isInterface(typeOfObject(object))) return undefined;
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
