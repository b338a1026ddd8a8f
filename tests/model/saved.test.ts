import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { readFiles, temporaryDirectory } from '../support/files.ts';
import { EXAMPLE, gosurface } from '../support/run.ts';
import { builtSite } from '../support/site.ts';

/** Saved by the first release. Never make it again: it stands for the models that users have kept. */
const FORMAT_1 = fileURLToPath(new URL('format-1.json', import.meta.url));

const siteOf = (target) =>
  readFiles(builtSite(temporaryDirectory({ 'plain.json': '{}' }), [target, '--no-search', '--config', 'plain.json']));
const saved = (contents) => join(temporaryDirectory({ 'api.json': contents }), 'api.json');

test('a saved model gives the same site as its source', () => {
  const fromSource = siteOf(EXAMPLE);
  const fromModel = siteOf(saved(gosurface(['model', EXAMPLE])));
  assert.ok('example.com/shelf/disk/index.html' in fromSource);
  assert.deepEqual(Object.keys(fromModel), Object.keys(fromSource));
  for (const path of Object.keys(fromSource)) assert.equal(fromModel[path], fromSource[path], path);
});

test('a model survives indenting, and being saved by PowerShell', () => {
  const json = gosurface(['model', EXAMPLE]);
  const indented = `\uFEFF${JSON.stringify(JSON.parse(json), null, 2).replaceAll('\n', '\r\n')}`;
  for (const contents of [indented, Buffer.from(indented, 'utf16le')])
    assert.equal(gosurface(['model', saved(contents)]), json);
});

test('a model of format 1 opens and builds', () => {
  const page = siteOf(FORMAT_1)['example.com/shelf/index.html'];
  for (const anchor of ['Store.Put', 'KiB', 'batch.Apply', 'example-Typed'])
    assert.ok(page.includes(`id="${anchor}"`), anchor);
  assert.equal(JSON.parse(gosurface(['diff', FORMAT_1, FORMAT_1, '--format', 'json'])).step, 'patch');
});

test('a model with only the core fields builds', () => {
  const symbols = [
    { name: 'Max', kind: 'const', visibility: 'exported', value: '3', doc: 'Max is the limit.\n' },
    { name: 'New', kind: 'func', visibility: 'exported', under: 'T' },
    {
      name: 'T',
      kind: 'type',
      visibility: 'exported',
      badges: ['opaque', 'hidden-tag'],
      methodSet: [
        { name: 'Read', pointer: true },
        { name: 'Lock', via: ['Mutex'] },
      ],
      promotedFields: [{ name: 'X', via: ['Point'] }],
      implements: [{ id: 'io#Reader', pointer: true }],
      nearMisses: [{ id: 'io#Closer', reason: 'result-type' }],
    },
    { name: 'T.Read', kind: 'method', visibility: 'exported' },
  ];
  const pkg = {
    path: 'm/p',
    name: 'p',
    visibility: 'public',
    doc: '',
    synopsis: '',
    symbols,
    examples: [{ name: 'ExampleT' }],
  };
  const page = siteOf(saved(JSON.stringify({ formatVersion: 1, modules: [], packages: [pkg] })))['m/p/index.html'];
  for (const { name } of symbols) assert.ok(page.includes(`id="${name}"`), name);
  assert.match(page, /Max is the limit/);
  assert.match(page, /data-filter="hidden-tag"/);
  assert.doesNotMatch(page, /undefined/);
});
