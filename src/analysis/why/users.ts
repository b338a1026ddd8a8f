// Says which of the documented packages use a name.
import { type Id, makeId } from '../../model/id.ts';
import type { SourcePackage } from '../../program/package.ts';
import type { Program } from '../../program/program.ts';
import { membersOf } from '../../types/members.ts';
import type { GoObject } from '../../types/objects.ts';
import { typeOfObject } from '../../types/resolve.ts';
import { usesInFile } from '../uses/file-uses.ts';

const MOST_PLACES = 3;

/** Returns a line for each package that uses a name or, with `member`, a field or method of that type. */
export function userLines(program: Program, object: GoObject, member: string | undefined): string[] {
  const id = member === undefined ? makeId(object.file.package.path, object.name) : memberId(object, member);
  if (!id) return [];
  const lines = program.documented.flatMap((pkg) => {
    const places = placesIn(program, pkg, id, member ?? object.name);
    const more = places.length > MOST_PLACES ? ` and ${places.length - MOST_PLACES} more` : '';
    return places.length > 0 ? `Used by ${pkg.path} at ${places.slice(0, MOST_PLACES).join(', ')}${more}.` : [];
  });
  return lines.length > 0 ? lines : ['No use was found in the documented packages. Their tests were not searched.'];
}

/** A promoted member has the id of its declaration. */
function memberId(object: GoObject, member: string): Id | undefined {
  const members = object.kind === 'type' ? [...membersOf(typeOfObject(object)).found.values()] : [];
  const owner = members.find(({ name }) => name === member)?.owner;
  return owner && owner.file.package.path !== 'builtin' ? `${owner.id}.${member}` : undefined;
}

function placesIn(program: Program, pkg: SourcePackage, id: Id, word: string): string[] {
  return pkg.folder.files
    .filter(({ text }) => text.includes(word))
    .flatMap(({ name }) =>
      usesInFile(program, pkg, name).uses.flatMap((use) => (use.id === id ? `${name}:${use.line}:${use.column}` : [])),
    );
}
