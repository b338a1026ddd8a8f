// Finds the names of internal packages and commands that something other than their own Go code may need.
//
// It skims every file in the documented modules' folders: tests, files for any platform or tag, nested modules and
// excluded packages. Those cannot all be type-checked, and need not be, since another package can name `x.F` only by
// writing it. A local variable called `x` may therefore count too, which errs on the side of keeping a name.
import { type Dirent, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readText } from '../../load/text.ts';
import type { SourcePackage } from '../../program/package.ts';
import type { Program } from '../../program/program.ts';
import { isTestFile } from '../../program/test-packages.ts';
import { getOrCreate, groupBy } from '../../support/collections.ts';
import { isDirectory, isWithin } from '../../support/paths.ts';
import { wordsByQualifier } from '../../syntax/lexer/lexemes.ts';

const EXPORTED_WORD = /(?<![\p{L}\p{Nd}_])\p{Lu}[\p{L}\p{Nd}_]*/gu;
/** The directives that name a function or variable for the linker or for C. */
const DIRECTIVE = /^\/\/(?:export|go:linkname\w*|go:wasmexport|go:cgo_export_\w+)[ \t].*/gm;
/** `go vet` wants an example to be named after an exported name. */
const EXAMPLE = /^func Example(\p{Lu}[\p{L}\p{Nd}_]*)/gmu;
/** A name of another package, as a directive, assembly or the linker's `-X` writes it. */
const LINKED_NAME = /([\p{L}\p{Nd}_-]+)[.·](\p{Lu}[\p{L}\p{Nd}_]*)/gu;
/** A name of its own package as assembly writes it: `·F`, or `const_C` and `T_field` from go_asm.h. */
const ASSEMBLY_NAME = /(?<![\p{L}\p{Nd}])\p{Lu}[\p{L}\p{Nd}_]*/gu;
const ASSEMBLY_FILE = /\.(?:s|S|sx|h)$/;
const BUILD_SCRIPT =
  /^(?:\w*makefile|dockerfile|justfile|magefile)|\.(?:mk|sh|bash|ps1|bat|ya?ml|toml|nix|bazel|bzl)$/i;
const NOT_SOURCE = new Set(['.git', 'node_modules']);

export class OutsideNeeds {
  static readonly #byProgram = new WeakMap<Program, OutsideNeeds>();
  readonly #program: Program;
  readonly #packages: SourcePackage[];
  readonly #byFolder: Map<string, SourcePackage>;
  /** The packages by the last word of their linker symbols' prefix, which is `main` for a command. */
  readonly #byLinkName: Map<string, SourcePackage[]>;
  readonly #needed = new Map<SourcePackage, Set<string>>();
  /** Whether every file and folder could be read. */
  #isComplete = true;

  private constructor(program: Program) {
    this.#program = program;
    this.#packages = program.documented.filter(({ visibility }) => visibility !== 'public');
    this.#byFolder = new Map(this.#packages.map((pkg) => [pkg.folder.directory, pkg]));
    this.#byLinkName = groupBy(this.#packages, ({ name, path }) => (name === 'main' ? name : path.split('/').at(-1)!));
    const trees = [...new Set(program.workspace.modules.map(({ tree, directory }) => tree ?? directory))];
    for (const tree of trees) {
      if (!trees.some((other) => other !== tree && isWithin(other, tree))) this.#skimFolder(tree);
    }
  }

  /** Returns the names that may be needed, or undefined if a file that could need any could not be read. */
  static of(program: Program, pkg: SourcePackage): ReadonlySet<string> | undefined {
    const needs = getOrCreate(OutsideNeeds.#byProgram, program, () => new OutsideNeeds(program));
    return needs.#isComplete ? (needs.#needed.get(pkg) ?? new Set()) : undefined;
  }

  #skimFolder(directory: string): void {
    const own = this.#byFolder.get(directory);
    for (const entry of this.#list(directory)) {
      const path = join(directory, entry.name);
      if (entry.isDirectory()) {
        if (!NOT_SOURCE.has(entry.name)) this.#skimFolder(path);
      } else if (!entry.isSymbolicLink() || !isDirectory(path)) {
        this.#skimFile(path, entry.name, own);
      }
    }
  }

  #skimFile(path: string, name: string, own: SourcePackage | undefined): void {
    // The go command ignores these, and editors leave broken links with such names.
    if (/^[._].*\.go$/.test(name)) return;
    if (name.endsWith('.go')) {
      this.#skimGo(this.#read(path), isTestFile(name), own);
    } else if (ASSEMBLY_FILE.test(name)) {
      const text = this.#read(path);
      this.#addLinked(text);
      if (own) this.#add(own, (text.match(ASSEMBLY_NAME) ?? []).flatMap(namesInCompound));
    } else if (BUILD_SCRIPT.test(name)) {
      this.#addLinkerSettings(this.#read(path));
    }
  }

  #skimGo(text: string, isTest: boolean, own: SourcePackage | undefined): void {
    for (const directive of text.match(DIRECTIVE) ?? []) {
      this.#addLinked(directive);
      if (own) this.#add(own, directive.match(EXPORTED_WORD) ?? []);
    }
    this.#addLinkerSettings(text);
    const examples = isTest ? [...text.matchAll(EXAMPLE)].flatMap(([, name]) => namesInCompound(name)) : [];
    if (own) this.#add(own, examples);

    const imported = this.#packages.filter(({ path }) => text.includes(`${path}"`) || text.includes(`${path}\``));
    if (imported.length === 0) return;
    const { imports, errors } = this.#program.parsing.parseText(text);
    const selected = errors ? undefined : wordsByQualifier(text);
    for (const pkg of imported) {
      const qualifiers = imports.filter(({ path }) => path === pkg.path).map(({ name }) => name ?? pkg.name);
      if (qualifiers.length > 0) this.#add(pkg, examples);
      // In a broken file, the imports and the ends of comments and strings may be misread.
      if (!selected) this.#add(pkg, text.match(EXPORTED_WORD) ?? []);
      else for (const qualifier of qualifiers) this.#add(pkg, selected.get(qualifier) ?? []);
    }
  }

  /** Adds the variables that `-ldflags -X path.Name=value` may set. The path is often built from other variables. */
  #addLinkerSettings(text: string): void {
    if (!text.includes('-X')) return;
    const names = [...text.matchAll(/\.(\p{Lu}[\p{L}\p{Nd}_]*)=/gu)].map(([, name]) => name);
    for (const pkg of this.#packages) this.#add(pkg, names);
  }

  #addLinked(text: string): void {
    for (const [, prefix, name] of text.matchAll(LINKED_NAME)) {
      for (const pkg of this.#byLinkName.get(prefix) ?? []) this.#add(pkg, [name]);
    }
  }

  #add(pkg: SourcePackage, names: Iterable<string>): void {
    const needed = getOrCreate(this.#needed, pkg, () => new Set());
    for (const name of names) needed.add(name);
  }

  #list(directory: string): Dirent[] {
    try {
      return readdirSync(directory, { withFileTypes: true });
    } catch {
      this.#isComplete = false;
      return [];
    }
  }

  #read(path: string): string {
    const read = readText(path);
    const text = 'text' in read ? read.text : read.salvaged;
    this.#isComplete &&= text !== undefined;
    return text ?? '';
  }
}

/** The names that `A_b_c` may start with: `A`, `A_b` and `A_b_c`. */
function namesInCompound(word: string): string[] {
  return word.split('_').map((_, index, parts) => parts.slice(0, index + 1).join('_'));
}
