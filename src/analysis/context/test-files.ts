// A package's test files with examples, as `go test` sees them. Like `PackageContext`, it records what it reads.
import type { PackageFolder } from '../../load/workspace.ts';
import { likelyPackageNames } from '../../model/package-name.ts';
import type { GoPackage, PackageInfo, SourcePackage } from '../../program/package.ts';
import type { ParsedFile } from '../../program/parsing.ts';
import type { Program } from '../../program/program.ts';
import { testFilesIn } from '../../program/test-packages.ts';
import { getOrCreate, once } from '../../support/collections.ts';
import type { FilePart } from '../../syntax/body/parts.ts';
import { eachLexeme } from '../../syntax/lexer/lexemes.ts';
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

type SplitSource = FileSource & Pick<TestFile, 'text' | 'parts'>;

export class TestFiles {
  readonly #program: Program;
  readonly #pkg: SourcePackage;
  readonly #recorder: Recorder;
  readonly #split = new Map<ParsedFile, SplitSource>();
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
    return { text: source.text, scope: scope.fileOf(source), parts: source.parts };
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

  /** Whether a test file other than `file` may declare `Type.Method`, or a variable, constant or type `Name`. */
  othersDeclare(file: string, name: string): boolean {
    const isDeclared = otherTestsDeclare(this.#pkg.folder, file, name);
    this.#recorder.addTestName(this.#pkg.path, file, name, isDeclared);
    return isDeclared;
  }

  #sourceOf(file: ParsedFile): SplitSource {
    return getOrCreate(this.#split, file, () => {
      const text = this.#pkg.textOf(file.name)!;
      return { ...file, text, ...this.#program.parsing.parser.split(text) };
    });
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
const SPEC_KEYWORDS = new Set(['var', 'const', 'type']);

interface SkimmedFile {
  name: string;
  methods: () => Set<string>;
  specWords: () => Set<string>;
}

const skimmed = new WeakMap<PackageFolder, SkimmedFile[]>();

/** Skims a folder's test files, with or without examples, for the declaration of `Type.Method` or `Name`. */
export function otherTestsDeclare(folder: PackageFolder, file: string, name: string): boolean {
  const files = getOrCreate(skimmed, folder, () =>
    testFilesIn(folder.directory).map((it) => ({
      name: it.name,
      methods: once(() => methodsIn(it.text)),
      specWords: once(() => specWordsIn(it.text)),
    })),
  );
  return files.some((it) => it.name !== file && (name.includes('.') ? it.methods() : it.specWords()).has(name));
}

function methodsIn(text: string): Set<string> {
  return new Set(Array.from(text.matchAll(METHOD), ([, type, name]) => `${type}.${name}`));
}

/** The words that package-level specs may declare: those outside braces that are no part of a selector. */
function specWordsIn(text: string): Set<string> {
  const words = new Set<string>();
  let depth = 0;
  let isInSpec = false;
  eachLexeme(text, 0, text.length, (lexeme, start, end) => {
    if (text[start] === '{') depth++;
    else if (text[start] === '}') depth--;
    if (lexeme !== 'word' || depth > 0) return;
    const word = text.slice(start, end);
    if (SPEC_KEYWORDS.has(word)) isInSpec = true;
    else if (word === 'func' && text[start - 1] === '\n') isInSpec = false;
    else if (isInSpec && text[start - 1] !== '.' && text[end] !== '.') words.add(word);
  });
  return words;
}
