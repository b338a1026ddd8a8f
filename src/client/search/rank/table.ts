import type { Badge, EntryKind, IndexedPackage, NameIndex, Traits } from '../../../render/search/format.ts';
import { unpack } from '../../../render/search/numbers.ts';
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

/** One search needs at most four at once. */
const KEPT_SCORES = 4;

/** Each word's score against the pieces of the last queries. A qualifier stays while the name after it is typed. */
class RecentScores {
  readonly #byKey = new Map<string, Int32Array>();

  constructor(words: number) {
    for (let index = 0; index < KEPT_SCORES; index++) this.#byKey.set(String(index), new Int32Array(words));
  }

  of(key: string, fill: (scores: Int32Array) => void): Int32Array {
    const isKnown = this.#byKey.has(key);
    // A map keeps the order of insertion, so its first key is the one unused for longest.
    const taken = isKnown ? key : this.#byKey.keys().next().value!;
    const scores = this.#byKey.get(taken)!;
    if (!isKnown) fill(scores);
    this.#byKey.delete(taken);
    this.#byKey.set(key, scores);
    return scores;
  }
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
  /** Room for one search to work in. Fresh memory of this size would cost a keystroke more than filling it does. */
  readonly entryScores: Int32Array;
  readonly recentScores: RecentScores;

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
    this.entryScores = new Int32Array(this.word.length);
    this.recentScores = new RecentScores(this.words.length);
  }

  hit(entry: number): Hit {
    const [kind, ...badges] = this.traits[this.trait[entry]];
    const owner = this.words[this.owner[entry]];
    const pkg = this.packages.findLast(({ first }) => first <= entry)!;
    return { pkg, name: (owner && `${owner}.`) + this.words[this.word[entry]], kind, badges };
  }
}
