import { isExported, makeId } from '../model/id.ts';
import type { FileScope } from './file-scope.ts';

/** What tells members apart. An unexported name belongs to the package that wrote it. */
export function memberKey({ name, file }: { name: string; file: FileScope }): string {
  return keyInPackage(file.package.path, name);
}

/** The key of the member that a package means by this name. */
export function keyInPackage(path: string, name: string): string {
  return isExported(name) ? name : makeId(path, name);
}
