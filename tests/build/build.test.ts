import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { readFiles, temporaryDirectory } from '../support/files.ts';
import { viewWith } from './support/model.ts';
import { fingerprint, publish, publishSite, withPagefind } from './support/publish.ts';
import { visibleFiles } from './support/write-site.ts';

const DOCS = { a: 'Apples ripen.', b: 'Berries stain.' };
const warn = ({ message }) => assert.fail(message);

test('one thread and several write the same bytes, the search index included', async () => {
  const docs = Object.fromEntries(
    Array.from({ length: 80 }, (_, n) => [`p${n}`, `Word${n} `.repeat(1 + (n % 7) * 50)]),
  );
  const options = { settings: { sourcePages: true }, readSource: (path) => `package p // ${path}\n` };
  const alone = fingerprint((await publish(docs, { ...options, workers: 1 })).out);
  assert.ok(Object.keys(alone).some((path) => path.startsWith('-/pagefind/index/')));
  assert.deepEqual(fingerprint((await publish(docs, { ...options, workers: 3 })).out), alone);
});

test('each package is asked for once, and progress reaches the end', async () => {
  const whole = viewWith(DOCS);
  const [asked, progress] = [[], []];
  const view = { ...whole, package: (path) => (asked.push(path), whole.package(path)) };
  const onProgress = (...step) => progress.push(step.join(' '));
  await publishSite([{ view, settings: {} }], { out: temporaryDirectory(), warn, onProgress });
  assert.deepEqual(asked, ['example.com/m/a', 'example.com/m/b']);
  assert.deepEqual(progress, ['render 1 2', 'render 2 2']);
});

test("of Pagefind's files, only those that the search box loads are written", async () => {
  const names = readdirSync(join((await publish(DOCS)).out, '-/pagefind'));
  assert.deepEqual(names.filter((name) => !name.endsWith('.pf_meta')).sort(), [
    'fragment',
    'index',
    'pagefind-entry.json',
    'pagefind-worker.js',
    'pagefind.js',
    'parts.json',
    'wasm.en.pagefind',
  ]);
});

test('a Pagefind that is missing, or that ends early, costs only full-text search', async () => {
  // Node stands in for a broken binary: it refuses Pagefind's flag, and exits.
  for (const binary of [join(temporaryDirectory(), 'absent'), process.execPath]) {
    const warnings = [];
    const { out } = await withPagefind(binary, () => publish(DOCS, { warn: ({ message }) => warnings.push(message) }));
    assert.match(warnings.join('\n'), /^Pagefind could not run \(.+\), so the site searches names only$/);
    assert.ok(existsSync(join(out, 'example.com/m/a/index.html')));
    assert.ok(existsSync(join(out, '-/search')));
    assert.ok(!existsSync(join(out, '-/pagefind')));
  }
});

test('the markdown format writes only Markdown', async () => {
  const files = visibleFiles((await publish(DOCS, { format: 'markdown', workers: 2 })).out);
  assert.match(files['example.com/m/a.md'], /Apples ripen/);
  assert.deepEqual(
    Object.keys(files).filter((path) => !path.endsWith('.md')),
    [],
  );
});

test('several sources go into one output, and a failure in the last leaves all as it was', async () => {
  const out = temporaryDirectory();
  async function* versions(doc, failure) {
    yield { view: viewWith({ a: doc }), settings: {} };
    yield { view: viewWith({ a: 'Earlier.' }), settings: {}, base: '-/v/v1.0.0/' };
    if (failure) throw failure;
  }
  await publishSite(versions('Current.'), { out, warn });
  const files = readFiles(out);
  assert.match(files['example.com/m/a/index.html'], /Current\./);
  assert.match(files['-/v/v1.0.0/example.com/m/a/index.html'], /Earlier\./);
  assert.ok('-/v/v1.0.0/-/pagefind/parts.json' in files);

  await assert.rejects(publishSite(versions('Changed.', new Error('no such tag')), { out, warn }), /no such tag/);
  assert.deepEqual(readFiles(out), files);
});

test('a build that is vetoed at its end leaves the previous site', async () => {
  const { out } = await publish(DOCS);
  const before = fingerprint(out);
  const beforeCommit = () => assert.fail('vetoed');
  await assert.rejects(publish({ c: 'Cherries.' }, { out, beforeCommit, workers: 2 }), /vetoed/);
  assert.deepEqual(fingerprint(out), before);
});

test('packages that differ only in case, or are named like our own files, each get a page', async () => {
  const folders = ['Case', 'case', 'a', 'a/index.html', 'a/index.md', 'a/index.json', '-'];
  const docs = Object.fromEntries(folders.map((folder, n) => [folder, `Marker${n}.`]));
  const files = visibleFiles((await publish(docs)).out);
  const paths = Object.keys(files);
  assert.equal(new Set(paths.map((path) => path.toLowerCase())).size, paths.length);
  for (const marker of Object.values(docs)) {
    assert.equal(paths.filter((path) => path.endsWith('/index.html') && files[path].includes(marker)).length, 1);
  }
});

test("a package's path cannot lead out of the output folder", async () => {
  const parent = temporaryDirectory();
  const out = join(parent, 'out');
  await publish({ '../../../escaped': 'Up.', '..\\..\\..\\escaped': 'Up.' }, { out });
  assert.deepEqual(readdirSync(parent), ['out']);
});

test("a thread's refusal reaches the caller as bad input", async () => {
  const source = {
    view: viewWith({ a: 'Fine.', ['n'.repeat(100).concat('/').repeat(50) + 'p']: 'Deep.' }),
    settings: {},
  };
  const out = join(temporaryDirectory(), 'out');
  await assert.rejects(publishSite([source], { out, warn, workers: 2 }), { name: 'InputError', message: /too long/ });
  assert.ok(!existsSync(out));
});
