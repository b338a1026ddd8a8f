// Gathers the evidence by which lists of relations are ranked: how much a type is used, and what its authors say of it.
// All of it comes from export data or from the standard library's index, so a rebuild can check it without parsing.
import { deprecation } from '../../comment/parse.ts';
import { type Id, makeId, splitId } from '../../model/id.ts';
import { type Claims, type GoPackage, STANDARD_MODULE } from '../../program/package.ts';
import type { Program } from '../../program/program.ts';
import { getOrCreate } from '../../support/collections.ts';
import type { Declaration, Expr, SourceFile, ValueSpec } from '../../syntax/tree.ts';
import { usesOfTypes } from './usage.ts';

/** The counts are levels, which grow with the logarithm. Most edits therefore change no evidence, and no other model. */
export interface Evidence extends Claims {
  /** The functions that take or return the type. */
  uses: number;
  /** The packages that import its package. */
  importers: number;
}

const NO_EVIDENCE: Evidence = { uses: 0, importers: 0 };

export function levelOf(count: number): number {
  return Math.round(2 * Math.log2(1 + count));
}

const tables = new WeakMap<GoPackage, (name: string) => Evidence>();

export function evidenceOf(program: Program, id: Id): Evidence {
  const { path, name } = splitId(id);
  const pkg = program.known(path) ?? program.import(path);
  if (!pkg || pkg.module === STANDARD_MODULE) return program.index.catalog().evidence?.[id] ?? NO_EVIDENCE;
  return getOrCreate(tables, pkg, () => {
    const [claims, uses] = [new Map(claimsIn(pkg)), countUses(program, pkg)];
    const importers = levelOf(program.imports.importersOf(pkg).length);
    return (type) => ({ uses: levelOf(uses.get(type) ?? 0), importers, ...claims.get(type) });
  })(name);
}

/** Counts the documented functions and methods that take or return each of a package's types. */
export function countUses(program: Program, pkg: GoPackage): Map<string, number> {
  const counts = new Map<string, number>();
  for (const [type, { acceptedBy, returnedBy }] of usesOfTypes(program, pkg)) {
    counts.set(type, new Set([...acceptedBy, ...returnedBy]).size);
  }
  return counts;
}

/** Reads what a package says of its types. It goes by syntax alone, so that no other package is read for a comment. */
export function claimsIn(pkg: GoPackage): [string, Claims][] {
  return (pkg.exportData.claims ??= new ClaimReader(pkg).read());
}

/** Further into a doc, other types are named in passing. */
const OPENING_OF_DOC = 600;
/** A method's doc counts only where it speaks of interfaces, as in "String implements fmt.Stringer". */
const SPEAKS_OF_INTERFACES = /implement|satisf|interface/;
const NAME = /\b(?:([a-z]\w*)\.)?([A-Z]\w*)/g;

class ClaimReader {
  readonly #path: string;
  readonly #files: SourceFile[];
  readonly #types = new Set<string>();
  readonly #claims = new Map<string, Claims>();

  constructor({ path, files }: GoPackage) {
    this.#path = path;
    this.#files = files.map(({ syntax }) => syntax);
    for (const declaration of this.#files.flatMap(({ declarations }) => declarations)) {
      if (declaration.kind === 'type') for (const { name } of declaration.specs) this.#types.add(name);
    }
  }

  read(): [string, Claims][] {
    for (const file of this.#files)
      for (const declaration of file.declarations) this.#readDeclaration(file, declaration);
    return [...this.#claims];
  }

  #readDeclaration(file: SourceFile, declaration: Declaration): void {
    if (declaration.kind === 'var') {
      for (const spec of declaration.specs) this.#readAssertions(file, spec);
    } else if (declaration.kind === 'type') {
      for (const { name, doc = declaration.doc } of declaration.specs) if (doc) this.#readTypeDoc(file, name, doc);
    } else if (declaration.kind === 'func' && declaration.receiver && declaration.doc) {
      const [receiver, opening] = [typeNamedBy(declaration.receiver.type), declaration.doc.slice(0, OPENING_OF_DOC)];
      if (receiver && SPEAKS_OF_INTERFACES.test(opening)) this.#readMentions(file, receiver.name, opening);
    }
  }

  #readTypeDoc(file: SourceFile, type: string, doc: string): void {
    this.#readMentions(file, type, doc.slice(0, OPENING_OF_DOC));
    if (deprecation(doc) !== undefined) getOrCreate(this.#claims, type, () => ({})).deprecated = true;
  }

  #readMentions(file: SourceFile, type: string, text: string): void {
    for (const [, qualifier, name] of text.matchAll(NAME)) {
      const isType = qualifier !== undefined || (name !== type && this.#types.has(name));
      if (isType) this.#add(type, 'mentioned', this.#idOf(file, { qualifier, name }));
    }
  }

  /** Reads `var _ I = (*T)(nil)`. The claim goes to whichever of the two the package declares. */
  #readAssertions(file: SourceFile, { names, type, values = [] }: ValueSpec): void {
    const target = type && typeNamedBy(type);
    values.forEach((value, index) => {
      const implementer = names[index]?.name === '_' && typeNamedBy(value);
      if (!target || !implementer) return;
      if (!implementer.qualifier) this.#add(implementer.name, 'asserted', this.#idOf(file, target));
      else if (!target.qualifier) this.#add(target.name, 'asserted', this.#idOf(file, implementer));
    });
  }

  /** A qualifier stays as it is written, unless the file gives that name to an import. */
  #idOf({ imports }: SourceFile, { qualifier, name }: TypeName): Id {
    return makeId(qualifier ? (imports.find((it) => it.name === qualifier)?.path ?? qualifier) : this.#path, name);
  }

  #add(type: string, kind: 'asserted' | 'mentioned', other: Id): void {
    if (!this.#types.has(type)) return;
    const ids = (getOrCreate(this.#claims, type, () => ({}))[kind] ??= []);
    if (!ids.includes(other)) ids.push(other);
  }
}

interface TypeName {
  qualifier?: string;
  name: string;
}

/** Finds the `T` of a type such as `*p.T[A]`, or of a value such as `(*T)(nil)`, `&T{}`, `new(T)` or `T(0)`. */
function typeNamedBy(expr: Expr): TypeName | undefined {
  switch (expr.kind) {
    case 'name':
      return { name: expr.name };
    case 'selector':
      return expr.operand.kind === 'name' ? { qualifier: expr.operand.name, name: expr.name } : undefined;
    case 'paren':
    case 'unary':
    case 'index':
      return typeNamedBy(expr.operand);
    case 'composite':
      return expr.type && typeNamedBy(expr.type);
    case 'call': {
      const isNew = expr.callee.kind === 'name' && expr.callee.name === 'new' && expr.arguments.length === 1;
      return typeNamedBy(isNew ? expr.arguments[0] : expr.callee);
    }
    default:
      return undefined;
  }
}
