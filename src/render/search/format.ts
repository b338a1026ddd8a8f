// The format of the search indexes, as the build writes them and the browser reads them.
//
// The name index is a table with a row for each package, followed by a row for each of its names. It is stored by
// column. A column is a packed list of numbers, which index `words` or `traits`, so each text is stored once. The
// signature index refers to those rows by number. Each index is one data script. Ranking happens in the browser, and
// client/search/rank/ranking.ts describes it.
import type { BadgeId } from '../../model/rules.ts';
import type { SymbolKind } from '../../model/symbol.ts';

export const NAMES_FILE = '-/search/names.js';
export const SIGNATURES_FILE = '-/search/signatures.js';

export type NameKind = SymbolKind | 'package' | 'example';
export type Badge =
  BadgeId | 'deprecated' | 'internal' | 'command' | 'reachable' | 'unexported' | 'promoted' | typeof COPY;

/** Marks a name that repeats a declaration: a member of an alias, or an alias of the same name. It is never shown. */
export const COPY = 'copy';

/** A row's kind and badges. Many rows have the same, so each combination is stored once. */
export type Traits = [kind: NameKind, ...badges: Badge[]];

/** The columns of the name index, and the texts that they refer to. */
export interface NameColumns {
  /** Identifiers, one a line. */
  words: string;
  traits: Traits[];
  /** The row's own identifier: `Do` for `Client.Do`. */
  word: Packed;
  /** A member's type, or an example's anchor. Word 0 is empty, and stands for none. */
  owner: Packed;
  trait: Packed;
  /** How much the name is used, on a logarithmic scale. */
  weight: Packed;
}

export interface SearchedPackage {
  path: string;
  name: string;
  /** The folder of its page, URL-encoded. */
  url: string;
  synopsis: string;
  /** How many rows it has, its own included. */
  size: number;
}

export interface NameIndex extends NameColumns {
  packages: SearchedPackage[];
  /** The badges that the site hides. Some still rank a name. */
  hiddenBadges?: string[];
}

export interface SignatureIndex {
  /** Types, one a line, qualified by package name: `[]io.Reader`. */
  types: string;
  /** For each function in turn: its row, a count and the types of its parameters, then the same for its results. */
  functions: Packed;
}

/** Gives each distinct text a number, in the order in which they are first seen. */
export class Dictionary {
  readonly #ids = new Map<string, number>();

  id(text: string): number {
    let id = this.#ids.get(text);
    if (id === undefined) this.#ids.set(text, (id = this.#ids.size));
    return id;
  }

  texts(): string[] {
    return [...this.#ids.keys()];
  }
}

/** A list of whole numbers as text: a third of the size of JSON, with no escapes inside a string literal. */
export type Packed = string;

// A number is written from its lowest digit up. Its last digit is taken from one range of ASCII, the rest from another.
const BASE = 32;
const LAST_DIGIT = '0'.charCodeAt(0);
const INNER_DIGIT = '^'.charCodeAt(0);
const MAX_DIGITS = 7;

export function pack(numbers: number[]): Packed {
  const bytes = new Uint8Array(numbers.length * MAX_DIGITS);
  let length = 0;
  for (let rest of numbers) {
    for (; rest >= BASE; rest = Math.floor(rest / BASE)) bytes[length++] = INNER_DIGIT + (rest % BASE);
    bytes[length++] = LAST_DIGIT + rest;
  }
  return new TextDecoder().decode(bytes.subarray(0, length));
}

export function unpack(text: Packed): Uint32Array {
  const numbers = new Uint32Array(text.length);
  let count = 0;
  let scale = 1;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= INNER_DIGIT) {
      numbers[count] += (code - INNER_DIGIT) * scale;
      scale *= BASE;
    } else {
      numbers[count++] += (code - LAST_DIGIT) * scale;
      scale = 1;
    }
  }
  return numbers.subarray(0, count);
}
