// A package's test files with examples, as `go test` sees them. Like `PackageContext`, it records what it reads.
import { join } from 'node:path';
import { readText } from '../../load/text.ts';
import type { PackageFolder } from '../../load/workspace.ts';
import { likelyPackageNames } from '../../model/package-name.ts';
import type { GoPackage, PackageInfo, SourcePackage } from '../../program/package.ts';
import type { ParsedFile } from '../../program/parsing.ts';
import type { Program } from '../../program/program.ts';
import { isTestFile } from '../../program/test-packages.ts';
import { getOrCreate } from '../../support/collections.ts';
import { listFolder } from '../../support/paths.ts';
import type { FilePart } from '../../syntax/body/parts.ts';
import type { FileScope } from '../../types/file-scope.ts';
import { PackageScope } from '../../types/package-scope.ts';
import type { FileSource } from '../../types/universe.ts';
import type { Recorder } from './dependencies.ts';

export interface TestFile {
  text: string;
  scope: FileScope;
  parts: FilePart[];
}

/** What can be said of an imported package without parsing it for an example's sake. */
export interface TestImport extends Pick<PackageInfo, 'path' | 'name'> {
  /** Whether only tests import it, so that to look a name up in it would cost a parse. */
  isForTestsOnly: boolean;
}

export class TestFiles {
  readonly #program: Program;
  readonly #pkg: SourcePackage;
  readonly #recorder: Recorder;
  readonly #split = new Map<ParsedFile, FileSource & { parts: FilePart[] }>();
  readonly #scopes = new Map<string, PackageScope>();
  readonly #imports = new Map<string, TestImport | undefined>();

  constructor(program: Program, pkg: SourcePackage, recorder: Recorder) {
    this.#program = program;
    this.#pkg = pkg;
    this.#recorder = recorder;
  }

  /** Opens a test file on the first platform that builds it. Its scope lacks the test files that have no example. */
  open(file: ParsedFile): TestFile {
    const platform = file.platforms.find((it) => this.#pkg.platforms.includes(it)) ?? file.platforms[0];
    const { packageName } = file.syntax;
    const scope = getOrCreate(this.#scopes, `${packageName} ${platform}`, () => this.#scopeOf(packageName, platform));
    const source = this.#sourceOf(file);
    return { text: this.#pkg.textOf(file.name)!, scope: scope.fileOf(source), parts: source.parts };
  }

  import(importPath: string): TestImport | undefined {
    return getOrCreate(this.#imports, importPath, () => {
      const pkg = this.#find(importPath);
      if (!pkg) return undefined;
      const { path, folder, documented } = pkg;
      const isForTestsOnly = !!folder && !documented && this.#program.imports.importersOf(pkg).length === 0;
      // If any file has the likeliest name in its package clause, that is the package's name.
      const [likeliest] = likelyPackageNames(path);
      const first = isForTestsOnly ? folder.files.at(0) : undefined;
      const hasIt = first && this.#program.parsing.parser.parse(first.text, { test: true }).packageName === likeliest;
      return { path, name: hasIt ? likeliest : pkg.name, isForTestsOnly };
    });
  }

  /** Whether a test file other than `file` declares `Type.Method`. */
  othersDeclare(file: string, method: string): boolean {
    const isDeclared = otherTestsDeclare(this.#pkg.folder, file, method);
    this.#recorder.addTestMethod(this.#pkg.path, file, method, isDeclared);
    return isDeclared;
  }

  #sourceOf(file: ParsedFile): FileSource & { parts: FilePart[] } {
    const { parser } = this.#program.parsing;
    return getOrCreate(this.#split, file, () => ({ ...file, ...parser.split(this.#pkg.textOf(file.name)!) }));
  }

  #scopeOf(name: string, platform: string): PackageScope {
    const pkg = this.#pkg;
    const isBuilt = ({ platforms }: ParsedFile): boolean => platforms.includes(platform);
    const tests = pkg.parsed.testFiles
      .filter((file) => isBuilt(file) && file.syntax.packageName === name)
      .map((file) => this.#sourceOf(file));
    const isInternal = name === pkg.name;
    const files = isInternal ? [...pkg.files.filter(isBuilt), ...tests] : tests;
    const path = isInternal ? pkg.path : `${pkg.path}_test`;
    const source = { path, name, files, resolveImport: (imported: string) => this.#find(imported) };
    // The universe does not keep this scope, so it is freed with the package's model.
    return new PackageScope(this.#program.universe(platform), source, files);
  }

  /** Finds an import. One that only tests need is not reported as missing. */
  #find(importPath: string): GoPackage | undefined {
    const pkg = this.#program.import(importPath, this.#pkg.folder);
    if (pkg?.folder) this.#recorder.addPackage(pkg.path);
    return pkg;
  }
}

const METHOD = /^func\s*\(\s*(?:[^\s*()[]+[\s*]+|\*\s*)?([^\s*()[]+)[^()]*\)\s*([^\s(]+)/gm;
const testMethods = new WeakMap<PackageFolder, [file: string, methods: Set<string>][]>();

/** Skims a folder's test files, with or without examples, for the declaration of `Type.Method`. */
export function otherTestsDeclare(folder: PackageFolder, file: string, method: string): boolean {
  const byFile = getOrCreate(testMethods, folder, () =>
    listFolder(folder.directory)
      .filter(({ name }) => isTestFile(name))
      .map(({ name }): [string, Set<string>] => {
        const read = readText(join(folder.directory, name));
        const matches = 'text' in read ? [...read.text.matchAll(METHOD)] : [];
        return [name, new Set(matches.map(([, type, own]) => `${type}.${own}`))];
      }),
  );
  return byFile.some(([name, methods]) => name !== file && methods.has(method));
}
