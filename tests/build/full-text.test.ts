import assert from 'node:assert/strict';
import { test } from 'node:test';
import { FullTextIndex } from '../../src/build/pagefind/full-text.ts';

/** Markup is cheap to index, and counts towards a part's size as words do. */
function record(word: string) {
  const html = `<html><body><h1>${word}</h1><!--${' '.repeat(600_000)}--></body></html>`;
  return { path: `${word}/index.html`, html };
}

async function index(words: string[], known?: Set<string>) {
  const stored = new Map();
  const store = (key, files) => stored.set(key, files);
  const fullText = new FullTextIndex({ store, reuse: known && ((key) => known.has(key)) });
  await fullText.add(words.map(record));
  assert.equal(await fullText.finish(), undefined);
  const files = new Map([...stored.values()].flat().map(({ path, bytes }) => [path, String(bytes)]));
  return { keys: new Set(stored.keys()), files };
}

test('much prose makes several indexes, and an edit remakes only its own', async () => {
  const first = await index(['apple', 'berry', 'cherry']);
  assert.equal(first.files.get('-/pagefind/parts.json'), '["1/"]');
  const pageCount = (part) =>
    JSON.parse(first.files.get(`-/pagefind/${part}pagefind-entry.json`)).languages.en.page_count;
  assert.deepEqual([pageCount(''), pageCount('1/')], [2, 1]);
  assert.ok(!first.files.has('-/pagefind/1/pagefind.js'));

  const { files } = await index(['apple', 'berry', 'damson'], first.keys);
  assert.ok(files.has('-/pagefind/1/pagefind-entry.json'));
  assert.ok(!files.has('-/pagefind/pagefind-entry.json'));
});
