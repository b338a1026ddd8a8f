import type { Badge, EntryKind, IndexedPackage, NameIndex, Traits } from '../format.ts';
import { unpack } from '../numbers.ts';
import { foldCase, letterBits } from './match.ts';

export interface TablePackage extends IndexedPackage {
  /** Its own entry, which its names follow. */
  first: number;
}

/** An entry, ready to show. */
export interface Hit {
  pkg: TablePackage;
  /** Its anchor; empty for a package. */
  name: string;
  kind: EntryKind;
  badges: Badge[];
}

/** The name index, unpacked into columns that can be scanned in a few milliseconds. */
export class NameTable {
  readonly packages: TablePackage[];
  readonly words: string[];
  readonly foldedWords: string[];
  readonly wordBits: Int32Array;
  readonly traits: Traits[];
  readonly word: Uint32Array;
  readonly owner: Uint32Array;
  readonly trait: Uint32Array;
  readonly weight: Uint32Array;

  constructor(index: NameIndex) {
    let next = 0;
    this.packages = index.packages.map((pkg) => ({ ...pkg, first: (next += pkg.size) - pkg.size }));
    this.words = index.words.split('\n');
    this.foldedWords = foldCase(index.words).split('\n');
    this.wordBits = new Int32Array(this.foldedWords.map(letterBits));
    this.traits = index.traits;
    this.word = unpack(index.word);
    this.owner = unpack(index.owner);
    this.trait = unpack(index.trait);
    this.weight = unpack(index.weight);
  }

  hit(entry: number): Hit {
    const [kind, ...badges] = this.traits[this.trait[entry]];
    const owner = this.words[this.owner[entry]];
    const pkg = this.packages.findLast(({ first }) => first <= entry)!;
    return { pkg, name: (owner && `${owner}.`) + this.words[this.word[entry]], kind, badges };
  }
}
