import assert from 'node:assert/strict';
import { readFileSync, readdirSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from '../../src/build/build.ts';
import { analyseOptions } from '../../src/build/open.ts';
import { IncrementalAnalyser } from '../../src/incremental/analyser.ts';
import { loadWorkspace, statCacheOf } from '../../src/load/load.ts';
import { fingerprint } from '../build/support/publish.ts';
import { temporaryDirectory, temporaryModule, writeFiles } from '../support/files.ts';
import { rounds, seededRandom } from '../support/random.ts';
import { RandomModule } from './random-module.ts';

const FILES = {
  'a/a.go': '// Package a is first.\npackage a\n\ntype Closer interface{ Close() }\n',
  'a/b/b.go': '// Package b is below.\npackage b\n\ntype File struct{}\n',
};

async function warmed(files, more = {}) {
  const options = { directory: temporaryModule(files), search: false, ...more };
  const warm = { ...options, out: temporaryDirectory(), cacheDirectory: temporaryDirectory() };
  await build(warm);
  /** Builds with the cache, checks the site against one built without, and says which kind of analysis ran. */
  async function rebuild() {
    const { timings } = await build(warm);
    const cold = await build({ ...options, out: temporaryDirectory() });
    assert.deepEqual(fingerprint(warm.out), fingerprint(cold.out));
    return 'parse' in timings ? 'full' : 'incremental';
  }
  return { ...warm, rebuild };
}

test('after any edits, a rebuilt site is the site from scratch', async () => {
  const random = seededRandom(1);
  const module = new RandomModule(random);
  const { directory, rebuild } = await warmed(module.files(), { source: true });
  const ways = new Set();
  for (let step = 0; step < rounds(10); step++) {
    random.list(2, 4, () => module.edit());
    writeFiles(directory, module.files());
    ways.add(await rebuild());
  }
  assert.ok(ways.has('incremental'));
});

test('a new synopsis shows on the page of the package above', async () => {
  const { directory, rebuild } = await warmed(FILES);
  writeFiles(directory, { 'a/b/b.go': FILES['a/b/b.go'].replace('below', 'beneath') });
  assert.equal(await rebuild(), 'incremental');
});

test('links in examples, and the examples in guides, follow edits of what they rest on', async () => {
  const library = (result) => `package b\ntype A struct{ X int }\ntype B struct{ X int }\nfunc (A) M() {}\n${result}`;
  const example = (body) =>
    `package a_test\nimport ("example.com/m/a"; "example.com/m/b")\nfunc Example() {\n${body}\n}\n`;
  const files = {
    'a/a.go': 'package a\nimport "example.com/m/c"\ntype T struct{ c.C }',
    'a/example_test.go': example('_ = b.New().X\na.T{}.M()'),
    'b/b.go': library(''),
    'c/c.go': 'package c\ntype C struct{}\nfunc (C) M() {}',
    'guides/g.md': '![a.Example]',
  };
  for (const more of [{}, { guides: 'guides', uses: true, source: true }]) {
    const { directory, out, rebuild } = await warmed(files, more);
    const page = join(out, more.guides ? '-/guides/g' : 'example.com/m/a', 'index.html');
    const links = () => /class="example".*?<\/pre>/s.exec(readFileSync(page, 'utf8'))[0].match(/(?<=#)[A-Z][\w.]*/g);
    const edits = [
      [{ 'b/b.go': library('func New() A') }, 'New A.X T C.M'],
      [{ 'b/b.go': library('func New() B') }, 'New B.X T C.M'],
      [{ 'a/export_test.go': 'package a\nfunc (T) M() {}' }, 'New T'],
      [{ 'a/example_test.go': example('b.A{}.M()') }, 'A A.M'],
    ];
    for (const [edit, expected] of edits) {
      writeFiles(directory, edit);
      assert.equal(await rebuild(), 'incremental');
      assert.equal(links().join(' '), expected);
    }
  }
});

test('a damaged state file costs only time', async () => {
  const damages = [
    (text) => text.slice(0, -1),
    (text) => text.replace('type File struct{}', 'type Pile struct{}'),
    (text) => text.replace('"Close"', '"Open_"'),
    () => '',
  ];
  for (const damage of damages) {
    const { directory, cacheDirectory, rebuild } = await warmed(FILES);
    const folder = join(cacheDirectory, 'analyses');
    const path = join(folder, readdirSync(folder)[0]);
    writeFileSync(path, damage(readFileSync(path, 'latin1')), 'latin1');
    writeFiles(directory, { 'a/b/b.go': `${FILES['a/b/b.go']}func (File) Close() {}\n` });
    assert.equal(await rebuild(), 'full');
  }
});

function load(directory, statCache) {
  const options = { targets: ['.'], platforms: [], tags: [], exclude: [], internal: true, warn: assert.fail };
  return loadWorkspace({ ...options, directory, statCache });
}

test('a file is taken as known by its time stamps, once they are old enough to be trusted', (t) => {
  const directory = temporaryModule({ 'a.go': 'package a // 1\n' });
  const path = join(directory, 'a.go');
  const { atime, mtime, ctimeMs } = statSync(path);
  t.mock.timers.enable({ apis: ['Date'], now: Math.ceil(ctimeMs) + 1000 });
  assert.deepEqual(statCacheOf(load(directory)).files, []);

  t.mock.timers.tick(60_000);
  const statCache = statCacheOf(load(directory));
  const known = load(directory, statCache);
  writeFileSync(path, 'package a // 22\n');
  utimesSync(path, atime, mtime);
  // Its text is read only now, and is not what the workspace took it for.
  assert.equal(known.packages[0].files[0].text, 'package a // 22\n');
  assert.equal(statCacheOf(known), undefined);
  assert.notEqual(load(directory, statCache).packages[0].files[0].hash, known.packages[0].files[0].hash);
});

test('with uses, a model follows an edit of a package that only its bodies reach', async () => {
  const library = (result) => `package b\ntype A struct{ X int }\ntype B struct{ X int }\nfunc New() ${result}`;
  const user = 'package a\nimport "example.com/m/b"\nfunc f() { _ = b.New().X }';
  const directory = temporaryModule({ 'a/a.go': user, 'b/b.go': library('A') });
  const analyser = new IncrementalAnalyser();
  const options = analyseOptions({ directory, uses: true });
  for (const result of ['A', 'B']) {
    writeFiles(directory, { 'b/b.go': library(result) });
    const analysis = await analyser.analyse(analyser.load(options), options);
    assert.equal(analysis.hashes.known('example.com/m/a'), undefined);
    assert.equal(analysis.package('example.com/m/a').uses[0].id, `example.com/m/b#${result}.X`);
    analysis.hashes.keep('example.com/m/a', 'hash');
  }
});
