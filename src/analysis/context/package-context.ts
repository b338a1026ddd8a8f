// One package's view of the program, and the only way from its model to other packages.
//
// Describers, facts and rules get a `PackageContext` and never the `Program`. They may follow any type that they are
// given to its declaration. Everything else about other packages (relations, comments, names) comes from a method here,
// which records the read. That record is what makes a rebuild correct, so the callers need not know about rebuilds.
// A new method must record what it reads, or go through `wholeProgram`.
import { readText } from '../../load/text.ts';
import { type Id, isExported, makeId } from '../../model/id.ts';
import { likelyPackageNames } from '../../model/package-name.ts';
import type { SymbolVisibility } from '../../model/symbol.ts';
import { baseName, namesInFile } from '../../program/declared-names.ts';
import { LostSource } from '../../program/lost-source.ts';
import type { GoPackage, PackageInfo, SourcePackage } from '../../program/package.ts';
import type { Program } from '../../program/program.ts';
import { unreadFilesOf } from '../../program/unread-files.ts';
import type { Limits } from '../../program/warnings.ts';
import { getOrCreate } from '../../support/collections.ts';
import type { Commented, SourceFile } from '../../syntax/tree.ts';
import type { CodeStyle } from '../../types/code.ts';
import type { FileScope } from '../../types/file-scope.ts';
import { keyInPackage, type Selection, membersOf } from '../../types/members.ts';
import type { GoObject, TypeObject } from '../../types/objects.ts';
import type { PackageScope } from '../../types/package-scope.ts';
import { typeOfObject } from '../../types/resolve.ts';
import { CandidateSet } from '../relations/candidates.ts';
import { type Evidence, evidenceOf } from '../relations/evidence.ts';
import { possiblyRelated } from '../relations/methods.ts';
import { type FoundProvider, providersOf } from '../relations/providers.ts';
import { type Pairs, type Relation, Relations } from '../relations/relations.ts';
import { type Uses, usesOfTypes } from '../relations/usage.ts';
import { VisibilityFilter } from '../visibility/filter.ts';
import type { Route } from '../visibility/reach.ts';
import { Recorder } from './dependencies.ts';
import { TestFiles } from './test-files.ts';

/** The package that is being described. */
export type OwnPackage = PackageInfo & Pick<SourcePackage, 'parsed' | 'files' | 'platforms' | 'textOf'>;

/** A field or method, or a function or type, which has no owner. */
export type MemberDeclaration = Pick<Selection, 'name' | 'file'> & { syntax: Commented; owner?: TypeObject };

export class PackageContext {
  readonly unexported: boolean;
  readonly limits: Limits;
  /** How resolved types are written on this package's page. */
  readonly codeStyle: CodeStyle;
  readonly #program: Program;
  readonly #pkg: SourcePackage;
  readonly #filter: VisibilityFilter;
  readonly #recorder: Recorder;
  readonly #relations: Relations;

  /** `relations` may be a narrow search, if it finds all that is related to the package's documented types. */
  constructor(program: Program, pkg: SourcePackage, recorder = new Recorder(), relations = Relations.of(program)) {
    this.#program = program;
    this.#pkg = pkg;
    this.#filter = VisibilityFilter.of(program);
    this.#recorder = recorder;
    this.#relations = relations;
    this.unexported = program.unexported;
    this.limits = program.limits;
    this.codeStyle = { from: pkg.path, linkable: (object) => this.isDocumented(object) };
  }

  // Reads of the package itself.

  get pkg(): OwnPackage {
    return this.#pkg;
  }

  scope(platform?: string): PackageScope {
    return this.#program.scope(this.#pkg, platform);
  }

  /** Returns the visibility of one of the package's names, or undefined if the name is not documented. */
  visibility(name: string): SymbolVisibility | undefined {
    return this.#filter.visibility(this.#pkg, name);
  }

