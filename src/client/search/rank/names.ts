import { Cost, foldCase, letterBits, matchCost, mayMatch } from './match.ts';
import { Best, type Filters, type Results, Step, traitScores, UNUSED } from './ranking.ts';
import type { NameTable, TablePackage } from './table.ts';

/** `http.Do` finds `http.Client.Do`, but after names that start with `Do` in the package itself. */
const SKIPPED_OWNER = (Cost.prefix + 1) * Step.cost;
/** Words with spaces between them are likelier prose than a name, so only close matches count. */
const WORST_WITH_SPACES = (Cost.prefix + 1) * Step.cost;
/** Lower case may be mere haste, so it only outweighs use: `len` is the built-in, but `reader` no hidden type. */
const OTHER_CASE_THAN_LOWER = 100;
const PER_EXCESS_LETTER = 2;
const MAX_EXCESS_LETTERS = 100;

/** Scores are small integers, which scan several times faster than floats. Three of these still add up to one. */
const NO_MATCH = 2 ** 28;

/** By the number of a word. */
type Scores = Int32Array;

/** Scores one identifier against one piece of a query. */
class Piece {
  readonly text: string;
  readonly folded: string;
  readonly #otherCase: number;

  constructor(text: string, mindsCase: boolean) {
    this.text = text;
    this.folded = foldCase(text);
    this.#otherCase = mindsCase ? Step.otherCase : OTHER_CASE_THAN_LOWER;
  }

  score(word: string, folded = foldCase(word)): number {
    if (this.text === '') return 0;
    const cost = matchCost(word, folded, this.folded);
    if (cost === undefined) return NO_MATCH;
    const isOtherCase = cost <= Cost.prefix && !word.startsWith(this.text);
    const excess = cost === Cost.initials ? 0 : Math.min(Math.abs(word.length - this.text.length), MAX_EXCESS_LETTERS);
    return cost * Step.cost + (isOtherCase ? this.#otherCase : 0) + excess * PER_EXCESS_LETTER;
  }

  /** The score of each word of the table. Many entries share a word. It must not be changed. */
  scoreWords(table: NameTable): Scores {
    return table.recentScores.of(`${this.#otherCase} ${this.text}`, (scores) => this.#fill(scores, table));
  }

  #fill(scores: Scores, { words, foldedWords, wordBits }: NameTable): void {
    const { folded } = this;
    const bits = letterBits(folded);
    scores.fill(NO_MATCH);
    for (let i = 1; i < words.length; i++) {
      if (mayMatch(wordBits[i], bits, folded.length, foldedWords[i])) scores[i] = this.score(words[i], foldedWords[i]);
    }
  }

  /** A whole import path is the most precise; a package's name or the end of its path fits as well, but is vaguer. */
  scorePackage({ path, name }: TablePackage): number {
    if (this.text === '') return NO_MATCH;
    if (path === this.text) return 0;
    const depth = this.text.split('/').length;
    const ending = path.split('/').slice(-depth).join('/');
    return Step.vagueness + Math.min(this.score(ending), depth === 1 ? this.score(name) : NO_MATCH);
  }
}

/** A qualifier narrows the search only if it is held to more than a loose resemblance. */
function asQualifier(score: number): number {
  const cost = (score / Step.cost) | 0;
  return cost <= Cost.prefix || cost === Cost.typo ? score : NO_MATCH;
}

/** One way to take a query. What stands before its last dot is a package, a type, or a package and a type. */
class Reading {
  readonly #ofWord: Scores;
  readonly #ofOwner: Scores | undefined;
  readonly #qualifier: Piece | undefined;
  readonly #ownersPackage: Piece | undefined;

  constructor(table: NameTable, text: string, mindsCase: boolean) {
    const lastDot = text.lastIndexOf('.');
    const piece = (start: number, end?: number): Piece => new Piece(text.slice(start, end), mindsCase || lastDot >= 0);
    this.#ofWord = piece(lastDot + 1).scoreWords(table);
    if (lastDot <= 0) return;
    const dotBefore = text.lastIndexOf('.', lastDot - 1);
    this.#qualifier = piece(0, lastDot);
    this.#ofOwner = piece(dotBefore + 1, lastDot).scoreWords(table);
    if (dotBefore >= 0) this.#ownersPackage = piece(0, dotBefore);
  }

  /** Lowers the `scores` of a package's names, by entry, where this reading fits them better. */
  improve(scores: Int32Array, pkg: TablePackage, { word, owner }: NameTable): void {
    const fit = (piece: Piece | undefined): number => (piece ? asQualifier(piece.scorePackage(pkg)) : Step.vagueness);
    const [asPackage, beforeOwner] = [fit(this.#qualifier), fit(this.#ownersPackage)];
    const [ofWord, ofOwner] = [this.#ofWord, this.#ofOwner];
    for (let entry = pkg.first + 1, end = pkg.first + pkg.size; entry < end; entry++) {
      const score = ofWord[word[entry]];
      if (score === NO_MATCH) continue;
      const isQualifiedMember = ofOwner !== undefined && owner[entry] !== 0;
      const place = isQualifiedMember
        ? Math.min(asPackage + SKIPPED_OWNER, beforeOwner + asQualifier(ofOwner[owner[entry]]))
        : asPackage;
      scores[entry] = Math.min(scores[entry], score + place);
    }
  }
}

/** Reads `(*http.Client).Do()` and `net/http#Client.Do` as dotted names. */
function withoutDecoration(text: string): string {
  return text
    .replace(/[()*"]/g, '')
    .replace(/#(?=[^/#]*$)/, '.')
    .replace(/^\./, '')
    .trim();
}

function readingsOf(table: NameTable, text: string, mindsCase: boolean): Reading[] {
  const words = text.split(/\s+/);
  // `http client do` may be `http.Client.Do`, and `read all` may be `ReadAll`.
  const spellings = words.length > 1 ? [words.join('.'), words.join('')] : [text];
  return spellings.map((spelling) => new Reading(table, spelling, mindsCase));
}

export function searchNames(table: NameTable, typed: string, filters: Filters, limit: number): Results {
  const text = withoutDecoration(typed);
  if (text === '' && typed !== '') return { hits: [], total: 0 };
  const mindsCase = text !== text.toLowerCase();
  const readings = readingsOf(table, text, mindsCase);
  const wholeText = new Piece(text, mindsCase);
  const worst = /\s/.test(text) ? WORST_WITH_SPACES : NO_MATCH;
  // A listing keeps the order of the page.
  const weightFactor = text === '' || text.endsWith('.') ? 0 : 1;
  const ofTraits = traitScores(table, filters);
  const best = new Best(limit);
  const scores = table.entryScores.fill(NO_MATCH);
  for (const pkg of table.packages) {
    if (filters.packagePath === undefined) scores[pkg.first] = text ? wholeText.scorePackage(pkg) : 0;
    else if (filters.packagePath !== pkg.path) continue;
    for (const reading of readings) reading.improve(scores, pkg, table);
  }
  offerAll(best, table, worst, ofTraits, weightFactor);
  return best.results(table);
}

/** A function of its own, so that the browser optimises it at the first keystroke and keeps that. */
function offerAll(best: Best, table: NameTable, worst: number, ofTraits: Float64Array, weightFactor: number): void {
  const { entryScores: scores, trait, weight } = table;
  for (let entry = 0; entry < scores.length; entry++) {
    if (scores[entry] >= worst) continue;
    best.offer(entry, scores[entry] + ofTraits[trait[entry]] + UNUSED - weight[entry] * weightFactor);
  }
}
