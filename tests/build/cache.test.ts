import assert from 'node:assert/strict';
import { readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { viewOf, wholeModel } from '../../src/model/view.ts';
import { readFiles, temporaryDirectory, writeFiles } from '../support/files.ts';
import { viewWith } from './support/model.ts';
import { fingerprint, publish, publishSite, withPagefind } from './support/publish.ts';

const DOCS = { a: 'Apples ripen.', b: 'Berries stain.', c: 'Cherries fall.' };

async function warmed(options = {}) {
  const cacheDirectory = temporaryDirectory();
  const { out, rendered } = await publish(DOCS, { cacheDirectory, ...options });
  assert.equal(rendered, 3);
  return { out, cacheDirectory, ...options };
}

/** Builds with the cache, checks the site against one built without, and gives how many packages were rendered. */
async function rebuild(docs, options) {
  const { rendered } = await publish(docs, options);
  const cold = await publish(docs, { ...options, out: undefined, cacheDirectory: undefined });
  assert.deepEqual(fingerprint(options.out), fingerprint(cold.out));
  return rendered;
}

test('with nothing changed, nothing is rendered or written, and Pagefind does not run', async () => {
  const options = await warmed();
  for (let round = 0; round < 2; round++) {
    const { rendered, written, removed } = await withPagefind('absent', () => publish(DOCS, options));
    assert.deepEqual({ rendered, written, removed }, { rendered: 0, written: 0, removed: 0 });
  }
});

test('an edit renders only its package', async () => {
  assert.equal(await rebuild({ ...DOCS, b: 'Berries burst.' }, await warmed()), 1);
});

test('a change to the outline or the settings renders every package', async () => {
  assert.equal(await rebuild({ a: DOCS.a, b: DOCS.b }, await warmed()), 2);
  assert.equal(await rebuild(DOCS, { ...(await warmed()), settings: { title: 'Fruit' } }), 3);
});

test('a surface page that is made again has the import graph from the cache', async () => {
  const model = wholeModel(viewWith(DOCS));
  const [a, b] = model.packages;
  a.imports = [b.path];
  async function build(out, cacheDirectory?) {
    await publishSite([{ view: viewOf(model), settings: {} }], { out, cacheDirectory, warn: assert.fail });
    return readFiles(out)['-/surface/example.com/m/index.html'];
  }
  const [out, cacheDirectory] = [temporaryDirectory(), temporaryDirectory()];
  const before = await build(out, cacheDirectory);

  b.symbols = [{ name: 'Pick', kind: 'func', visibility: 'exported', position: { file: 'p.go', line: 3, column: 6 } }];
  const after = await build(out, cacheDirectory);
  assert.notEqual(after, before);
  assert.match(after, /class="edge"/);
  assert.equal(after, await build(temporaryDirectory()));
});

test('with source pages, an edit that leaves the model as it was still shows', async () => {
  const options = await warmed({ settings: { sourcePages: true }, readSource: () => 'package p\n' });
  const readSource = (path) => (path.endsWith('/a') ? 'package p // edited\n' : 'package p\n');
  assert.equal(await rebuild(DOCS, { ...options, readSource }), 1);
});

test('files that were damaged or removed are made again', async () => {
  const options = await warmed();
  const page = 'example.com/m/a/index.html';
  writeFiles(options.out, { [page]: readFiles(options.out)[page].replace('Apples', 'Grapes') });
  rmSync(join(options.out, 'example.com/m/b'), { recursive: true });
  rmSync(join(options.out, '-/pagefind/fragment'), { recursive: true });
  assert.equal(await rebuild(DOCS, options), 2);
});

test('a site that was restored from a copy, with new times, is reused', async () => {
  const options = await warmed();
  for (const path of Object.keys(readFiles(options.out))) utimesSync(join(options.out, path), 1, 1);
  assert.equal((await publish(DOCS, options)).rendered, 0);
});

test('a damaged cache costs only time', async () => {
  const damages = [
    (bytes) => bytes.subarray(0, bytes.length >> 1),
    (bytes) => Buffer.from(bytes.toString('latin1').replaceAll('Apples', 'Grapes'), 'latin1'),
    (bytes) => bytes.fill(0),
    (bytes) => bytes.fill(0xff),
  ];
  for (const damage of damages) {
    const options = await warmed();
    for (const name of Object.keys(readFiles(options.cacheDirectory))) {
      const path = join(options.cacheDirectory, name);
      writeFileSync(path, damage(readFileSync(path)));
    }
    await rebuild({ ...DOCS, c: 'Cherries dry.' }, options);
  }
});

test('a cache that cannot be written costs only time', async () => {
  const cacheDirectory = join(temporaryDirectory({ file: '' }), 'file');
  assert.equal(await rebuild(DOCS, { out: temporaryDirectory(), cacheDirectory }), 3);
});

test('builds that run at once may share a cache', async () => {
  const cacheDirectory = temporaryDirectory();
  const inputs = [DOCS, { ...DOCS, a: 'Apples rot.' }];
  const builds = await Promise.all(inputs.map((docs) => publish(docs, { cacheDirectory })));
  for (const [index, { out }] of builds.entries()) {
    assert.equal(await rebuild(inputs[index], { out, cacheDirectory }), 0);
  }
  assert.equal(readdirSync(join(cacheDirectory, 'sites')).length, 2);
});