  imports(other: PackageInfo): boolean {
    return this.#program.imports.has(this.#pkg, other);
  }

  /** Whether a documented package imports this one. The package's summary says so too, and a rebuild compares that. */
  isImportedBy({ path, documented }: PackageInfo): boolean {
    return documented && this.#program.imports.has(this.#program.known(path)!, this.#pkg);
  }

  // Reads that need no record. A change to one counts as a change of the type in question, or starts a full analysis.

  /** Returns the package of a declaration, or undefined for a predeclared type. */
  packageOf(declaration: { file: FileScope }): PackageInfo | undefined {
    return this.#program.packageOf(declaration);
  }

  /** Returns a package that has been read already, as the package of any resolved type has. */
  packageAt(path: string): PackageInfo | undefined {
    return this.#program.known(path);
  }

  /** Finds a package by its import path, and reads it if need be. */
  import(path: string): PackageInfo | undefined {
    return this.#program.import(path);
  }

  /** Returns the name in a package's `package` clause, or a guess from its path if it is missing. */
  packageName(path: string): string {
    return this.#program.import(path)?.name ?? likelyPackageNames(path)[0];
  }

  /** Returns the platforms on which a package outside the site declares `Name` or `Type.Member`, if linux lacks it. */
  platformsUnlessLinux(path: string, name: string): string[] | undefined {
    const pkg = this.#program.import(path);
    return pkg && !pkg.documented ? this.#program.platformsUnlessLinux(pkg, name) : undefined;
  }

  isStandard(path: string): boolean {
    return this.#program.index.has(path);
  }

  /** Returns the required module that should have provided a missing package. */
  missingModule(path: string): string | undefined {
    return this.#program.missing.get(path);
  }

  /** Whether a module is one of the site's own. */
  documentsModule(path: string): boolean {
    return this.#program.workspace.modules.some(({ module }) => module.path === path);
  }

  /** Returns the documented packages that have this name in their `package` clause. */
  documentedNamed(name: string): PackageInfo[] {
    return this.#program.documented.filter((pkg) => pkg.name === name);
  }

  /** Whether a package is documented, or imported by one that is. */
  isDocumentedOrImported(other: PackageInfo): boolean {
    return other.documented || this.#program.imports.importersOf(other).length > 0;
  }

  /** Whether a declaration is on some page, in this site or outside it. */
  isDocumented(object: GoObject): boolean {
    return this.#filter.isDocumented(object);
  }

  /** Returns how callers get a value of an unexported type, if they can. */
  routeTo(object: GoObject): Route | undefined {
    const home = this.#program.packageOf(object);
    return home && this.#filter.routeTo(home, object.name);
  }

  hasPublicAlias(type: TypeObject): boolean {
    return this.#program.aliases.isPublic(type);
  }

  isPlatformSpecific(type: TypeObject): boolean {
    return this.#program.platformSpecific.has(type);
  }

