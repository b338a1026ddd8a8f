import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import gosurface from 'gosurface/astro';
import { readFiles, temporaryDirectory } from '../support/files.ts';

const CONFIG = {
  title: 'From the file',
  home: 'example.com/kiln',
  targets: ['./a/...', 'b'],
  exclude: ['./a/no'],
  css: 'own.css',
  search: false,
  format: 'markdown',
  siteUrl: 'https://elsewhere.example.com/',
};

/** Calls the integration's hooks as `astro build` does, and gives the reference's files. */
async function reference(options) {
  const project = temporaryDirectory({
    'kiln/gosurface.json': `// A comment.\n${JSON.stringify(CONFIG)}`,
    'kiln/own.css': 'p { color: red }',
    'kiln/go.mod': 'module example.com/kiln\n',
    ...Object.fromEntries(['a', 'a/no', 'b', 'c'].map((folder) => [`kiln/${folder}/p.go`, 'package p\n'])),
  });
  const root = pathToFileURL(`${project}/`);
  const config = { root, base: '/', site: 'https://example.com', cacheDir: new URL('cache/', root) };
  const logger = { info() {}, warn: assert.fail };
  const { hooks } = gosurface(options);
  await hooks['astro:config:done']({ config, logger });
  await hooks['astro:build:done']({ dir: new URL('dist/', root), logger });
  return readFiles(join(project, 'dist/reference'));
}

for (const directory of [undefined, '.']) {
  test(`the integration reads a config, whose paths start at its own folder: directory ${directory}`, async () => {
    const files = await reference({ config: 'kiln/gosurface.json', directory, title: 'From the options' });
    const pages = Object.keys(files).filter((path) => /^\w.*\/index\.html$/.test(path));
    assert.deepEqual(pages, ['a/index.html', 'b/index.html']);
    assert.match(files['index.html'], /<title>From the options</);
    assert.match(files['-/custom.css'], /color: red/);
    assert.match(files['sitemap.xml'], /https:\/\/example\.com\/reference\/a\//);
  });
}

test('a missing config is an error that names it', async () => {
  await assert.rejects(reference({ config: 'none.json' }), /none\.json/);
});
