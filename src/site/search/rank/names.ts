import { Cost, foldCase, matchCost } from './match.ts';
import { Best, type Filters, type Results, Step, traitScores, UNUSED } from './ranking.ts';
import type { NameTable, TablePackage } from './table.ts';

/** `http.Do` finds `http.Client.Do`, but after names that start with `Do` in the package itself. */
const SKIPPED_OWNER = (Cost.prefix + 1) * Step.cost;
/** Words with spaces between them are likelier prose than a name, so only close matches count. */
const WORST_WITH_SPACES = (Cost.prefix + 1) * Step.cost;
const PER_EXCESS_LETTER = 2;
const MAX_EXCESS_LETTERS = 100;

/** The score of a word of the table, by its number. */
type WordScorer = (word: number) => number;

/** Scores one identifier against one piece of a query. */
class Piece {
  readonly text: string;
  readonly folded: string;
  readonly #mindsCase: boolean;

  constructor(text: string, mindsCase: boolean) {
    this.text = text;
    this.folded = foldCase(text);
    this.#mindsCase = mindsCase;
  }

  score(word: string, folded = foldCase(word)): number {
    if (this.text === '') return 0;
    const cost = matchCost(word, folded, this.folded);
    if (cost === undefined) return Infinity;
    const isOtherCase = this.#mindsCase && cost <= Cost.prefix && !word.startsWith(this.text);
    const excess = cost === Cost.initials ? 0 : Math.min(Math.abs(word.length - this.text.length), MAX_EXCESS_LETTERS);
    return cost * Step.cost + (isOtherCase ? Step.otherCase : 0) + excess * PER_EXCESS_LETTER;
  }

  /** Many entries share a word, so each is scored once, and only if it is asked for. */
  over({ words, foldedWords }: NameTable): WordScorer {
    const scores = new Float64Array(words.length).fill(-1);
    scores[0] = Infinity;
    return (word) => (scores[word] < 0 ? (scores[word] = this.score(words[word], foldedWords[word])) : scores[word]);
  }

  /** A whole import path is the most precise; a package's name or the end of its path fits as well, but is vaguer. */
  scorePackage({ path, name }: TablePackage): number {
    if (this.text === '') return Infinity;
    if (path === this.text) return 0;
    const depth = this.text.split('/').length;
    const ending = path.split('/').slice(-depth).join('/');
    return Step.vagueness + Math.min(this.score(ending), depth === 1 ? this.score(name) : Infinity);
  }
}

/** A qualifier narrows the search only if it is held to more than a loose resemblance. */
function asQualifier(score: number): number {
  const cost = Math.floor(score / Step.cost);
  return cost <= Cost.prefix || cost === Cost.typo ? score : Infinity;
}

/** For a package, gives the score of a name in it, from the numbers of the name's owner and word. */
type Reading = (pkg: TablePackage) => (owner: number, word: number) => number;

function plainReading(table: NameTable, text: string, mindsCase: boolean): Reading {
  const scoreWord = new Piece(text, mindsCase).over(table);
  return () => (_, word) => Step.vagueness + scoreWord(word);
}

/** What stands before the last dot is a package, a type, or a package and a type. */
function qualifiedReading(table: NameTable, text: string): Reading {
  const piece = (start: number, end?: number): Piece => new Piece(text.slice(start, end), true);
  const lastDot = text.lastIndexOf('.');
  const dotBefore = lastDot > 0 ? text.lastIndexOf('.', lastDot - 1) : -1;
  const scoreWord = piece(lastDot + 1).over(table);
  const scoreOwner = piece(dotBefore + 1, lastDot).over(table);
  const qualifier = piece(0, lastDot);
  const ownersPackage = dotBefore < 0 ? undefined : piece(0, dotBefore);
  return (pkg) => {
    const asPackage = asQualifier(qualifier.scorePackage(pkg));
    const beforeOwner = ownersPackage ? asQualifier(ownersPackage.scorePackage(pkg)) : Step.vagueness;
    return (owner, word) => {
      let score = asPackage;
      if (owner !== 0) {
        const withOwner = beforeOwner === Infinity ? Infinity : beforeOwner + asQualifier(scoreOwner(owner));
        score = Math.min(asPackage + SKIPPED_OWNER, withOwner);
      }
      return score === Infinity ? score : score + scoreWord(word);
    };
  };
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
  return spellings.map((spelling) =>
    spelling.includes('.') ? qualifiedReading(table, spelling) : plainReading(table, spelling, mindsCase),
  );
}

export function searchNames(table: NameTable, typed: string, filters: Filters, limit: number): Results {
  const text = withoutDecoration(typed);
  if (text === '' && typed !== '') return { hits: [], total: 0 };
  // A query in lower case is taken to say nothing about case.
  const mindsCase = text !== text.toLowerCase();
  const readings = readingsOf(table, text, mindsCase);
  const wholeText = new Piece(text, mindsCase);
  const worst = /\s/.test(text) ? WORST_WITH_SPACES : Infinity;
  // A listing keeps the order of the page.
  const weightFactor = text === '' || text.endsWith('.') ? 0 : 1;
  const ofTraits = traitScores(table, filters);
  const best = new Best(limit);
  const { owner, word, trait, weight } = table;
  const offer = (entry: number, match: number): void => {
    if (match < worst) best.offer(entry, match + ofTraits[trait[entry]] + UNUSED - weight[entry] * weightFactor);
  };

  for (const pkg of table.packages) {
    if (filters.packagePath === undefined) offer(pkg.first, text ? wholeText.scorePackage(pkg) : 0);
    else if (filters.packagePath !== pkg.path) continue;
    const [first, second] = readings.map((reading) => reading(pkg));
    for (let entry = pkg.first + 1; entry < pkg.first + pkg.size; entry++) {
      if (ofTraits[trait[entry]] === Infinity) continue;
      const match = first(owner[entry], word[entry]);
      offer(entry, second ? Math.min(match, second(owner[entry], word[entry])) : match);
    }
  }
  return best.results(table);
}
