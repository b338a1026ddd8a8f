import {
  type Badge,
  COPY,
  type NameKind,
  type SearchedPackage,
  type NameIndex,
  type Traits,
  unpack,
} from '../../../render/search/format.ts';
import { foldCase, letterBits } from './match.ts';
import { agesOf } from './versions.ts';

export interface TablePackage extends SearchedPackage {
  /** The package's own row. The rows of its names follow it. */
  firstRow: number;
  /** How many newer versions of it the site has. */
  age: number;
}

/** A matching row, ready to show. */
export interface Hit {
  pkg: TablePackage;
  /** The name of a symbol or of an example's function. Empty for a package. */
  name: string;
  anchor: string;
  kind: NameKind;
  badges: Badge[];
}

/** The size of the score cache. One search needs at most four arrays at once. */
const CACHED_TERMS = 4;

/** An LRU cache of every word's score against a query term. It saves scoring `http` again while `http.Cl` is typed. */
class ScoreCache {
  readonly #byKey = new Map<string, Int32Array>();

  constructor(words: number) {
    for (let index = 0; index < CACHED_TERMS; index++) this.#byKey.set(String(index), new Int32Array(words));
  }

  get(key: string, fill: (scores: Int32Array) => void): Int32Array {
    const isKnown = this.#byKey.has(key);
    // A map keeps insertion order, so its first key is the least recently used.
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
  /** The badges that are neither shown nor offered as a filter. */
  readonly hiddenBadges: Set<string>;
  readonly word: Uint32Array;
  readonly owner: Uint32Array;
  readonly trait: Uint32Array;
  readonly weight: Uint32Array;
  /** A buffer for each row's score, which every search overwrites. Allocating it takes longer than filling it. */
  readonly rowScores: Int32Array;
  readonly scoreCache: ScoreCache;

  constructor(index: NameIndex) {
    let next = 0;
    const ages = agesOf(index.packages.map(({ path }) => path));
    this.packages = index.packages.map((pkg, i) => ({ ...pkg, age: ages[i], firstRow: (next += pkg.size) - pkg.size }));
    this.words = index.words.split('\n');
    this.foldedWords = foldCase(index.words).split('\n');
    this.wordBits = new Int32Array(this.foldedWords.map(letterBits));
    this.traits = index.traits;
    this.hiddenBadges = new Set([COPY, ...(index.hiddenBadges ?? [])]);
    this.word = unpack(index.word);
    this.owner = unpack(index.owner);
    this.trait = unpack(index.trait);
    this.weight = unpack(index.weight);
    this.rowScores = new Int32Array(this.word.length);
    this.scoreCache = new ScoreCache(this.words.length);
  }

  hit(row: number): Hit {
    const [kind, ...badges] = this.traits[this.trait[row]];
    const owner = this.words[this.owner[row]];
    const pkg = this.packages.findLast(({ firstRow }) => firstRow <= row)!;
    const word = this.words[this.word[row]];
    const name = owner && kind !== 'example' ? `${owner}.${word}` : word;
    return {
      pkg,
      name,
      anchor: kind === 'example' ? owner : name,
      kind,
      badges: badges.filter((it) => !this.hiddenBadges.has(it)),
    };
  }
}
