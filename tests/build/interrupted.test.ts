import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { readFiles, temporaryDirectory } from '../support/files.ts';
import { fullDisk, injectFault } from './support/fault.ts';
import { visibleFiles, writeSite } from './support/write-site.ts';

const KILLED_BUILD = fileURLToPath(new URL('support/killed-build.ts', import.meta.url));

const OLD = { 'index.html': 'old home', 'a/index.html': 'old a', 'gone/index.html': 'gone' };
const NEW = { 'index.html': 'new home', 'a/index.html': 'new a', 'added/index.html': 'added' };
const LATER = { 'index.html': 'later home' };

function folderWith(site) {
  const out = temporaryDirectory();
  if (site) writeSite(out, site);
  return out;
}

/** The folder as a build of NEW leaves it when killed at each of its steps in turn. */
function* killedBuilds(previous) {
  for (let step = 1; ; step++) {
    const out = folderWith(previous);
    const { status, stderr } = spawnSync(process.execPath, [KILLED_BUILD, out, JSON.stringify(NEW), String(step)]);
    assert.equal(String(stderr), '');
    if (status === 0) return;
    yield out;
  }
}

function assertRecovers(out) {
  writeSite(out, LATER);
  assert.deepEqual(readFiles(out), readFiles(folderWith(LATER)));
  assert.equal(readdirSync(out).length, 2);
}

test('a rebuild killed at any step leaves every file whole, and the next build recovers', () => {
  const untouched = [];
  for (const out of killedBuilds(OLD)) {
    const files = visibleFiles(out);
    for (const [path, text] of Object.entries(files)) assert.ok([OLD[path], NEW[path]].includes(text), path);
    untouched.push(isDeepStrictEqual(files, OLD));
    assertRecovers(out);
  }
  // Three files and two manifests are staged, and one manifest moves in, before the first removal.
  assert.deepEqual(untouched, [...Array(7).fill(true), ...Array(4).fill(false)]);
});

test('a first build killed at any step does not make the folder look foreign', () => {
  const folders = [...killedBuilds(undefined)];
  assert.ok(folders.some((out) => Object.keys(visibleFiles(out)).length > 0));
  folders.forEach(assertRecovers);
});

test('a disk that fills at any write leaves the previous site, and nothing else', () => {
  for (let write = 1; write <= 5; write++) {
    const out = folderWith(OLD);
    const before = readFiles(out);
    const undo = injectFault(['writeFileSync'], write, fullDisk);
    try {
      assert.throws(() => writeSite(out, NEW), { name: 'InputError', message: /cannot write .*: no space left/ });
    } finally {
      undo();
    }
    assert.deepEqual(readFiles(out), before);
  }
});
