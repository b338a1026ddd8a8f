// Pagefind ranks whole pages, and a package's page has hundreds of symbols. This finds the best sections within them.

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

interface Section {
  anchor: string;
  title: string;
  start: number;
  end: number;
  matches: number[];
}

const EXCERPT_WORDS = 30;
const WORDS_BEFORE_MATCH = 4;
const SHORTEST_STEM = 2;
const LONGEST_ENDING = 3;
const STEM_SHARE = 0.6;
const COMMON_WORDS = new Set('a an and are as at be by for from in is it of on or that the this to with'.split(' '));
const HIDDEN_PATH = /(^|\/)internal\//;

function letters(word: string): string {
  return word.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** The query without the words that nearly every passage has. They cost Pagefind the most, and tell the least. */
export function tellingWords(query: string): string[] {
  const words = query.split(/\s+/).filter(letters);
  const telling = words.filter((word) => !COMMON_WORDS.has(letters(word)));
  return telling.length > 0 ? telling : words;
}

/** `pages` are in Pagefind's order, which settles ties. */
export function bestPassages(pages: FoundPage[], query: string, limit: number): Passage[] {
  const terms = tellingWords(query).map(letters);
  const scored = pages.flatMap((page) => {
    const words = page.raw_content.replaceAll('&lt;', '<').replaceAll('&gt;', '>').split(/\s+/);
    return sectionsOf(page, words.length).map((section) => ({ page, words, section, ...judge(section, words, terms) }));
  });
  const mostCovered = scored.reduce((most, { covered }) => Math.max(most, covered), 0);
  // Pagefind passes over words that it does not know, and finds pages whose words are sections apart.
  if (mostCovered * 2 <= new Set(terms).size) return [];
  return scored
    .filter(({ covered }) => covered === mostCovered)
    .sort(
      (a, b) =>
        b.run - a.run || +HIDDEN_PATH.test(a.page.raw_url) - +HIDDEN_PATH.test(b.page.raw_url) || a.spread - b.spread,
    )
    .slice(0, limit)
    .map(({ page, words, section, start }) => ({
      page: page.raw_url,
      pageTitle: page.meta.title ?? page.raw_url,
      anchor: section.anchor,
      title: section.title,
      excerpt: excerptOf(section, words, start),
    }));
}

/** The sections that hold a match. */
function sectionsOf({ anchors, locations }: FoundPage, length: number): Section[] {
  const headings = anchors.filter(({ element }) => /^h[2-6]$/.test(element));
  const sections = [{ id: '', text: '', location: 0 }, ...headings].map(({ id, text = '', location }, i): Section => {
    return { anchor: id, title: text, start: location, end: headings[i]?.location ?? length, matches: [] };
  });
  let current = 0;
  for (const location of [...new Set(locations)].sort((a, b) => a - b)) {
    while (current < sections.length - 1 && location >= sections[current].end) current++;
    sections[current].matches.push(location);
  }
  return sections.filter(({ matches }) => matches.length > 0);
}

/** How many letters a word shares with a term that it may stand for: as its stem, its start or a part. Else none. */
function likeness(word: string, term: string): number {
  if (word === term) return Infinity;
  if (word.includes(term)) return term.length;
  let shared = 0;
  while (shared < term.length && term[shared] === word[shared]) shared++;
  const differsInEnding = word.length - shared <= LONGEST_ENDING || shared >= term.length * STEM_SHARE;
  return shared >= SHORTEST_STEM && differsInEnding ? shared : 0;
}

/** Pagefind does not say which term a word matched, and settles for `multi` where `multipart` is unknown to it. */
function termOf(word: string, terms: string[]): number | undefined {
  const likenesses = terms.map((term) => likeness(word, term));
  const best = Math.max(...likenesses);
  return best > 0 ? likenesses.indexOf(best) : undefined;
}

interface Judgement {
  /** How many of the query's terms the section has. */
  covered: number;
  /** How much of the query, from its start, the section has word for word, common words aside. */
  run: number;
  /** The length of the shortest stretch that has all of those terms, and where it starts. */
  spread: number;
  start: number;
}

function areAllCommon(words: string[], start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (!COMMON_WORDS.has(letters(words[at]))) return false;
  return true;
}

function judge({ matches }: Section, words: string[], terms: string[]): Judgement {
  const lastSeen = new Map<number, number>();
  const best: Judgement = { covered: 0, run: 0, spread: Infinity, start: 0 };
  let run = 0;
  let previous = -1;
  for (const location of matches) {
    const term = termOf(letters(words[location] ?? ''), terms);
    if (term === undefined) continue;
    const continues = terms[run] === terms[term] && areAllCommon(words, previous + 1, location);
    run = continues ? run + 1 : Number(term === 0);
    previous = location;
    best.run = Math.max(best.run, run);
    lastSeen.set(term, location);
    const start = Math.min(...lastSeen.values());
    if (lastSeen.size > best.covered || location - start < best.spread) {
      Object.assign(best, { covered: lastSeen.size, spread: location - start, start });
    }
  }
  return best;
}

function excerptOf(section: Section, words: string[], matchStart: number): Passage['excerpt'] {
  const bodyStart = section.start + (section.anchor ? section.title.split(/\s+/).length : 1);
  const start = Math.max(bodyStart, matchStart - WORDS_BEFORE_MATCH);
  const matches = new Set(section.matches);
  const shown = words.slice(start, Math.min(section.end, start + EXCERPT_WORDS));
  const excerpt = shown.map((text, i) => ({ text, isMatch: matches.has(start + i) }));
  return start > bodyStart ? [{ text: '…', isMatch: false }, ...excerpt] : excerpt;
}
