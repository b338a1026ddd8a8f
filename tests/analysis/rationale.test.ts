import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inlineText } from '../../src/model/prose.ts';
import { described } from '../support/described.ts';
import { analysed } from './analysed.ts';

const words = (blocks) => blocks.map(({ text }) => (typeof text === 'string' ? text : inlineText(text)).trim());
const note = (frontMatter) => `---\n${frontMatter}\n---\n\nBecause.\n`;

test('a Rationale: paragraph moves out of the doc, with its code', async () => {
  const { symbol } = await described(`
// F is.
//
// Rationale: it must be.
//
//	proof()
//
// The end. Rationale: not here.
func F()

// Rationale: once for all.
const ( A = 1; B = 2 )`);
  assert.deepEqual(words(symbol('F').docBlocks), ['F is.', 'The end. Rationale: not here.']);
  assert.deepEqual(
    symbol('F').rationale.map(({ body }) => words(body)),
    [['it must be.', 'proof()']],
  );
  assert.match(symbol('F').doc, /it must be/);
  assert.deepEqual([symbol('A').rationale.length, symbol('B').rationale], [1, undefined]);
});

test('a RATIONALE note goes to the symbol whose doc holds it, else to the package', async () => {
  const { symbol, pkg } = await described(`
// RATIONALE(api): It floats.

type T struct {
	// A is.
	// RATIONALE(wire): It is small.
	A int
}`);
  const notes = ({ rationale }) => rationale.map(({ author, body }) => `${author}: ${words(body)}`);
  assert.deepEqual(notes(pkg), ['api: It floats.']);
  assert.deepEqual(notes(symbol('T.A')), ['wire: It is small.']);
  assert.deepEqual([words(symbol('T.A').docBlocks), pkg.notes], [['A is.'], undefined]);
});

const MODULE = {
  'm.go': 'package m\nfunc Open()\n',
  'm_plan9.go': 'package m\nfunc Dial()\n',
  'deep/go-store/s.go': 'package store\ntype Cache struct{}\nfunc (Cache) Fetch()\n',
  'deep/go-store/s_plan9.go': 'package store\nfunc (Cache) Mount()\n',
};

test('a file names its subjects by short or full paths', async () => {
  const { model, symbol, warnings } = await described({
    ...MODULE,
    'docs/rationale/a.md': note(
      'title: Why\npackages: deep/go-store\nsymbols: [m.Open, store.Cache, example.com/m/deep/go-store.Cache.Fetch]',
    ),
    'docs/rationale/more/b.md': note('symbols: Open, Cache.Fetch'),
    'docs/rationale/README.md': 'Our reasons.\n',
  });
  const store = model.packages[1];
  const files = ({ rationale }) => rationale.map(({ markdown }) => markdown.file.slice('docs/rationale/'.length));
  assert.deepEqual(warnings, []);
  assert.deepEqual(files(symbol('Open')), ['a.md', 'more/b.md']);
  assert.deepEqual(files(symbol('Cache.Fetch', store)), ['a.md', 'more/b.md']);
  assert.equal(store.rationale[0].title, 'Why');
  assert.deepEqual(store.rationale[0].subjects, [
    store.path,
    'example.com/m#Open',
    `${store.path}#Cache`,
    `${store.path}#Cache.Fetch`,
  ]);
});

test('a subject that is gone is reported with the nearest name', async () => {
  const { findings, warnings } = await described({
    ...MODULE,
    'docs/rationale/a.md': note('packages: [deep/go-stor]\nsymbols:\n  - store.Cache.Fetched\n  - stor.Cache'),
  });
  assert.deepEqual(
    findings('stale-rationale').map(({ line, column, message }) => `${line}:${column} ${message}`),
    [
      '2:12 the rationale note names deep/go-stor: no such package; the nearest name is deep/go-store',
      '5:5 the rationale note names stor.Cache: no such symbol; the nearest name is store.Cache',
      '4:5 the rationale note names store.Cache.Fetched: package store has no Cache.Fetched; the nearest name is store.Cache.Fetch',
    ],
  );
  assert.equal(warnings.length, 3);
});

test('a subject outside the targets or platforms is not stale', async () => {
  const files = {
    ...MODULE,
    'docs/rationale/a.md': note(
      'packages: [store, other.org/x]\nsymbols: [m.Dial, Dial, store.Cache.Mount, Cache.Fetch]',
    ),
  };
  for (const options of [{}, { exclude: ['./deep/...'] }]) {
    const { findings, warnings } = await described(files, options);
    assert.deepEqual([findings('stale-rationale'), warnings], [[], []]);
  }
});

test('front matter that names nothing gets a warning', async () => {
  const { warnings } = await described({ ...MODULE, 'docs/rationale/a.md': note('symbol: Open\npackages: {a: 1}') });
  assert.deepEqual(
    warnings.map(({ message }) => message),
    [
      '`packages` must be a name or a list of names',
      'the note is shown nowhere: its front matter names no `symbols` or `packages`',
    ],
  );
});

test('the quick test for rationale sees the members of a literal in parentheses', async () => {
  const { program, symbol } = await analysed({ a: 'type T (struct {\n\t// Rationale: speed.\n\tF int\n})' });
  assert.equal(symbol('a.T.F').rationale.length, 1);
  assert.equal(program.documented[0].exportData.overview.mentionsRationale, true);
});
