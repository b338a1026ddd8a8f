// Finds where each documented name is declared: once, or once for each of several sets of platforms.
import type { Position, SymbolKind } from '../../model/symbol.ts';
import { baseName, literalOf } from '../../program/declared-names.ts';
import type { ParsedFile, ParsedPackage } from '../../program/parsing.ts';
import { getOrCreate } from '../../support/collections.ts';
import type {
  Commented,
  Field,
  FuncDeclaration,
  Located,
  Name,
  TypeDeclaration,
  TypeSpec,
  ValueDeclaration,
  ValueSpec,
} from '../../syntax/tree.ts';
import type { Resolver } from '../context/resolver.ts';

export type Syntax =
  | { form: 'func'; node: FuncDeclaration; group?: undefined }
  | { form: 'type'; node: TypeSpec; group: TypeDeclaration }
  | { form: 'member'; node: Field; group?: undefined; owner: TypeSpec }
  | { form: 'value'; node: ValueSpec; group: ValueDeclaration };

export interface Occurrence {
  /** The symbol's name. */
  name: string;
  kind: SymbolKind;
  syntax: Syntax;
  file: ParsedFile;
  at: Located;
  /** Those of the file's platforms on which no earlier occurrence declares the name. */
  platforms: string[];
  /** The occurrence for further platforms. */
  next: Occurrence | undefined;
}

export function positionOf(file: ParsedFile, { line, column }: Located): Position {
  return { file: file.name, line, column };
}

/** An occurrence and those after it. */
export function withLater(first: Occurrence): Occurrence[] {
  const all = [first];
  for (let next = first.next; next; next = next.next) all.push(next);
  return all;
}

/** Returns a declaration's doc: the comment above it, else the one after it on its line, else its group's. */
export function docOf(node: Commented, group?: TypeDeclaration | ValueDeclaration): string | undefined {
  if (!group) return node.doc || node.comment;
  return group.parenthesized ? node.doc || node.comment || group.doc : node.doc || group.doc || node.comment;
}

export class Occurrences {
  /** The first occurrence of each package-level name, in source order. */
  readonly topLevel = new Map<string, Occurrence>();
  /** The first occurrence of each member, by its type's name and then its own. */
  readonly members = new Map<string, Map<string, Occurrence>>();
  /** The occurrences in each const and var declaration that has any, in source order. */
  readonly values = new Map<ValueDeclaration, Occurrence[]>();
  readonly #resolver: Resolver;

  constructor(resolver: Resolver) {
    this.#resolver = resolver;
    for (const file of byFirstPlatform(resolver.parsed)) {
      for (const declaration of file.syntax.declarations) {
        if (declaration.kind === 'func') this.#addFunc(file, declaration);
        else if (declaration.kind === 'type') this.#addTypes(file, declaration);
        else this.#addValues(file, declaration);
      }
    }
  }

  isType(name: string): boolean {
    return this.topLevel.get(name)?.kind === 'type';
  }

  #addFunc(file: ParsedFile, node: FuncDeclaration): void {
    const syntax: Syntax = { form: 'func', node };
    if (!node.receiver) {
      // Nothing can refer to `init`, and a package may have many.
      if (node.name !== 'init') this.#addTopLevel(node, 'func', syntax, file);
    } else if (this.#resolver.documentsMember(node.name)) {
      const owner = this.#resolver.namesIn(file).receiver(node);
      if (owner && this.#resolver.context.visibility(owner))
        this.#addMember(owner, node.name, 'method', syntax, file, node);
    }
  }

  #addTypes(file: ParsedFile, group: TypeDeclaration): void {
    for (const spec of group.specs) {
      const literal = this.#addTopLevel(spec, 'type', { form: 'type', node: spec, group }, file) && literalOf(spec);
      if (!literal) continue;
      for (const field of literal.fields) this.#addField(file, spec, field, literal.kind === 'struct');
    }
  }

  #addField(file: ParsedFile, owner: TypeSpec, node: Field, inStruct: boolean): void {
    const embedded = inStruct && !node.names ? baseName(node.type) : undefined;
    const names = embedded ? [{ name: embedded, line: node.line, column: node.column }] : (node.names ?? []);
    for (const name of names) {
      if (!this.#resolver.documentsMember(name.name)) continue;
      const kind = inStruct ? 'field' : 'method';
      this.#addMember(owner.name, name.name, kind, { form: 'member', node, owner }, file, name);
    }
  }

  #addValues(file: ParsedFile, group: ValueDeclaration): void {
    const found: Occurrence[] = [];
    for (const node of group.specs) {
      for (const name of node.names) {
        const occurrence = this.#addTopLevel(name, group.kind, { form: 'value', node, group }, file);
        if (occurrence) found.push(occurrence);
      }
    }
    if (found.length > 0) this.values.set(group, found);
  }

  #addTopLevel(at: Name, kind: SymbolKind, syntax: Syntax, file: ParsedFile): Occurrence | undefined {
    const { name } = at;
    if (name === '_' || !this.#resolver.context.visibility(name)) return undefined;
    return add(this.topLevel, name, { name, kind, syntax, file, at, platforms: file.platforms, next: undefined });
  }

  #addMember(owner: string, member: string, kind: SymbolKind, syntax: Syntax, file: ParsedFile, at: Located): void {
    const members = getOrCreate(this.members, owner, () => new Map());
    const name = `${owner}.${member}`;
    add(members, member, { name, kind, syntax, file, at, platforms: file.platforms, next: undefined });
  }
}

/** Adds an occurrence. Returns undefined if the name is already declared on all of the file's platforms. */
function add(firsts: Map<string, Occurrence>, key: string, occurrence: Occurrence): Occurrence | undefined {
  const first = firsts.get(key);
  if (!first) {
    firsts.set(key, occurrence);
    return occurrence;
  }
  const earlier = withLater(first);
  const covered = earlier.flatMap(({ platforms }) => platforms);
  occurrence.platforms = occurrence.platforms.filter((platform) => !covered.includes(platform));
  if (occurrence.platforms.length === 0) return undefined;
  earlier[earlier.length - 1].next = occurrence;
  return occurrence;
}

/** The files of the first platform, then those that the second adds, and so on; by name within each. */
function byFirstPlatform({ files, platforms }: ParsedPackage): ParsedFile[] {
  const rank = (file: ParsedFile): number => platforms.indexOf(file.platforms[0]);
  return files.toSorted((a, b) => rank(a) - rank(b));
}
