// Finds the best sections within the pages that Pagefind returns. Pagefind ranks only whole pages, and a package's page
// has hundreds of symbols.

/** The part of Pagefind's answer about a page that is used here. Locations count words. */
export interface FoundPage {
  raw_url: string;
  /** Its text, with only `<` and `>` escaped. */
  raw_content: string;
  meta: { title?: string };
  anchors: { element: string; id: string; text?: string; location: number }[];
  locations: number[];
}

export interface Passage {
  /** The page's path, not URL-encoded. */
  page: string;
  pageTitle: string;
  /** Empty for the top of the page. */
  anchor: string;
  title: string;
  excerpt: { text: string; isMatch: boolean }[];
}

interface PageSection {
  anchor: string;
  /** Its heading as the index has it. A symbol's is empty. */
  heading: string;
  start: number;
  end: number;
  matches: number[];
}

const EXCERPT_WORDS = 30;
const WORDS_BEFORE_MATCH = 4;
const SHORTEST_STEM = 2;
const LONGEST_ENDING = 3;
const STEM_SHARE = 0.6;
const STOP_WORDS = new Set('a an and are as at be by for from in is it of on or that the this to with'.split(' '));
const HIDDEN_PATH = /(^|\/)internal\//;

function letters(word: string): string {
  return word.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** Splits a query into words, without the stop words unless it has no others. Those cost Pagefind the most. */
export function withoutStopWords(query: string): string[] {
  const words = query.split(/\s+/).filter(letters);
  const kept = words.filter((word) => !STOP_WORDS.has(letters(word)));
  return kept.length > 0 ? kept : words;
}

/** Returns the sections that match the query best. `pages` are in Pagefind's order, which breaks ties. */
export function bestPassages(pages: FoundPage[], query: string, limit: number): Passage[] {
  const terms = withoutStopWords(query).map(letters);
  const scored = pages.flatMap((page) => {
    const words = page.raw_content.replaceAll('&lt;', '<').replaceAll('&gt;', '>').split(/\s+/);
    return sectionsOf(page, words.length).map((section) => ({
      page,
      words,
      section,
      ...scoreSection(section, words, terms),
    }));
  });
  const mostCovered = scored.reduce((most, { covered }) => Math.max(most, covered), 0);
  // Require over half of the terms: Pagefind ignores unknown words, and finds words that are sections apart.
  if (mostCovered * 2 <= new Set(terms).size) return [];
  return scored
    .filter(({ covered }) => covered === mostCovered)
    .sort(
      (a, b) =>
        b.run - a.run ||
        +HIDDEN_PATH.test(a.page.raw_url) - +HIDDEN_PATH.test(b.page.raw_url) ||
        b.exact - a.exact ||
        a.spread - b.spread,
    )
    .slice(0, limit)
    .map(({ page, words, section, start }) => ({
      page: page.raw_url,
      pageTitle: page.meta.title ?? page.raw_url,
      anchor: section.anchor,
      title: section.heading || section.anchor,
      excerpt: excerptOf(section, words, start),
    }));
}

/** Splits a page at its headings, and returns the sections that have a match. */
function sectionsOf({ anchors, locations }: FoundPage, length: number): PageSection[] {
  const headings = anchors.filter(({ element }) => /^h[2-6]$/.test(element));
  const sections = [{ id: '', text: '', location: 0 }, ...headings].map(
    ({ id, text = '', location }, i): PageSection => {
      return { anchor: id, heading: text, start: location, end: headings[i]?.location ?? length, matches: [] };
    },
  );
  let current = 0;
  for (const location of [...new Set(locations)].sort((a, b) => a - b)) {
    while (current < sections.length - 1 && location >= sections[current].end) current++;
    sections[current].matches.push(location);
  }
  return sections.filter(({ matches }) => matches.length > 0);
}

/** Counts the letters that a word shares with a term, if they have one stem or the word contains the term. */
function similarity(word: string, term: string): number {
  if (word === term) return Infinity;
  if (word.includes(term)) return term.length;
  let shared = 0;
  while (shared < term.length && term[shared] === word[shared]) shared++;
  const differsInEnding = word.length - shared <= LONGEST_ENDING || shared >= term.length * STEM_SHARE;
  return shared >= SHORTEST_STEM && differsInEnding ? shared : 0;
}

/** Finds the term that a word matched. Pagefind does not say, and may match `multi` for an unknown `multipart`. */
function termOf(word: string, terms: string[]): number | undefined {
  const similarities = terms.map((term) => similarity(word, term));
  const best = Math.max(...similarities);
  return best > 0 ? similarities.indexOf(best) : undefined;
}

interface SectionScore {
  /** How many of the query's terms the section has, in its text or in its symbol's name. */
  covered: number;
  /** How many terms, from the query's first, the section has in a row. Stop words may stand between. */
  run: number;
  /** How many terms it has as they were typed. Stemming finds `core` for `cors`. */
  exact: number;
  /** The length of the shortest stretch that has all of those terms, and where it starts. */
  spread: number;
  start: number;
}

function areStopWords(words: string[], start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (!STOP_WORDS.has(letters(words[at]))) return false;
  return true;
}

/** Lists the terms that a symbol's name has, since the index lacks the name. */
function termsInName({ anchor, heading }: PageSection, terms: string[]): number[] {
  const name = heading ? '' : letters(anchor);
  return [...new Set(terms)].filter((term) => name.includes(term)).map((term) => terms.indexOf(term));
}

function scoreSection(section: PageSection, words: string[], terms: string[]): SectionScore {
  const inName = termsInName(section, terms);
  const lastSeen = new Map<number, number>();
  const best: SectionScore = { covered: 0, run: 0, exact: 0, spread: Infinity, start: 0 };
  const exact = new Set(inName);
  let run = 0;
  let previous = -1;
  for (const location of section.matches) {
    const word = letters(words[location] ?? '');
    const term = termOf(word, terms);
    if (term === undefined) continue;
    if (word === terms[term]) exact.add(term);
    const continues = terms[run] === terms[term] && areStopWords(words, previous + 1, location);
    // A query may start with the symbol's name, and go on with its text.
    const starts = term === 0 || (term === 1 && inName.includes(0));
    if (continues) run++;
    else run = starts ? term + 1 : 0;
    previous = location;
    best.run = Math.max(best.run, run);
    lastSeen.set(term, location);
    const start = Math.min(...lastSeen.values());
    if (lastSeen.size > best.covered || location - start < best.spread) {
      Object.assign(best, { covered: lastSeen.size, spread: location - start, start });
    }
  }
  const covered = lastSeen.size === 0 ? 0 : new Set([...lastSeen.keys(), ...inName]).size;
  return { ...best, covered, exact: exact.size };
}

function excerptOf(section: PageSection, words: string[], matchStart: number): Passage['excerpt'] {
  // The top of the page starts with the page's title.
  const bodyStart = section.start + (section.anchor ? (section.heading.match(/\S+/g)?.length ?? 0) : 1);
  const start = Math.max(bodyStart, matchStart - WORDS_BEFORE_MATCH);
  const matches = new Set(section.matches);
  const shown = words.slice(start, Math.min(section.end, start + EXCERPT_WORDS));
  const excerpt = shown.map((text, i) => ({ text, isMatch: matches.has(start + i) }));
  return start > bodyStart ? [{ text: '…', isMatch: false }, ...excerpt] : excerpt;
}
