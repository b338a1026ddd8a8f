import assert from 'node:assert/strict';
import { readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { CacheFile } from '../../src/support/cache.ts';
import { temporaryDirectory, writeFiles } from './files.ts';

function store(directory, key, text) {
  const file = new CacheFile(directory, 'sites', key);
  const writer = file.rewrite();
  writer.append(Buffer.from(text));
  writer.commit();
  return file;
}

test('a cache file gives back its content, whole or in part, and keeps it until a rewrite is committed', () => {
  const file = store(temporaryDirectory(), 'key', 'abcdef');
  const writer = file.rewrite();
  writer.append(Buffer.from('other'));
  writer.discard();
  assert.deepEqual([file.size, String(file.read()), String(file.read(2, 3))], [6, 'abcdef', 'cde']);
});

test('old cache files are deleted, and no file that gosurface did not write, whatever its name', () => {
  const directory = temporaryDirectory();
  const folder = join(directory, 'sites');
  const old = store(directory, 'old', 'text');
  const foreign = ['0123456789abcdef0123456789abcdef', 'notes.txt'];
  writeFiles(folder, { [foreign[0]]: 'named by an MD5', [foreign[1]]: 'gosurface cache\nis a copy' });
  for (const name of readdirSync(folder)) utimesSync(join(folder, name), 1, 1);

  store(directory, 'new', 'text');
  const left = readdirSync(folder);
  assert.equal(old.size, 0);
  assert.equal(left.length, 3);
  assert.ok(foreign.every((name) => left.includes(name)));
});
