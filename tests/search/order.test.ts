import assert from 'node:assert/strict';
import { test } from 'node:test';
import { searchNames } from '../../src/client/search/rank/names.ts';
import { bestPassages } from '../../src/client/search/rank/passages.ts';
import { label, pkg, POSITION, symbol, tablesOf } from './model.ts';

async function find(packages, text, traits = []) {
  return searchNames((await tablesOf(packages)).names, text, { traits }, 20).hits;
}

test('the newest of versioned packages comes first, however much an older one is used', async () => {
  const paths = (versions) => versions.map((version) => `a.b/conv${version}/http`);
  const versions = ['', '/v1alpha1', '/v1beta1', '/v1beta2', '/v1', '/v1.9.0', '/v1.10.0', '/v2'];
  const packages = paths(versions).map((path, i) =>
    pkg(path, ['const Key'], { importedBy: Array(90 - 10 * i).fill('') }),
  );
  const hits = await find(packages, 'Key');
  assert.deepEqual(
    hits.map((hit) => hit.pkg.path),
    paths(versions.toReversed()),
  );
});

test("a declaration comes before its aliases' copies, and a defined type's fields are found", async () => {
  const fields = [{ name: 'Usage' }];
  const packages = [
    pkg('m/a', [
      symbol('type Alias', { alias: { fields }, acceptedBy: Array(50).fill('') }),
      symbol('type Base', { alias: { target: 'm/z#Base' }, acceptedBy: Array(50).fill('') }),
      symbol('type Defined', { definedFields: fields }),
    ]),
    pkg('m/z', ['type Base', 'field Base.Usage']),
  ];
  const hits = await find(packages, 'Usage');
  assert.deepEqual(hits.map(label), ['m/z.Base.Usage', 'm/a.Alias.Usage', 'm/a.Defined.Usage']);
  assert.deepEqual(
    hits.flatMap(({ badges }) => badges),
    [],
  );
  assert.deepEqual((await find(packages, 'Base')).map(label), ['m/z.Base', 'm/a.Base']);
});

test('an example is found by its name or its suffix, after the symbol', async () => {
  const example = {
    name: 'ExampleClient_Do_retry',
    symbol: 'Client.Do',
    suffix: 'retry',
    code: '',
    position: POSITION,
  };
  const packages = [pkg('m/web', ['type Client', 'method Client.Do'], { examples: [example] })];
  for (const text of ['ExampleClient_Do', 'example client', 'retry', 'web.ExampleClient']) {
    const [{ kind, name, anchor }] = await find(packages, text);
    assert.deepEqual([kind, name, anchor], ['example', example.name, 'example-Client.Do-Retry'], text);
  }
  assert.deepEqual(
    (await find(packages, 'Client')).map(({ kind }) => kind),
    ['type', 'example'],
  );
  assert.equal((await find(packages, '', ['example'])).length, 1);
});

test('a passage with the word as it was typed comes before one with the same stem', () => {
  const page = (word) => ({ raw_url: word, raw_content: `Title the ${word}`, meta: {}, anchors: [], locations: [2] });
  const passages = bestPassages([page('core'), page('CORS')], 'cors', 5);
  assert.deepEqual(
    passages.map((passage) => passage.page),
    ['CORS', 'core'],
  );
});
