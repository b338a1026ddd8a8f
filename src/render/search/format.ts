// The name index, as the build writes it and the browser reads it.
import type { BadgeId } from '../../model/rules.ts';
import type { SymbolKind } from '../../model/symbol.ts';
import type { Packed } from './numbers.ts';

export const NAMES_FILE = '-/search/names.js';
export const SIGNATURES_FILE = '-/search/signatures.js';

export type EntryKind = SymbolKind | 'package';
export type Badge = BadgeId | 'deprecated' | 'internal' | 'command' | 'reachable' | 'unexported' | 'promoted';

/** What many entries have in common, and so is stored once. */
export type Traits = [kind: EntryKind, ...badges: Badge[]];

/** A row for each package, followed by one for each of its names. */
export interface Entries {
  /** Identifiers, one a line. */
  words: string;
  traits: Traits[];
  /** The entry's own identifier: `Do` for `Client.Do`. */
  word: Packed;
  /** A member's type. Word 0 is empty, and stands for none. */
  owner: Packed;
  trait: Packed;
  /** Grows with the logarithm of how much the entry is used. */
  weight: Packed;
}

export interface IndexedPackage {
  path: string;
  name: string;
  /** The folder of its page, URL-encoded. */
  url: string;
  synopsis: string;
  /** How many entries it has, its own included. */
  size: number;
}

export interface NameIndex extends Entries {
  packages: IndexedPackage[];
}

export interface SignatureIndex {
  /** Types, one a line, qualified by package name: `[]io.Reader`. */
  types: string;
  /** For each function in turn: its entry, then a count and the types of its parameters, then the same for results. */
  functions: Packed;
}
