import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bestPassages, type FoundPage } from '../../src/client/search/rank/passages.ts';
import type { Package } from '../../src/model/model.ts';
import { PACKAGE_PROSE_LIMIT, packageProse } from '../../src/render/search/prose.ts';
import { pkg, siteOf, symbol } from './model.ts';

function proseOf(subject: Package) {
  return packageProse(subject, siteOf([subject]).urls);
}

test('a record has prose under anchored headings, escaped, without code or repeats', () => {
  const symbols = [
    symbol('type T', { doc: 'T is <b>.\n' }),
    symbol('method T.M', { doc: 'M moves.\n\nNot safe.\n' }),
    symbol('method T.N', { doc: 'Not safe.\n' }),
    symbol('func F', { doc: 'x', docBlocks: [{ kind: 'code', text: 'secret()' }] }),
  ];
  const [record] = proseOf(pkg('m/p', symbols, { doc: 'Package p.\n' }));
  assert.equal(record.path, 'm/p/index.html');
  assert.equal(
    record.html.replace(/^.*<body>|<\/body>.*$/g, ''),
    '<h1>m/p</h1><p>Package p.</p><h2 id="T"></h2><p>T is &lt;b&gt;.</p><h2 id="T.M"></h2><p>M moves.</p>' +
      '<h2 id="T.N"></h2><p>Not safe.</p>',
  );
});

test('a package without prose has no record', () => assert.deepEqual(proseOf(pkg('m/p', ['func F'])), []));

test('a huge package keeps to the limit, and first paragraphs go in before second ones', () => {
  const doc = (i: number) => `first${i}.\n\nsecond${i} ${'word '.repeat(200)}\n`;
  const symbols = Array.from({ length: 1000 }, (_, i) => symbol(`func F${i}`, { doc: doc(i) }));
  const [{ html }] = proseOf(pkg('m/p', symbols));
  assert.ok(html.includes('first999.') && html.includes('second0 ') && !html.includes('second999 '));
  assert.ok(html.match(/(?<=<p>).*?(?=<\/p>)/g)!.join('').length < PACKAGE_PROSE_LIMIT * 1.01);
});

/** In `text`, `#` starts a heading and `*` a matched word. */
function found(page: string, text: string): FoundPage {
  const words = text.split(' ');
  const places = (mark: string) => [...words.keys()].filter((i) => words[i].startsWith(mark));
  return {
    raw_url: page,
    raw_content: text.replace(/[#*]/g, ''),
    meta: { title: words[0] },
    anchors: places('#').map((location) => {
      const id = words[location].slice(1);
      return { element: 'h2', id, text: id, location };
    }),
    locations: places('*'),
  };
}

test('passages with the phrase come first, then close words; those lacking a word are left out', () => {
  const pages = [
    found('a', 'a #Half only *open here #Far *open one of the many *files #Near *files to *open'),
    found('internal/b', 'b #Hidden *open *files'),
    found('c', 'c #Phrase it *opens *files, quickly'),
  ];
  const passages = bestPassages(pages, 'open files', 10);
  assert.deepEqual(
    passages.map(({ anchor }) => anchor),
    ['Phrase', 'Hidden', 'Near', 'Far'],
  );
  const excerpt = passages[0].excerpt.map(({ text, isMatch }) => (isMatch ? `[${text}]` : text));
  assert.equal(excerpt.join(' '), 'it [opens] [files,] quickly');
});

/** A page on which a symbol starts at every third word after the title. */
function withSymbols(text: string, names: string[]): FoundPage {
  const anchors = names.map((id, index) => ({ element: 'h2', id, text: '', location: 1 + 3 * index }));
  return { ...found('a', text), anchors };
}

test("a symbol's heading is empty in the index, but its name titles the passage and counts among its words", () => {
  const page = withSymbols('a how *long idle how *long idle', ['Client.Wait', 'Server.Wait']);
  const [passage, ...others] = bestPassages([page], 'server long', 10);
  assert.deepEqual([passage.title, others], ['Server.Wait', []]);
  assert.deepEqual(
    passage.excerpt.map(({ text }) => text),
    ['how', 'long', 'idle'],
  );
  assert.deepEqual(bestPassages([page], 'server', 10), []);
});

test("a query may start with a symbol's name and go on with its text", () => {
  const page = withSymbols('a *server very *long how *long', ['Other', 'Server.Wait']);
  assert.deepEqual(
    bestPassages([page], 'server long', 10).map(({ anchor }) => anchor),
    ['Server.Wait', 'Other'],
  );
});

test('half of the words are not enough', () => {
  assert.deepEqual(bestPassages([found('a', 'a #F *open it #G many *files')], 'open files', 10), []);
});

test('a word stands for a term by its stem, not by a shared beginning', () => {
  const pages = [found('a', 'a #F it *closes #G *MultiCloser')];
  assert.deepEqual(
    bestPassages(pages, 'closing', 10).map(({ anchor }) => anchor),
    ['F'],
  );
  assert.deepEqual(bestPassages(pages, 'multipart', 10), []);
});

test('common words need not match', () => {
  const pages = [found('a', 'a #Far *close every *connection #Near it *closes the *connection')];
  assert.deepEqual(
    bestPassages(pages, 'close a connection', 10).map(({ anchor }) => anchor),
    ['Near', 'Far'],
  );
});

test('a match above the first heading leads to the top of the page', () => {
  const [passage] = bestPassages([found('a', 'a about *files #F other')], 'files', 10);
  assert.deepEqual([passage.anchor, passage.excerpt.length], ['', 2]);
});

test('of sentences that differ only in their names, the first five are kept, beside what else a doc says', () => {
  const names = ['A', 'B', 'C', 'D', 'E', 'F', 'G'];
  const doc = (name) => `Set${name} sets the ${name} field.${name === 'G' ? ' It may not be empty.' : ''}\n`;
  const [{ html }] = proseOf(
    pkg(
      'm/p',
      names.map((name) => symbol(`method T.Set${name}`, { doc: doc(name) })),
    ),
  );
  assert.deepEqual(html.match(/\w(?= field)/g), ['A', 'B', 'C', 'D', 'E']);
  assert.match(html, /<h2 id="T.SetG"><\/h2><p>It may not be empty.<\/p>/);
});
