import assert from 'node:assert/strict';
import { readFileSync, symlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { Ajv } from 'ajv';
import { cacheDirectory } from '../../src/cli/cache.ts';
import schema from '../../src/cli/config.schema.json' with { type: 'json' };
import { readConfig } from '../../src/cli/config/read.ts';
import { createContext } from '../../src/cli/context.ts';
import { temporaryDirectory } from '../support/files.ts';
import { EXAMPLE } from '../support/run.ts';

function read(text, files = {}) {
  const folder = temporaryDirectory({ 'gosurface.json': text, ...files });
  process.chdir(folder);
  return JSON.parse(JSON.stringify(readConfig(join(folder, 'gosurface.json'), folder)));
}

async function optionsOf(files, flags = {}, operands = [], command = 'build') {
  const { options } = await createContext({ command, operands, flags: { C: temporaryDirectory(files), ...flags } });
  return options;
}

test('reads a config as people save it', () => {
  const text = '\uFEFF// ours\r\n{\r\n  "title": "Café", /* why not */\r\n  "tags": ["a",],\r\n}';
  for (const saved of [text, Buffer.from(text, 'utf16le'), Buffer.from(text, 'utf16le').swap16()]) {
    assert.deepEqual(read(saved), { title: 'Café', tags: ['a'] });
  }
  assert.deepEqual(read('// nothing yet\n'), {});
});

const MISTAKES = [
  ['{\n  "titel": "x"\n}', ':2:3: titel is not a known key. Did you mean title?'],
  ['{"site-url": "x"}', ':1:2: site-url is not a known key. Did you mean siteUrl?'],
  ['{"__proto__": {}}', ':1:2: __proto__ is not a known key'],
  ['{\n"tags": "a"}', ':2:1: tags should be a list'],
  ['{"tags": ["a",\n 1]}', ':2:2: tags[1] should be a string'],
  ['{"go": 1.26}', ':1:2: go should be a string'],
  ['{"headerLinks": [{"text": "x"}]}', ':1:18: headerLinks[0].url is missing'],
  ['{"remoteImages": "links"}', ':1:2: remoteImages should be "load" or "link". Did you mean link?'],
  [
    '{"check": {"severities": {"hiden-tag": "off"}}}',
    ':1:27: check.severities.hiden-tag is not a known key. Did you mean hidden-tag?',
  ],
  ['{"title": "a"\n "go": "1.26"}', ':2:2: this is not valid JSON: comma expected'],
  ['{"title": "a",\n"title": "b"}', ':2:1: title is set twice'],
  ['[]', ':1:1: the config should be an object'],
  ['['.repeat(100_000), ' is nested too deeply'],
  ['{"accent": "red; } body { display: none"}', ':1:2: accent should be a CSS colour, such as #0b6e99'],
  [
    '{"headerLinks": [{"text": "x", "url": " java\\tscript:alert(1)"}]}',
    ':1:32: headerLinks[0].url should be a web or mailto: address',
  ],
  ['{"siteUrl": "example.com"}', ':1:2: siteUrl should be an address such as https://example.com/docs/'],
  ['{"css": "../other.css"}', ":1:2: css leads outside the config's folder"],
  ['{"out": "a/../../site"}', ":1:2: out leads outside the config's folder"],
  ['{"targets": [".", "../..."]}', ":1:19: targets[1] leads outside the config's folder"],
  ['{"logo": "logo.svg"}', ':1:2: logo names logo.svg, which does not exist'],
];

for (const [text, message] of MISTAKES) {
  test(`refuses: ${message}`, () => {
    assert.throws(() => read(text), { name: 'InputError', message: `gosurface.json${message}` });
  });
}

test('refuses a legacy encoding', () => {
  const message = 'cannot read gosurface.json: it is not UTF-8 text';
  assert.throws(() => read(Buffer.from('{"title": "Café"}', 'latin1')), { message });
});

test('a link does not lead a path out of the tree', () => {
  for (const config of [{ guides: 'link' }, { out: 'link/new/site' }]) {
    const folder = temporaryDirectory({ 'gosurface.json': JSON.stringify(config) });
    symlinkSync(temporaryDirectory(), join(folder, 'link'), 'junction');
    assert.throws(() => readConfig(join(folder, 'gosurface.json'), folder), /leads outside/);
  }
});

test('flags win over the config', async () => {
  const config = { title: 'Config', tags: ['a'], internal: false, source: true, go: '1.26', targets: ['./a'] };
  const files = { 'gosurface.json': JSON.stringify(config) };
  const options = await optionsOf(files, { title: 'Flag', tags: [], internal: true, source: false }, ['./b']);
  const { title, tags, internal, source, go, targets } = options;
  assert.deepEqual([title, tags, internal, source, go, targets], ['Flag', [], true, false, '1.26', ['./b']]);
});

test("the only target's config is used, and its paths start at its folder", async () => {
  const config = { guides: 'docs\\guides', out: 'public', exclude: ['./gen/...', 'example.com/m/old'] };
  const files = {
    'gosurface.json': '{"title": "Outer"}',
    'm/gosurface.json': JSON.stringify(config),
    'm/docs/guides/a.md': '',
  };
  const { title, guides, out, exclude } = await optionsOf(files, {}, ['./m/...']);
  assert.deepEqual([title, guides, out], [undefined, resolve('m/docs/guides'), resolve('m/public')]);
  assert.deepEqual(exclude, ['./m/gen/...', 'example.com/m/old']);
  assert.equal((await optionsOf(files, {}, ['./m/docs'])).title, 'Outer');
  assert.equal((await optionsOf(files, {}, ['m'], 'diff')).title, 'Outer');
});

test('a config named by --config may use the working folder around it', async () => {
  const files = { 'ci/docs.json': '{"css": "../a.css", "targets": ["../..."]}', 'a.css': '' };
  const { css, targets } = await optionsOf(files, { config: 'ci/docs.json' });
  assert.deepEqual([css, targets], [resolve('a.css'), ['./...']]);
  await assert.rejects(optionsOf({}, { config: 'gone.json' }), /cannot read gone.json: no such file/);
});

test("the schema accepts the example's config", () => {
  const validate = new Ajv().compile(schema);
  assert.ok(validate(JSON.parse(readFileSync(join(EXAMPLE, 'gosurface.json'), 'utf8'))));
  assert.ok(!validate({ titel: 'x' }));
});

test('the cache is where each system keeps them', async () => {
  const folder = resolve('somewhere');
  assert.equal(cacheDirectory({ GOSURFACE_CACHE: folder }, 'darwin'), folder);
  assert.equal(cacheDirectory({ XDG_CACHE_HOME: folder }, 'linux'), join(folder, 'gosurface'));
  assert.equal(cacheDirectory({ XDG_CACHE_HOME: 'relative' }, 'linux'), join(homedir(), '.cache/gosurface'));
  assert.equal(cacheDirectory({}, 'darwin'), join(homedir(), 'Library/Caches/gosurface'));
  assert.equal(cacheDirectory({ LOCALAPPDATA: folder }, 'win32'), join(folder, 'gosurface'));
  assert.equal((await optionsOf({}, { cache: false })).cacheDirectory, undefined);
});
