// Finds the documented packages that use some name, reading only the files that have it in their text.
import type { GoFile } from '../../load/workspace.ts';
import { type Id, splitId } from '../../model/id.ts';
import type { SourcePackage } from '../../program/package.ts';
import type { Program } from '../../program/program.ts';
import { getOrCreate } from '../../support/collections.ts';
import { usesInFile } from './file-uses.ts';

/** Returns a function that gives the paths of the packages whose files, tests aside, use a name. */
export function userFinder(program: Program): (id: Id) => string[] {
  const idsByFile = new Map<string, Set<Id>>();
  const idsIn = (pkg: SourcePackage, file: string): Set<Id> =>
    getOrCreate(
      idsByFile,
      `${pkg.path}/${file}`,
      () => new Set(usesInFile(program, pkg, file).uses.map(({ id }) => id)),
    );
  // A file's text is decoded at each use, so it is kept here for the next name.
  const texts = new Map<GoFile, string>();
  const textOf = (file: GoFile): string => getOrCreate(texts, file, () => file.text);
  const users = new Map<Id, string[]>();
  return (id) =>
    getOrCreate(users, id, () => {
      const word = splitId(id).name.split('.').at(-1)!;
      const usesIt = (pkg: SourcePackage): boolean =>
        pkg.folder.files.some((file) => textOf(file).includes(word) && idsIn(pkg, file.name).has(id));
      return program.documented.filter(usesIt).map(({ path }) => path);
    });
}
