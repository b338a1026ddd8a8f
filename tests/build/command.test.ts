// The same promises as the other tests here, through the bin.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readdirSync, watch } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { readFiles, temporaryDirectory, temporaryModule, writeFiles } from '../support/files.ts';
import { BIN, gosurface, run, start } from '../support/run.ts';
import { visibleFiles } from './support/write-site.ts';

function builtOnce() {
  const cwd = temporaryModule({ 'm.go': '// Package m is old.\npackage m\n' });
  const out = temporaryDirectory();
  const args = ['build', '--out', out];
  gosurface(args, { cwd });
  writeFiles(cwd, { 'm.go': '// Package m is new.\npackage m\n' });
  return { cwd, out, args };
}

test("a folder with someone else's site gets one line and exit 2", () => {
  const out = temporaryDirectory({ 'index.html': 'theirs' });
  const { status, stderr } = run(['build', '--out', out], { cwd: temporaryModule({ 'm.go': 'package m\n' }) });
  assert.equal(status, 2);
  assert.match(stderr, /^[^\n]*holds files that gosurface did not write[^\n]*\n$/);
  assert.deepEqual(readFiles(out), { 'index.html': 'theirs' });
});

const skip = process.platform === 'win32' && 'needs a POSIX shell';

test('a build that is killed while it stages leaves the previous site, and the next recovers', { skip }, async () => {
  const { cwd, out, args } = builtOnce();
  const before = visibleFiles(out);
  // A Pagefind that never answers keeps the build from its end, however late the kill comes.
  const tools = temporaryDirectory({ pagefind: '#!/bin/sh\ncat >/dev/null\n' });
  chmodSync(join(tools, 'pagefind'), 0o755);
  const watcher = watch(out);
  const build = start(args, { cwd, env: { PAGEFIND_BINARY_PATH: join(tools, 'pagefind') } });
  while (!readdirSync(out).some((name) => name.includes('staging'))) await once(watcher, 'change');
  watcher.close();
  build.kill('SIGKILL');
  await once(build, 'close');
  assert.deepEqual(visibleFiles(out), before);
  assert.ok(readdirSync(out).some((name) => name.includes('staging')));

  gosurface(args, { cwd });
  assert.match(visibleFiles(out)['example.com/m/index.html'], /Package m is new/);
  assert.ok(!readdirSync(out).some((name) => name.includes('staging')));
});

test('a build that runs out of room says so, and leaves the previous site', { skip }, () => {
  const { cwd, out, args } = builtOnce();
  const before = readFiles(out);
  const limited = ['-c', 'ulimit -f 1 && exec "$@"', 'sh', process.execPath, BIN, ...args, '--no-cache'];
  const env = { ...process.env, NODE_DISABLE_COMPILE_CACHE: '1' };
  const { status, stderr } = spawnSync('sh', limited, { cwd, env, encoding: 'utf8' });
  assert.equal(status, 2);
  assert.match(stderr, /cannot write .*: file too large\n$/);
  assert.deepEqual(readFiles(out), before);
});
