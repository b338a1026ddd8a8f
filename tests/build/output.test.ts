import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { OutputFolder } from '../../src/build/output/folder.ts';
import { MANIFEST } from '../../src/build/output/manifest.ts';
import { readFiles, temporaryDirectory, writeFiles } from '../support/files.ts';
import { visibleFiles, writeSite } from './support/write-site.ts';

const refusal = (message) => ({ name: 'InputError', message });

test('a rebuild removes only the files that it wrote, and the folders that those leave empty', () => {
  const out = temporaryDirectory({ CNAME: 'docs.example.com', '.git/HEAD': 'ref' });
  writeSite(out, { 'index.html': 'home', 'a/index.html': 'a', 'b/c/index.html': 'c' });
  writeFiles(out, { 'a/theirs.txt': 'theirs' });
  const { written, removed } = writeSite(out, { 'index.html': 'home' });
  assert.deepEqual({ written, removed }, { written: 0, removed: 2 });
  assert.deepEqual(readdirSync(out).sort(), ['.git', MANIFEST, 'CNAME', 'a', 'index.html']);
  assert.deepEqual(visibleFiles(out), { CNAME: 'docs.example.com', 'a/theirs.txt': 'theirs', 'index.html': 'home' });
  assert.equal(readFiles(out)['.git/HEAD'], 'ref');
});

test('a stale file that someone has edited since is kept', () => {
  const out = temporaryDirectory();
  writeSite(out, { 'index.html': 'home', '404.html': 'ours' });
  writeFiles(out, { '404.html': 'theirs' });
  writeSite(out, { 'index.html': 'home' });
  assert.equal(visibleFiles(out)['404.html'], 'theirs');
});

test('a rebuild rewrites only what changed, in the source or on disk', () => {
  const out = temporaryDirectory();
  const site = { 'same.html': 'same', 'edited.html': 'old', 'damaged.html': 'whole', 'lost/index.html': 'lost' };
  assert.equal(writeSite(out, site).written, 4);
  const { ino } = statSync(join(out, 'same.html'));
  writeFiles(out, { 'damaged.html': 'wh0le' });
  rmSync(join(out, 'lost'), { recursive: true });
  const next = { ...site, 'edited.html': 'new' };
  assert.equal(writeSite(out, next).written, 3);
  assert.deepEqual(visibleFiles(out), next);
  assert.equal(statSync(join(out, 'same.html')).ino, ino);

  const manifest = statSync(join(out, MANIFEST));
  assert.equal(writeSite(out, next).written, 0);
  assert.equal(statSync(join(out, MANIFEST)).ino, manifest.ino);
});

test("someone else's site is refused, and left as it is", () => {
  const theirs = { 'index.html': 'theirs' };
  const out = temporaryDirectory(theirs);
  assert.throws(() => writeSite(out, { 'index.html': 'ours' }), refusal(/did not write, such as index\.html/));
  assert.deepEqual(readFiles(out), theirs);
});

test('a manifest that outlived its site does not claim the next one', () => {
  const out = temporaryDirectory();
  writeSite(out, { 'index.html': 'ours' });
  writeFiles(out, { 'index.html': 'theirs' });
  assert.throws(() => writeSite(out, { 'index.html': 'ours' }), refusal(/did not write/));
  rmSync(join(out, 'index.html'));
  assert.equal(writeSite(out, { 'index.html': 'ours' }).written, 1);
});

test("someone else's file is never overwritten", () => {
  const out = temporaryDirectory();
  writeSite(out, { 'index.html': 'old' });
  writeFiles(out, { '404.html': 'theirs' });
  assert.throws(() => writeSite(out, { 'index.html': 'new', '404.html': 'ours' }), refusal(/404\.html is in the way/));
  assert.deepEqual(visibleFiles(out), { '404.html': 'theirs', 'index.html': 'old' });
});

test('a file may become a folder, and a folder a file', () => {
  const out = temporaryDirectory();
  writeSite(out, { 'p/a': 'file', 'p/b/c/d': 'deep' });
  writeSite(out, { 'p/a/index.html': 'page', 'p/b': 'file' });
  assert.deepEqual(visibleFiles(out), { 'p/a/index.html': 'page', 'p/b': 'file' });
});

test('no path leads out of the folder, into .git or onto the manifest', () => {
  const parent = temporaryDirectory();
  for (const path of ['../x', 'a/../../x', '/x', 'a//x', './x', 'a/', '.git/hooks/x', MANIFEST, 'a\0b']) {
    assert.throws(() => writeSite(join(parent, 'new', 'out'), { [path]: 'x' }), refusal(/not a plain path/), path);
    assert.deepEqual(readdirSync(parent), [], path);
  }
});

test('an altered manifest removes nothing outside the folder', () => {
  const parent = temporaryDirectory({ 'precious.txt': 'same' });
  const out = join(parent, 'out');
  writeSite(out, { 'index.html': 'home', 'stale.txt': 'same' });
  writeFileSync(join(out, MANIFEST), readFiles(out)[MANIFEST].replace('stale.txt', '../precious.txt'));
  writeSite(out, { 'index.html': 'home' });
  assert.ok(existsSync(join(parent, 'precious.txt')));
});

test('nothing is written or removed through a link', () => {
  const parent = temporaryDirectory();
  const [out, elsewhere] = [join(parent, 'out'), join(parent, 'elsewhere')];
  writeSite(out, { 'index.html': 'home', 'a/index.html': 'old' });
  renameSync(join(out, 'a'), elsewhere);
  symlinkSync(elsewhere, join(out, 'a'), 'junction');
  assert.throws(() => writeSite(out, { 'index.html': 'home', 'a/index.html': 'new' }), refusal(/a is in the way/));
  writeSite(out, { 'index.html': 'home' });
  assert.deepEqual(readFiles(elsewhere), { 'index.html': 'old' });
});

test('the output folder itself may be a link, but not a file', () => {
  const parent = temporaryDirectory({ file: '' });
  mkdirSync(join(parent, 'real'));
  symlinkSync(join(parent, 'real'), join(parent, 'out'), 'junction');
  writeSite(join(parent, 'out'), { 'a.html': 'a', 'b.html': 'b' });
  writeSite(join(parent, 'out'), { 'a.html': 'a' });
  assert.deepEqual(visibleFiles(join(parent, 'real')), { 'a.html': 'a' });
  assert.throws(() => writeSite(join(parent, 'file'), {}), refusal(/cannot write .*file: not a directory/));
});

test('two files may share a path only if they are the same', () => {
  const output = new OutputFolder(temporaryDirectory());
  const add = (content) => output.keep([output.stager.add('logo.png', content)]);
  add('same');
  add('same');
  assert.throws(() => add('other'), refusal(/two different files/));
  output.close();
});

test("a build leaves a running build's staged files alone", () => {
  const out = temporaryDirectory();
  const slow = new OutputFolder(out);
  slow.keep([slow.stager.add('index.html', 'slow')]);
  writeSite(out, { 'index.html': 'quick', 'quick.html': 'quick' });
  slow.commit();
  slow.close();
  assert.deepEqual(visibleFiles(out), { 'index.html': 'slow' });
});
