import { isExported, makeId } from '../model/id.ts';
import type { FileScope } from './file-scope.ts';

/** Returns the key that identifies a field or method, like go/types' `Id`: unexported names include the package. */
export function memberKey({ name, file }: { name: string; file: FileScope }): string {
  return keyInPackage(file.package.path, name);
}

/** Returns the member key that a name has when it is written in the package `path`. */
export function keyInPackage(path: string, name: string): string {
  return isExported(name) ? name : makeId(path, name);
}
