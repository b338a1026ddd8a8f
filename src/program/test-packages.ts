// The packages that `go test` builds from a folder. The load keeps only the test files with examples, and the parser
// only their imports, so these read the folder's test files again, with their declarations.
import { join } from 'node:path';
import { formatConstraint } from '../load/build/constraint.ts';
import { readHeader } from '../load/build/header.ts';
import { isSkippedName } from '../load/folder.ts';
import { readText } from '../load/text.ts';
import { getOrCreate } from '../support/collections.ts';
import { listFolder } from '../support/paths.ts';
import type { FileSource, PackageSource } from '../types/universe.ts';
import type { SourcePackage } from './package.ts';
import type { Program } from './program.ts';

const byPackage = new WeakMap<SourcePackage, PackageSource[]>();

export function isTestFile(name: string): boolean {
  return name.endsWith('_test.go');
}

/** Returns the package with its own test files added, and the external test package, which imports that one. */
export function testPackagesOf(program: Program, pkg: SourcePackage): PackageSource[] {
  return getOrCreate(byPackage, pkg, () => {
    const { path, name, folder } = pkg;
    const tests = parseTestFiles(program, folder.directory);
    const filesIn = (clause: string): FileSource[] => tests.filter(({ syntax }) => syntax.packageName === clause);
    const resolveImport = (imported: string): PackageSource | undefined =>
      imported === path ? internal : program.import(imported, folder);
    const internal: PackageSource = { path, name, files: [...pkg.files, ...filesIn(name)], resolveImport };
    return [internal, { path: `${path}_test`, name: `${name}_test`, files: filesIn(`${name}_test`), resolveImport }];
  });
}

/** Reads all of a folder's test files, for any platform. */
export function testFilesIn(directory: string): { name: string; text: string }[] {
  return listFolder(directory).flatMap(({ name }) => {
    const read = isTestFile(name) && !isSkippedName(name) && readText(join(directory, name));
    return read && 'text' in read ? { name, text: read.text } : [];
  });
}

function parseTestFiles({ workspace, parsing }: Program, directory: string): FileSource[] {
  return testFilesIn(directory).flatMap(({ name, text }) => {
    const { constraint } = readHeader(text);
    const platforms = workspace.platformsOf(name, constraint && formatConstraint(constraint));
    return platforms.length > 0 ? { name, platforms, syntax: parsing.parseText(text) } : [];
  });
}
