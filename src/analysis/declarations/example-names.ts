// Resolves the names in a test file's examples, and in the declarations that they need. No other body is parsed.
import { type Id, makeId, splitId } from '../../model/id.ts';
import type { Example } from '../../model/model.ts';
import { likelyPackageNames } from '../../model/package-name.ts';
import { isTestFile } from '../../program/test-packages.ts';
import { getOrCreate } from '../../support/collections.ts';
import type { FilePart } from '../../syntax/body/parts.ts';
import { eachLexeme, wordsByQualifier } from '../../syntax/lexer/lexemes.ts';
import type { Import, SourceExample } from '../../syntax/tree.ts';
import { type Referent, type Visitor, idOf, walkUses } from '../../types/body/walker.ts';
import { LimitError } from '../../types/limits.ts';
import { isPredeclared } from '../../types/predeclared.ts';
import type { Type } from '../../types/type.ts';
import { isInterface, unalias, withoutPointer } from '../../types/underlying.ts';
import type { PackageContext } from '../context/package-context.ts';
import type { TestFile, TestFiles } from '../context/test-files.ts';

/** What one function or spec refers to. */
export interface PartNames {
  /** The documented names, by their offset in the file. */
  links: Map<number, Id>;
  /** The names that it takes from its file's other declarations. */
  own: Set<string>;
  imports: Set<Import>;
  /** Whether the file's declarations and imports supply all that it names. */
  isSelfContained: boolean;
}

export class ExampleNames {
  readonly file: TestFile;
  readonly #context: PackageContext;
  readonly #tests: TestFiles;
  readonly #parts = new Map<FilePart, PartNames>();
  readonly #imports = new Map<string, Import | undefined>();
  readonly #declared = new Map<Id, boolean | undefined>();
  readonly #linkable = new Map<Id, boolean>();

  constructor(context: PackageContext, tests: TestFiles, file: TestFile) {
    this.#context = context;
    this.#tests = tests;
    this.file = file;
  }

  in(part: FilePart): PartNames {
    return getOrCreate(this.#parts, part, () => this.#resolve(part));
  }

  /** Returns the links in an example's code, given the parts that the code shows. */
  linksIn({ code, start }: SourceExample, parts: FilePart[]): NonNullable<Example['links']> {
    const targets = new Map(parts.flatMap((part) => [...this.in(part).links]));
    if (targets.size === 0) return [];
    // The code lacks only the source's indents and its output comment, so the two have the same words.
    const inSource: (Id | undefined)[] = [];
    eachLexeme(this.file.text, start, parts.at(-1)!.end, (lexeme, offset) => {
      if (lexeme === 'word') inSource.push(targets.get(offset));
    });
    const links: NonNullable<Example['links']> = [];
    let index = 0;
    eachLexeme(code, 0, code.length, (lexeme, from, to) => {
      const id = lexeme === 'word' && inSource[index++];
      if (id) links.push([from, to, id]);
    });
    return links;
  }

  #resolve(part: FilePart): PartNames {
    const names: PartNames = { links: new Map(), own: new Set(), imports: new Set(), isSelfContained: true };
    const declaration = part.read();
    if (!declaration || (declaration.kind === 'func' && !declaration.body)) return { ...names, isSelfContained: false };

    const members: [offset: number, member: Referent][] = [];
    let mayBeHidden = false;
    const visitor: Visitor = {
      use: (referent, offset, operand) => {
        if (referent.owner) members.push([offset, referent]);
        else this.#linkTo(referent, offset, names);
        mayBeHidden ||= operand !== undefined && this.#mayBeHidden(referent, operand);
      },
      freeName: (name, mayBeField) => this.#freeName(name, mayBeField, names),
      qualifiedName: (qualifier, name, offset) => this.#qualifiedName(qualifier, name, offset, names),
    };
    try {
      walkUses(declaration, this.file.scope, visitor);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      names.isSelfContained = false;
    }
    // A hidden member gives the wrong type to whatever is selected from it.
    if (!mayBeHidden) for (const [offset, member] of members) this.#linkTo(member, offset, names);
    return names;
  }

