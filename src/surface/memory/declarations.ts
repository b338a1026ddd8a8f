// What each package-level name means to other packages, and which names it is spelled with.
import { createHash } from 'node:crypto';
import { ensure } from '../../model/collections.ts';
import type { Declaration, Expr } from '../../syntax/tree.ts';
import { baseName } from '../print/members.ts';
import type { ParsedFile, ParsedPackage } from '../subject.ts';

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
): { changed: string[]; reworded: string[] } {
  const pieces = [before, after].map(piecesOf);
  const differing = (ignored: string[]): string[] => {
    const [was, is] = pieces.map((list) => hashesByName(list, new Set(ignored)));
    return [...new Set([...was.keys(), ...is.keys()])].filter((name) => was.get(name) !== is.get(name));
  };
  return { changed: differing([...POSITIONS, ...COMMENTS]), reworded: differing(POSITIONS) };
}

function hashesByName(pieces: Piece[], ignored: Set<string>): Map<string, string> {
  const hashes = new Map<string, string>();
  const fileTexts = new Map<ParsedFile, string>();
  const spell = (value: unknown): string => JSON.stringify(value, (key, part) => (ignored.has(key) ? undefined : part));
  for (const { names, file, syntax } of pieces) {
    const context = ensure(fileTexts, file, () => spell([file.platforms, file.syntax.imports]));
    const hash = createHash('sha256')
      .update(context + spell(syntax))
      .digest('base64url');
    for (const name of names) hashes.set(name, (hashes.get(name) ?? '') + hash);
  }
  return hashes;
}

/** The package's own names, by each name that their declarations mention. */
export class Mentions {
  readonly #byName = new Map<string, Piece[]>();

  constructor(parsed: ParsedPackage) {
    for (const piece of piecesOf(parsed)) {
      for (const name of namesIn(piece.syntax)) ensure(this.#byName, name, () => []).push(piece);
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
      if (target) ensure(aliases, name, () => []).push(target);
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
      // Whether a body is empty matters only for a method.
      return [
        { names: [...owners], file, syntax: declaration.receiver ? declaration : { ...declaration, empty: undefined } },
      ];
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
