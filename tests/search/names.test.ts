import assert from 'node:assert/strict';
import { test } from 'node:test';
import { searchNames } from '../../src/client/search/rank/names.ts';
import { parseQuery } from '../../src/client/search/rank/ranking.ts';
import { label, pkg, symbol, tablesOf } from './model.ts';

const many = (count: number) => Array.from({ length: count }, (_, i) => `p${i}`);

const { names } = await tablesOf([
  pkg('m/archive', ['type Reader', 'method Reader.Next', symbol('func Drain', { deprecated: '' })]),
  pkg('m/cmd/tool', ['func Drain'], { name: 'main', visibility: 'command' }),
  pkg('m/crypto/rand', ['func Int']),
  pkg('m/internal/pipe', [symbol('type Reader', { acceptedBy: many(900) }), 'func Flush']),
  pkg('m/math/rand', ['func Int'], { importedBy: many(9) }),
  pkg('m/old', ['func Flush'], { deprecated: 'Gone.' }),
  pkg('m/stream', [
    'func Drain',
    'func DrainAll',
    'func DrainAtLeast',
    'func Flush',
    symbol('type Reader', { acceptedBy: many(40), badges: ['sealed'] }),
    'method Reader.Read',
    'type ReaderAt',
    'type Stream',
  ]),
  pkg('m/web', [
    'const MAX_BODY_SIZE',
    'func NewHTTPClient',
    'func NewRequestWithContext',
    'func Unmarshal',
    'func UnmarshalList',
    'type Client',
    'method Client.Do',
    'field Client.Reader',
    symbol('type Pool', { methodSet: [{ name: 'Do', via: ['Client'] }, { name: 'Size' }] }),
    'method Pool.Size',
    symbol('type Spare', { alias: { fields: [{ name: 'Depth' }] } }),
    symbol('func Dock', { acceptedBy: many(9) }),
    'type URL',
    'func Url',
  ]),
  pkg('m/world', ['func dock', 'func X成本计算', 'func Привет', 'func ΟΔΟΣΑ', 'func Éclair']),
  pkg('m/yaml.v3', ['type Node', 'method Node.Decode'], { name: 'yaml' }),
]);

function search(typed: string, packagePath?: string) {
  const { text, traits } = parseQuery(typed);
  return searchNames(names, text, { traits, packagePath }, 20).hits.map(label);
}

/** A query, and how its results begin. */
const ORDERS: [string, ...string[]][] = [
  [
    'Reader',
    'm/stream.Reader',
    'm/archive.Reader',
    'm/web.Client.Reader',
    'm/internal/pipe.Reader',
    'm/stream.ReaderAt',
  ],
  ['reader', 'm/stream.Reader', 'm/archive.Reader'],
  ['Drain', 'm/stream.Drain', 'm/archive.Drain', 'm/cmd/tool.Drain', 'm/stream.DrainAll', 'm/stream.DrainAtLeast'],
  ['Flush', 'm/stream.Flush', 'm/old.Flush', 'm/internal/pipe.Flush'],
  ['dock', 'm/world.dock', 'm/web.Dock'],
  ['URL', 'm/web.URL', 'm/web.Url'],
  ['Url', 'm/web.Url', 'm/web.URL'],
  ['stream', 'm/stream', 'm/stream.Stream'],
  ['Stream', 'm/stream.Stream', 'm/stream'],
  ['rand', 'm/math/rand', 'm/crypto/rand'],
  ['crypto/rand', 'm/crypto/rand'],
  ['m/crypto/ra', 'm/crypto/rand'],
  ['tool', 'm/cmd/tool'],
  ['rand.Int', 'm/math/rand.Int', 'm/crypto/rand.Int'],
  ['m/crypto/rand.Int', 'm/crypto/rand.Int'],
  ['m/crypto/rand#Int', 'm/crypto/rand.Int'],
  ['pipe.Reader', 'm/internal/pipe.Reader'],
  ['ARCHIVE.READER', 'm/archive.Reader'],
  ['arch.Rea', 'm/archive.Reader'],
  ['archvie.Reader', 'm/archive.Reader'],
  ['Client.Do', 'm/web.Client.Do'],
  ['web.Client.Do', 'm/web.Client.Do'],
  ['(*web.Client).Do()', 'm/web.Client.Do'],
  ['web client do', 'm/web.Client.Do'],
  ['drain all', 'm/stream.DrainAll'],
  ['web.Do', 'm/web.Dock', 'm/web.Client.Do', 'm/web.Pool.Do'],
  ['Pool.Do', 'm/web.Pool.Do'],
  ['Spare.Depth', 'm/web.Spare.Depth'],
  ['Client.', 'm/web.Client.Do', 'm/web.Client.Reader'],
  ['yaml.v3', 'm/yaml.v3'],
  ['yaml.Node', 'm/yaml.v3.Node'],
  ['m/yaml.v3.Node.Decode', 'm/yaml.v3.Node.Decode'],
  ['NRWC', 'm/web.NewRequestWithContext'],
  ['nrwc', 'm/web.NewRequestWithContext'],
  ['NHC', 'm/web.NewHTTPClient'],
  ['MBS', 'm/web.MAX_BODY_SIZE'],
  ['NewReqWi', 'm/web.NewRequestWithContext'],
  ['WithContext', 'm/web.NewRequestWithContext'],
  ['quest', 'm/web.NewRequestWithContext'],
  ['Unmarshl', 'm/web.Unmarshal', 'm/web.UnmarshalList'],
  ['Unmarhsal', 'm/web.Unmarshal'],
  ['Umnarshal', 'm/web.Unmarshal'],
  ['Onmarshal', 'm/web.Unmarshal'],
  ['Unmarshall', 'm/web.UnmarshalList', 'm/web.Unmarshal'],
  ['成本', 'm/world.X成本计算'],
  ['计', 'm/world.X成本计算'],
  ['привет', 'm/world.Привет'],
  ['Првиет', 'm/world.Привет'],
  ['οδος', 'm/world.ΟΔΟΣΑ'],
  ['E\u0301clair', 'm/world.Éclair'],
];

for (const [query, ...expected] of ORDERS) {
  test(`order of ${query}`, () => assert.deepEqual(search(query).slice(0, expected.length), expected));
}

test('finds nothing for two typos, a wrong qualifier, a sentence or bare punctuation', () => {
  for (const query of ['Unmrshl', 'archive.Flush', 'drain the reader at once', '[', '\\', '()', '*']) {
    assert.deepEqual(search(query), [], query);
  }
});

test('filters by kind and badge', () => {
  assert.deepEqual(search('kind:field reader'), ['m/web.Client.Reader']);
  assert.deepEqual(search('Reader badge:sealed'), ['m/stream.Reader']);
  assert.deepEqual(search('is:deprecated kind:func'), ['m/archive.Drain', 'm/old.Flush']);
  assert.deepEqual(search('is:promoted'), ['m/web.Pool.Do']);
  assert.deepEqual(search('kind:nonsense Reader'), []);
});

test('keeps to one package, and lists it when nothing is typed', () => {
  assert.deepEqual(search('Reader', 'm/archive'), ['m/archive.Reader']);
  assert.deepEqual(search('', 'm/yaml.v3'), ['m/yaml.v3.Node', 'm/yaml.v3.Node.Decode']);
});

test('counts the matches that it does not give', () => {
  const { hits, total } = searchNames(names, 'Drain', { traits: [] }, 2);
  assert.deepEqual([hits.map(label), total], [['m/stream.Drain', 'm/archive.Drain'], 5]);
});