  /** Returns what returns and accepts each of the package's types. A rebuild compares these in the export data. */
  usesOfTypes(): Map<string, Uses> {
    return usesOfTypes(this.#program, this.#pkg);
  }

  // Recorded reads.

  /** Returns the program, for a question that no other method answers. The model is then remade on every rebuild. */
  wholeProgram(): Program {
    this.#recorder.addWholeProgram();
    return this.#program;
  }

  /**
   * Returns what syntax errors cost in the documented packages. An empty list needs no record, because a file that
   * breaks or is mended starts a full analysis.
   */
  lostSource(): LostSource[] {
    const broken = getOrCreate(brokenPackages, this.#program, () =>
      this.#program.documented.filter(({ header }) => header.brokenFiles.length > 0),
    );
    if (broken.length > 0) this.#recorder.addWholeProgram();
    return broken.map((pkg) => LostSource.of(pkg));
  }

  /** Opens the package's test files, to resolve their examples. */
  testFiles(): TestFiles {
    return new TestFiles(this.#program, this.#pkg, this.#recorder);
  }

  /** Finds the interfaces that a type implements, or nearly implements. */
  interfacesOf(type: TypeObject): Pairs {
    const pairs = this.#searchFor(type).ofType(type);
    const ids = [...pairs.relations, ...pairs.misses].map(({ target }) => target.id);
    this.#recorder.add('interfaces', ids);
    return pairs;
  }

  /** Finds the types that implement an interface, or nearly do. */
  implementersOf(target: TypeObject): Pairs {
    const pairs = this.#searchFor(target).ofTarget(target);
    const ids = [...pairs.relations, ...pairs.misses].map(({ type }) => type.id);
    this.#recorder.add('implementers', ids);
    return pairs;
  }

  /** Finds the documented packages' types that implement an interface of any package. */
  implementersOfAny(target: TypeObject): Relation[] {
    const isInSite = ({ type }: Relation): boolean => this.packageOf(type)?.documented ?? false;
    if (this.#isTracked(target)) return this.implementersOf(target).relations.filter(isInSite);
    const relations = this.#searchForImplementers(target).ofTarget(target).relations.filter(isInSite);
    this.#recorder.add('searched', [target.id]);
    this.#recorder.add('names', [target.id, ...relations.map(({ type }) => type.id)]);
    return relations;
  }

  /** Returns what ranks a type in a list of relations. */
  evidenceOf(type: Id): Evidence {
    const evidence = evidenceOf(this.#program, type);
    this.#recorder.addEvidence(type, evidence);
    return evidence;
  }

  /** Finds the providers with a key, among the packages that can name the types of the package `path`. */
  providersOf(path: string, key: string): FoundProvider[] {
    const found = providersOf(this.#program, path, key);
    this.#recorder.addProviders(path, key, found);
    return found;
  }

  /**
   * Computes plain data from an interface and its implementers, or reuses the result for `key`.
   * This is optional, and saves parsing the implementers. `compute` must not read the package's other symbols.
   */
  memoize<T>(target: TypeObject, key: string, compute: () => T): T {
    return this.#recorder.memoize(target.id, key, compute);
  }

  /** Looks up an unqualified name as a file sees it: in its package, then in its dot imports. */
  lookUp(file: FileScope, name: string): GoObject | undefined {
    for (const { path } of file.dotImports()) this.#recorder.add('names', [makeId(path, name)]);
    return file.lookup(name);
  }

  /** Looks up a type in any package's scope. */
  typeIn(scope: PackageScope, name: string): TypeObject | undefined {
    this.#recorder.add('names', [makeId(scope.path, name)]);
    return scope.type(name);
  }

  /** Whether a package has `Name` or `Type.Member`, promoted or not. Undefined if the package cannot be read in full. */
  declares(path: string, name: string): boolean | undefined {
    this.#recorder.add('names', [makeId(path, name.split('.')[0])]);
    const pkg = this.#program.import(path);
    return pkg && packageDeclares(this.#program, pkg, name);
  }

  /** Whether a file that this run leaves out, for its platform or tags, may declare a name. */
  declaredElsewhere(path: string, name: string): boolean {
    const pkg = this.#program.import(path);
    if (!pkg) return false;
    if (!pkg.folder) return namesOnAnyPlatform(this.#program, pkg).has(name);
    const isMentioned = unreadFilesOf(pkg.folder).mention(name);
    this.#recorder.addUnreadFiles(path, name, isMentioned);
    return isMentioned;
  }

  /** Whether a link to a name has a target: the name is documented in this site, or exported outside it. */
  linkable(path: string, name: string): boolean {
    const pkg = this.#program.known(path);
    const [topLevel, member] = name.split('.');
    if (!pkg?.documented) return path === 'builtin' || (isExported(topLevel) && isExported(member ?? topLevel));
    if (!this.declares(path, name) || !this.#filter.visibility(pkg, topLevel)) return false;
    return member === undefined || isExported(member) || this.unexported;
  }

  /** Returns the doc comment of a declaration in any package, or else its line comment. */
  docOf(member: MemberDeclaration): string | undefined {
    this.#recorder.add('docs', [member.owner?.id ?? makeId(member.file.package.path, '')]);
    const home = this.#program.packageOf(member);
    const comments = home && !home.folder ? inStandardSource(this.#program, member) : member.syntax;
    return comments?.doc ?? comments?.comment;
  }

  /** A rebuild follows the relations of the package's documented types only. Any others depend on the whole program. */
  #searchFor(type: TypeObject): Relations {
    return this.#isTracked(type) ? this.#relations : Relations.of(this.wholeProgram());
  }

  #isTracked(type: TypeObject): boolean {
    return type.file.package.source === this.#pkg && this.isDocumented(type);
  }

  /** A rebuild searches only the packages whose method names allow it, so that the others need not be parsed. */
  #searchForImplementers(target: TypeObject): Relations {
    const whole = Relations.of(this.#program);
    if (this.#relations === whole || this.isPlatformSpecific(target)) return whole;
    const paths = possiblyRelated(this.#program, [target]).map(({ path }) => path);
    return new Relations(this.#program, new CandidateSet(paths, []), new CandidateSet([], [target.id]));
  }
}

const brokenPackages = new WeakMap<Program, SourcePackage[]>();
const indexedNames = new WeakMap<GoPackage, Set<string>>();

function namesOnAnyPlatform({ index }: Program, pkg: GoPackage): Set<string> {
  return getOrCreate(indexedNames, pkg, () => {
    const { files, rare } = index.package(pkg.path);
    const all = rare.length > 0 ? [...files, ...index.rareFiles(pkg.path)] : files;
    return new Set(all.flatMap(({ syntax }) => namesInFile(syntax)));
  });
}

/** Whether a package declares a name. Undefined if the name may be in something that could not be read. */
function packageDeclares(program: Program, pkg: GoPackage, name: string): boolean | undefined {
  const [topLevel, member] = name.split('.');
  let known = pkg.files.every(({ syntax }) => !syntax.errors);
  for (const platform of program.distinctPlatforms(pkg)) {
    const object = program.scope(pkg, platform).objects.get(topLevel);
    if (object && member === undefined) return true;
    if (object?.kind !== 'type') continue;
    const members = program.limits.attempt(object, () => membersOf(typeOfObject(object)));
    if (members?.found.has(keyInPackage(pkg.path, member))) return true;
    known &&= members?.incomplete === false;
  }
  return known ? false : undefined;
}

/** Finds a member's comments in the installed Go's source, since the standard library's index has none. */
function inStandardSource(program: Program, { name, file, owner }: MemberDeclaration): Commented | undefined {
  const root = program.workspace.standardSource;
  if (!root || !owner) return undefined;
  const path = `${root}/${file.package.path}/${file.source.name}`;
  const comments = getOrCreate(standardComments, path, () => {
    const read = readText(path);
    return 'text' in read ? memberComments(program.parsing.parseText(read.text)) : new Map();
  });
  return comments.get(`${owner.name}.${name}`);
}

const standardComments = new Map<string, Map<string, Commented>>();

function memberComments({ declarations }: SourceFile): Map<string, Commented> {
  const comments = new Map<string, Commented>();
  for (const declaration of declarations) {
    if (declaration.kind === 'func' && declaration.receiver) {
      comments.set(`${baseName(declaration.receiver.type)}.${declaration.name}`, declaration);
    }
    for (const { name: owner, type } of declaration.kind === 'type' ? declaration.specs : []) {
      for (const field of 'fields' in type ? type.fields : []) {
        for (const { name } of field.names ?? []) comments.set(`${owner}.${name}`, field);
      }
    }
  }
  return comments;
}
