// The packages that `go test` builds from a folder. The load keeps only the test files with examples, and the parser
// only their imports, so these read the folder's test files again, with their declarations.
import { join } from 'node:path';
import { formatConstraint } from '../load/build/constraint.ts';
import { readHeader } from '../load/build/header.ts';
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
    const tests = readTestFiles(program, folder.directory);
    const filesIn = (clause: string): FileSource[] => tests.filter(({ syntax }) => syntax.packageName === clause);
    const resolveImport = (imported: string): PackageSource | undefined =>
      imported === path ? internal : program.import(imported, folder);
    const internal: PackageSource = { path, name, files: [...pkg.files, ...filesIn(name)], resolveImport };
    return [internal, { path: `${path}_test`, name: `${name}_test`, files: filesIn(`${name}_test`), resolveImport }];
  });
}

function readTestFiles({ workspace, parsing }: Program, directory: string): FileSource[] {
  return listFolder(directory).flatMap(({ name }) => {
    const read = isTestFile(name) && !/^[._]/.test(name) && readText(join(directory, name));
    if (!read || !('text' in read)) return [];
    const { constraint } = readHeader(read.text);
    const platforms = workspace.platformsOf(name, constraint && formatConstraint(constraint));
    return platforms.length > 0 ? { name, platforms, syntax: parsing.parseText(read.text) } : [];
  });
}
