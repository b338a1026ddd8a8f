// Loads the name, signature and full-text indexes, each when it is first needed.
import { type NameIndex, NAMES_FILE, type SignatureIndex, SIGNATURES_FILE } from '../../render/search/format.ts';
import { loadScript, siteRoot } from '../dom.ts';
import { searchNames } from './rank/names.ts';
import { bestPassages, type FoundPage, type Passage, withoutStopWords } from './rank/passages.ts';
import { SignatureTable } from './rank/signatures.ts';
import { NameTable } from './rank/table.ts';

/** Loads once, but tries again after a failure. */
function lazily<T>(load: () => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined;
  return () =>
    (loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    }));
}

/** Queries that together run every code path of a name search. */
const WARM_UP_QUERIES = ['e', 're', 'a.', 'a.Inpt'];
const MIN_ROWS_TO_WARM_UP = 100_000;

export const nameTable = lazily(async () => {
  const table = new NameTable(await loadScript<NameIndex>(siteRoot + NAMES_FILE));
  // Warm up the JIT compiler: unoptimised, the search is several times too slow for a huge index.
  if (table.word.length >= MIN_ROWS_TO_WARM_UP)
    for (const text of WARM_UP_QUERIES) searchNames(table, text, { traits: [] }, 1);
  return table;
});

export const signatureTable = lazily(
  async () => new SignatureTable(await loadScript<SignatureIndex>(siteRoot + SIGNATURES_FILE)),
);

interface PagefindResult {
  id: string;
  data(): Promise<FoundPage>;
}

interface Pagefind {
  options(options: { basePath: string }): Promise<void>;
  mergeIndex(url: string): Promise<void>;
  search(query: string): Promise<{ results: PagefindResult[] }>;
}

const pagefind = lazily(async () => {
  const folder = `${siteRoot}-/pagefind/`;
  const [library, parts]: [Pagefind, string[]] = await Promise.all([
    import(`${folder}pagefind.js`),
    fetch(`${folder}parts.json`).then((response) => response.json()),
  ]);
  await library.options({ basePath: folder });
  await Promise.all(parts.map((part) => library.mergeIndex(folder + part)));
  return { library, isLarge: parts.length > 0 };
});

/** How many of Pagefind's pages are searched for passages. Each costs a request for its whole text. */
const PAGES_READ = 8;

/** Searches the full text. Pages that have the words as a phrase come first, then those that have them apart. */
export async function searchProse(text: string, limit: number): Promise<Passage[]> {
  const { library, isLarge } = await pagefind();
  const anywhere = await library.search(withoutStopWords(text).join(' '));
  // A phrase includes its stop words, which take seconds to look up in a large index.
  const triesPhrase = !isLarge && anywhere.results.length > PAGES_READ && /\s/.test(text);
  const asPhrase = triesPhrase ? await library.search(`"${text.replaceAll('"', '')}"`) : undefined;
  const withPhrase = new Set(asPhrase?.results.map(({ id }) => id));
  const results = anywhere.results.toSorted((a, b) => +withPhrase.has(b.id) - +withPhrase.has(a.id));
  const pages = await Promise.all(results.slice(0, PAGES_READ).map((result) => result.data()));
  return bestPassages(pages, text, limit);
}
