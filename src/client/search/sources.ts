// The three indexes, each loaded when it is first needed.
import { loadScript } from '../../render/search/data-script.ts';
import { type NameIndex, NAMES_FILE, type SignatureIndex, SIGNATURES_FILE } from '../../render/search/format.ts';
import { siteRoot } from './page.ts';
import { searchNames } from './rank/names.ts';
import { bestPassages, type FoundPage, type Passage, tellingWords } from './rank/passages.ts';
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

/** Between them they take each path of a search. */
const REHEARSALS = ['e', 're', 'a.', 'a.Inpt'];
const FEWEST_TO_REHEARSE = 100_000;

export const nameTable = lazily(async () => {
  const table = new NameTable(await loadScript<NameIndex>(siteRoot + NAMES_FILE));
  // Until the browser has optimised the search, it is several times too slow for a huge index.
  if (table.word.length >= FEWEST_TO_REHEARSE)
    for (const text of REHEARSALS) searchNames(table, text, { traits: [] }, 1);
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

/** Each page costs a request for its whole text. */
const PAGES_READ = 8;

/** Pages that have the words as a phrase come first, then those that have them all somewhere. */
export async function searchProse(text: string, limit: number): Promise<Passage[]> {
  const { library, isLarge } = await pagefind();
  const anywhere = await library.search(tellingWords(text).join(' '));
  // A phrase needs its common words, which take seconds in a large index.
  const triesPhrase = !isLarge && anywhere.results.length > PAGES_READ && /\s/.test(text);
  const asPhrase = triesPhrase ? await library.search(`"${text.replaceAll('"', '')}"`) : undefined;
  const withPhrase = new Set(asPhrase?.results.map(({ id }) => id));
  const results = anywhere.results.toSorted((a, b) => +withPhrase.has(b.id) - +withPhrase.has(a.id));
  const pages = await Promise.all(results.slice(0, PAGES_READ).map((result) => result.data()));
  return bestPassages(pages, text, limit);
}
