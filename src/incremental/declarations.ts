// What each package-level name means to other packages, and which names it is spelled with.
import { baseName } from '../analysis/declarations/print/members.ts';
import type { ParsedFile, ParsedPackage } from '../analysis/subject.ts';
import { getOrCreate } from '../support/collections.ts';
import type { Declaration, Expr, Import } from '../syntax/tree.ts';
import { hashOfData } from './recall.ts';

/** A declaration, or a spec of one. A method belongs to its type, and a constant to all of its group. */
interface Piece {
  names: string[];
  file: ParsedFile;
  syntax: object;
}

const POSITIONS = ['line', 'column', 'spaced', 'multiline'];
const COMMENTS = ['doc', 'comment'];

/** The names that differ between two states of a package: in meaning, or in their comments alone. */
export function compareDeclarations(
  before: ParsedPackage,
  after: ParsedPackage,
  nameOfImport: (path: string) => string | undefined,
): { changed: string[]; reworded: string[] } {
  const [was, is] = [before, after].map(piecesByName);
  // Files that were not edited share their trees.
  const touched = [...new Set([...was.keys(), ...is.keys()])].filter((name) => !areShared(was.get(name), is.get(name)));
  const differing = (ignored: string[], importsOf: (piece: Piece) => Import[]): string[] => {
    const hashOf = hasher(new Set(ignored), importsOf);
    return touched.filter((name) => was.get(name)?.map(hashOf).join() !== is.get(name)?.map(hashOf).join());
  };
  // An import that cannot be found may go by any name.
  const importsInUse = ({ file, syntax }: Piece): Import[] => {
    const names = namesIn(syntax).add('.');
    return file.syntax.imports.filter(({ name, path }) => names.has(name ?? nameOfImport(path) ?? '.'));
  };
  return {
    changed: differing([...POSITIONS, ...COMMENTS], importsInUse),
    reworded: differing(POSITIONS, ({ file }) => file.syntax.imports),
  };
}

function piecesByName(parsed: ParsedPackage): Map<string, Piece[]> {
  const byName = new Map<string, Piece[]>();
  for (const piece of piecesOf(parsed)) for (const name of piece.names) getOrCreate(byName, name, () => []).push(piece);
  return byName;
}

function areShared(was: Piece[] = [], is: Piece[] = []): boolean {
  return was.length === is.length && was.every(({ syntax }, index) => syntax === is[index].syntax);
}

function hasher(ignored: Set<string>, importsOf: (piece: Piece) => Import[]): (piece: Piece) => string {
  const hashes = new Map<Piece, string>();
  function kept(this: { receiver?: unknown }, key: string, value: unknown): unknown {
    // Whether a body is empty matters only for a method.
    return ignored.has(key) || (key === 'empty' && !this.receiver) ? undefined : value;
  }
  const textOf = (piece: Piece): string => JSON.stringify([piece.file.platforms, importsOf(piece), piece.syntax], kept);
  return (piece) => getOrCreate(hashes, piece, () => hashOfData(textOf(piece)));
}

/** The package's own names, by each name that their declarations mention. */
export class Mentions {
  readonly #byName = new Map<string, Piece[]>();

  constructor(parsed: ParsedPackage) {
    for (const piece of piecesOf(parsed)) {
      for (const name of namesIn(piece.syntax)) getOrCreate(this.#byName, name, () => []).push(piece);
    }
  }

  /** Those that may mean a name of the package itself, or else of the package `from`. */
  of(name: string, from?: string): string[] {
    const pieces = this.#byName.get(name) ?? [];
    // The standard library imports its vendored packages without that prefix.
    const mayMean = ({ file }: Piece): boolean =>
      from === undefined || file.syntax.imports.some(({ path }) => path === from || `vendor/${path}` === from);
    return pieces.filter(mayMean).flatMap(({ names }) => names);
  }
}

function namesIn(syntax: object): Set<string> {
  const names = new Set<string>();
  const pending = [syntax];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const expr = node as Expr;
    if (expr.kind === 'name' || expr.kind === 'selector') names.add(expr.name);
    for (const part of Object.values(node)) if (typeof part === 'object' && part) pending.push(part);
  }
  return names;
}

function piecesOf({ files }: ParsedPackage): Piece[] {
  const aliases = new Map<string, string[]>();
  for (const declaration of files.flatMap(({ syntax }) => syntax.declarations)) {
    for (const { name, alias, type } of declaration.kind === 'type' ? declaration.specs : []) {
      const target = alias && baseName(type);
      if (target) getOrCreate(aliases, name, () => []).push(target);
    }
  }
  return files.flatMap((file) => file.syntax.declarations.flatMap((it) => piecesIn(file, it, aliases)));
}

function piecesIn(file: ParsedFile, declaration: Declaration, aliases: Map<string, string[]>): Piece[] {
  switch (declaration.kind) {
    case 'func': {
      const owners = new Set([declaration.receiver ? (baseName(declaration.receiver.type) ?? '_') : declaration.name]);
      if (declaration.receiver)
        for (const owner of owners) for (const target of aliases.get(owner) ?? []) owners.add(target);
      return [{ names: [...owners], file, syntax: declaration }];
    }
    case 'type':
      return declaration.specs.map((syntax) => ({ names: [syntax.name], file, syntax }));
    case 'var':
      return declaration.specs.map((syntax) => ({ names: syntax.names.map(({ name }) => name), file, syntax }));
    case 'const':
      return [
        { names: declaration.specs.flatMap(({ names }) => names.map(({ name }) => name)), file, syntax: declaration },
      ];
  }
}
