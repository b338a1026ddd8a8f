import assert from 'node:assert/strict';
import { readFileSync, readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { parseAll } from '../../src/syntax/batch.ts';
import { PackCache } from '../../src/syntax/batch/cache.ts';
import { encodeFiles } from '../../src/syntax/batch/encoding.ts';
import { makePacks } from '../../src/syntax/batch/pack.ts';
import { parsePacks } from '../../src/syntax/batch/threads.ts';
import { temporaryDirectory } from '../support/files.ts';
import { seededRandom } from '../support/random.ts';
import { randomFile } from './generate.ts';
import { parser } from './parse.ts';

const random = seededRandom(3);
const jobOf = (text, options = {}) => ({ source: { text, size: text.length }, ...options });
const jobs = Array.from({ length: 200 }, () => jobOf(randomFile(random), { identifiers: random.chance(0.5) }));
const expected = jobs.map((job) => parser.parse(job.source.text, job));
const packFiles = (directory: string) =>
  readdirSync(join(directory, 'syntax')).map((name) => join(directory, 'syntax', name));

test('no cache, a cold one and a warm one give the same bytes', async () => {
  const cacheDirectory = temporaryDirectory();
  for (const options of [{}, { cacheDirectory }, { cacheDirectory }]) {
    assert.equal(JSON.stringify(await parseAll(jobs, options)), JSON.stringify(expected));
  }
});

test('what is cached is not parsed again', async () => {
  const cacheDirectory = temporaryDirectory();
  const planted = [{ packageName: 'planted', imports: [], declarations: [] }];
  new PackCache(cacheDirectory).write(makePacks([jobOf('package p')], true)[0].key, encodeFiles(planted));
  assert.deepEqual(await parseAll([jobOf('package p')], { cacheDirectory }), planted);
  assert.equal((await parseAll([jobOf('package p', { test: true })], { cacheDirectory }))[0].packageName, 'p');
});

test('an added file changes the keys of two packs at most', () => {
  const before = new Set(makePacks(jobs, true).map(({ key }) => key));
  const after = makePacks(jobs.toSpliced(5, 0, jobOf('package added')), true);
  assert.ok(before.size > 2);
  assert.ok(after.filter(({ key }) => !before.has(key)).length <= 2);
});

test('a corrupt cache is mended, and one that cannot be written is done without', async () => {
  const cacheDirectory = temporaryDirectory();
  await parseAll(jobs, { cacheDirectory });
  const [first, second] = packFiles(cacheDirectory);
  const good = readFileSync(first, 'latin1');
  writeFileSync(first, good.replace('"packageName":"p"', '"packageName":"q"'), 'latin1');
  writeFileSync(second, '');
  assert.deepEqual(await parseAll(jobs, { cacheDirectory }), expected);
  assert.equal(readFileSync(first, 'latin1'), good);
  assert.deepEqual(await parseAll(jobs, { cacheDirectory: first }), expected);
});

test('pruning removes the packs used longest ago, and no other file', () => {
  const directory = temporaryDirectory({ 'syntax/notes.txt': 'not ours' });
  const cache = new PackCache(directory);
  const keys = ['a', 'b', 'c'].map((letter) => letter.repeat(64));
  for (const [index, key] of keys.entries()) {
    cache.write(key, new Uint8Array(68));
    utimesSync(join(directory, 'syntax', `${key}.pack`), index, index);
  }
  cache.read(keys[0]);
  cache.prune({ bytes: 200, files: 10 });
  assert.deepEqual(readdirSync(join(directory, 'syntax')).sort(), [`${keys[0]}.pack`, `${keys[2]}.pack`, 'notes.txt']);
});

test('workers give what this thread gives', async () => {
  const packs = jobs.map((job) => ({ jobs: [job], size: job.source.size }));
  const results = new Map();
  let fromWorkers = 0;
  await parsePacks(packs, 2, (pack, [file], encoded) => {
    results.set(pack, file);
    if (encoded) fromWorkers++;
  });
  assert.ok(fromWorkers > 0);
  assert.equal(JSON.stringify(packs.map((pack) => results.get(pack))), JSON.stringify(expected));
});