  /** Whether another test file gives one of the package's types a method that hides this promoted member. */
  #mayBeHidden({ name, via = [] }: Referent, operand: Type): boolean {
    if (via.length === 0) return false;
    const base = unalias(withoutPointer(operand));
    const { path } = this.#context.pkg;
    const object = base.kind === 'named' ? base.object : undefined;
    if (isInterface(base) || (object && ![path, `${path}_test`].includes(object.file.package.path))) return false;
    const types = object ? [object.name, ...via] : via;
    return types.some((type) => this.#tests.othersDeclare(this.file.scope.source.name, `${type}.${name}`));
  }

  #freeName(name: string, mayBeField: boolean, names: PartNames): void {
    const { scope } = this.file;
    const object = scope.lookup(name);
    if (object?.file === scope) return void names.own.add(name);
    if (mayBeField || name === '_' || (!object && isPredeclared(name))) return;
    const isItsImport = (spec: Import): boolean =>
      spec.name === '.' && this.#tests.import(spec.path)?.path === object?.file.package.path;
    const spec = object && scope.source.syntax.imports.find(isItsImport);
    if (spec) names.imports.add(spec);
    else names.isSelfContained = false;
  }

  #qualifiedName(qualifier: string, name: string, offset: number, names: PartNames): void {
    const spec = getOrCreate(this.#imports, qualifier, () => this.#importNamed(qualifier));
    if (!spec) return this.#freeName(qualifier, false, names);
    names.imports.add(spec);
    const pkg = this.#tests.import(spec.path);
    const id = makeId(pkg?.path ?? spec.path, name);
    const isDeclared = getOrCreate(this.#declared, id, () =>
      pkg && !pkg.isForTestsOnly ? this.#context.declares(pkg.path, name) : undefined,
    );
    // A package also lacks the names that its own test files export. A name in a package that was not parsed is
    // not checked: should it be absent, the link still leads to the right package.
    if (isDeclared === false) names.isSelfContained = false;
    else this.#link(id, offset, names);
  }

  /** Finds the import that a file's qualifier means. Unlike `FileScope`, it does not parse the package for that. */
  #importNamed(qualifier: string): Import | undefined {
    return this.#knownImport(qualifier) ?? this.#guessedImport(qualifier);
  }

  #knownImport(qualifier: string): Import | undefined {
    const { imports } = this.file.scope.source.syntax;
    const plain = imports.filter(({ name }) => name === undefined);
    const likely = plain.filter(({ path }) => likelyPackageNames(path).includes(qualifier));
    const hasThatName = ({ path }: Import): boolean => this.#tests.import(path)?.name === qualifier;
    return imports.find(({ name }) => name === qualifier) ?? likely.find(hasThatName) ?? plain.find(hasThatName);
  }

  /** Guesses a missing package's name from its path, if nothing else can be what the qualifier means. */
  #guessedImport(qualifier: string): Import | undefined {
    const { name: fileName, syntax } = this.file.scope.source;
    const missing = syntax.imports.filter(({ name, path }) => !name && path !== 'C' && !this.#tests.import(path));
    const guess = missing.find(({ path }) => likelyPackageNames(path).includes(qualifier));
    if (!guess || this.#tests.othersDeclare(fileName, qualifier)) return undefined;
    // Go refuses an unused import. So one that the file uses under no likely name has some other, perhaps this one.
    const used = wordsByQualifier(this.file.text);
    const isUsedAsExpected = ({ path }: Import): boolean => {
      const names = likelyPackageNames(path);
      return !names.includes(qualifier) && names.some((name) => used.has(name) && !this.#knownImport(name));
    };
    return missing.every((spec) => spec === guess || isUsedAsExpected(spec)) ? guess : undefined;
  }

  #linkTo(referent: Referent, offset: number, names: PartNames): void {
    const { source, package: home } = referent.file;
    if (home.path !== 'builtin' && !isTestFile(source.name)) this.#link(idOf(referent), offset, names);
  }

  #link(id: Id, offset: number, { links }: PartNames): void {
    const isLinkable = getOrCreate(this.#linkable, id, () => {
      const { path, name } = splitId(id);
      return this.#context.linkable(path, name);
    });
    if (isLinkable) links.set(offset, id.replace(/^vendor\//, '') as Id);
  }
}
