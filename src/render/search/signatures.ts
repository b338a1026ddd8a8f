// Builds the signature index, and splits function types for it and for queries.
import { likelyPackageNames } from '../../model/package-name.ts';
import type { ApiSymbol, TypeText } from '../../model/symbol.ts';
import { Dictionary, pack, type SignatureIndex, unpack } from './format.ts';

const ONE_UNDERLYING_TYPE = /^(?:interface ?\{ ?)?~([^|;]+?)(?: ?\})?$/;

/** Replaces type parameters by their core types: `[]E` for the `S` of `[S ~[]E]`, since people search for that. */
function withCoreTypes(type: TypeText, constraints: TypeText[]): TypeText {
  return type.replace(/\$(\d+)/g, (parameter, index) => ONE_UNDERLYING_TYPE.exec(constraints[index])?.[1] ?? parameter);
}

/** Collects the signatures of one package. Its own types are written `#Name`, which keeps its part small. */
export class SignaturesBuilder {
  readonly #types = new Dictionary();
  readonly #functions: number[] = [];
  readonly #ownPrefix: string;

  constructor(packagePath: string) {
    this.#ownPrefix = `${packagePath}#`;
  }

  /** Adds a function or a method. A method's receiver counts as its first parameter. */
  add(row: number, owner: string, { type, typeParameters, pointerReceiver }: ApiSymbol): void {
    if (!type?.startsWith('func')) return;
    const { parameters, results } = splitSignature(typeParameters ? withCoreTypes(type, typeParameters) : type);
    if (owner) parameters.unshift(`${pointerReceiver ? '*' : ''}#${owner}`);
    this.#functions.push(row);
    for (const list of [parameters, results]) {
      this.#functions.push(list.length);
      for (const each of list) this.#functions.push(this.#types.id(this.#shorten(each)));
    }
  }

  #shorten(type: TypeText): string {
    const start = type.startsWith('*') ? 1 : 0;
    if (!type.startsWith(this.#ownPrefix, start)) return type;
    return type.slice(0, start) + type.slice(start + this.#ownPrefix.length - 1);
  }

  finish(): SignatureIndex {
    return { types: this.#types.texts().join('\n'), functions: pack(this.#functions) };
  }
}

interface PackageSignatures {
  name: string;
  firstRow: number;
  signatures: SignatureIndex;
}

const PUNCTUATION = /([\s()[\]{}*,;|~]+|\.\.\.)/;

/** Rewrites `[]net/http#Header` as `[]http.Header`, and `#Own` with the name of its package. */
function qualifyByName(type: string, nameOf: (path: string) => string): string {
  const pieces = type.split(PUNCTUATION).map((piece) => {
    const hash = piece.lastIndexOf('#');
    if (hash < 0) return piece;
    const path = piece.slice(0, hash);
    return (path === 'builtin' ? '' : `${nameOf(path)}.`) + piece.slice(hash + 1);
  });
  return pieces.join('');
}

/** Joins the packages' signatures into one index. `names` has the packages' names that are known, by path. */
export function mergeSignatures(packages: PackageSignatures[], names: Map<string, string>): SignatureIndex {
  const types = new Dictionary();
  const functions: number[] = [];
  for (const { name, firstRow, signatures } of packages) {
    const nameOf = (path: string): string => (path ? (names.get(path) ?? likelyPackageNames(path)[0]) : name);
    const ids = signatures.types.split('\n').map((type) => types.id(qualifyByName(type, nameOf)));
    const numbers = unpack(signatures.functions);
    for (let at = 0; at < numbers.length;) {
      functions.push(firstRow + numbers[at++]);
      for (let list = 0; list < 2; list++) {
        const count = numbers[at++];
        functions.push(count);
        for (let i = 0; i < count; i++) functions.push(ids[numbers[at++]]);
      }
    }
  }
  return { types: types.texts().join('\n'), functions: pack(functions) };
}

export interface Signature {
  parameters: string[];
  results: string[];
}

/** Returns the index of the first `wanted` character from `start` on that is outside brackets, or the text's length. */
function findOutside(text: string, wanted: string, start: number): number {
  let depth = 0;
  for (let i = start; i < text.length; i++) {
    const character = text[i];
    if (depth === 0 && character === wanted) return i;
    if (character === '(' || character === '[' || character === '{') depth++;
    else if (character === ')' || character === ']' || character === '}') depth--;
  }
  return text.length;
}

/** Splits `A, B` or `(A, B)`. */
export function splitTypes(list: string): string[] {
  let text = list.trim();
  if (text.startsWith('(')) text = text.slice(1, findOutside(text, ')', 1));
  const types: string[] = [];
  for (let start = 0; start < text.length;) {
    const end = findOutside(text, ',', start);
    types.push(text.slice(start, end).trim());
    start = end + 1;
  }
  return types.filter(Boolean);
}

/** Splits `func(A, B) (C, D)`. Unlike `parseTypeText`, it accepts a half-typed query, with any spacing. */
export function splitSignature(type: string): Signature {
  const start = type.indexOf('(') + 1;
  const end = findOutside(type, ')', start);
  return { parameters: splitTypes(type.slice(start, end)), results: splitTypes(type.slice(end + 1)) };
}
