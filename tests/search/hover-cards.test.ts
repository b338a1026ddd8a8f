import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Code } from '../../src/model/code.ts';
import type { Package } from '../../src/model/model.ts';
import {
  cardSynopsis,
  hoverCardFiles,
  hoverCardOwnerFolder,
  shortDeclaration,
} from '../../src/render/hover-cards/files.ts';
import { shardOf } from '../../src/render/hover-cards/format.ts';
import { payloadOf, pkg, POSITION, siteOf, symbol } from './model.ts';

function filesOf(subject: Package) {
  return hoverCardFiles(subject, siteOf([subject]).urls);
}

test('a synopsis is the first sentence of the first paragraph', () => {
  assert.equal(
    cardSynopsis({ doc: 'F calls io.Copy\nas J. Doe says. Then more.\n' }),
    'F calls io.Copy as J. Doe says.',
  );
  assert.equal(cardSynopsis({ doc: 'F stops at EOF. More.\n' }), 'F stops at EOF.');
  assert.equal(cardSynopsis({ doc: 'No stop\n\nMore.\n' }), 'No stop');
  assert.equal(cardSynopsis({ doc: '计算成本。然后。' }), '计算成本。');
  assert.match(cardSynopsis({ doc: 'long '.repeat(1000) }), /^.{200,250}…$/);
});

test('a declaration loses its comments, and all but its first lines', () => {
  const fields = Array.from({ length: 30 }, (_, i) => `\tF${i} int\n`);
  const long = shortDeclaration(['type T struct {\n\t', ['comment', '// a note'], '\n', ...fields, '}']);
  assert.deepEqual(long.split('\n').slice(-3), ['\tF5 int', '\t…', '}']);
  assert.equal(shortDeclaration(['type T struct {\n\t', ['comment', '// hidden'], '\n}']), 'type T struct { … }');
});

test('a constant shows its own line of the group, and a promoted method its own declaration', async () => {
  const declaration: Code = ['const (\n\t', ['name', 'A', 'A'], '  Kind = iota\n\t', ['name', 'B', 'B'], '\n)'];
  const promoted = { name: 'Lock', via: ['Mutex'], declaration: ['Lock()'], synopsis: 'Lock locks.' };
  const symbols = [
    'const A',
    symbol('const B', { value: '1', doc: 'B is next.\n' }),
    symbol('type T', { methodSet: [promoted] }),
  ];
  const valueGroups = [{ kind: 'const' as const, names: ['A', 'B'], declaration, position: POSITION }];
  const { previews } = await payloadOf(filesOf(pkg('m/p', symbols, { valueGroups }))[0]);
  assert.deepEqual(previews, [
    ['A', 'const A Kind = iota', ''],
    ['B', 'const B = 1', 'B is next.'],
    ['T', '', ''],
    ['T.Lock', 'Lock()', 'Lock locks.'],
  ]);
});

test('a big package is spread over shards, where the browser will look', async () => {
  const names = Array.from({ length: 1200 }, (_, i) => `F${i}`);
  const files = filesOf(
    pkg(
      'm/p',
      names.map((name) => `func ${name}`),
    ),
  );
  const shards = await Promise.all(files.map(payloadOf));
  assert.deepEqual(
    files.map(({ path }) => hoverCardOwnerFolder(path)),
    ['m/p', 'm/p', 'm/p'],
  );
  for (const name of names) {
    assert.ok(
      shards[shardOf(name, shards[0].count)].previews.some(([found]) => found === name),
      name,
    );
  }
});
