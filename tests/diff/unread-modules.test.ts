// A module whose go.mod cannot be read is neither removed nor added.
import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { temporaryDirectory, writeFiles } from '../support/files.ts';
import { commit, temporaryRepository } from '../support/git.ts';
import { gosurface, run } from '../support/run.ts';

const BROKEN = 'go 1.26\n';
const module = (folder, name = folder) => ({
  [join(folder, 'go.mod')]: `module example.com/${name}\n\ngo 1.26\n`,
  [join(folder, 'p.go')]: 'package p\nfunc F() {}\n',
});

function diff(cwd, ...args) {
  const { status, stdout, stderr } = run(['diff', ...args, '--format', 'json'], { cwd });
  assert.notEqual(stdout, '', stderr);
  const { changes, unknown } = JSON.parse(stdout);
  return {
    status,
    changes: changes.map((change) => `${change.kind} ${change.package}`),
    unknown: unknown.map((gap) => `${gap.package}: ${gap.reason}`),
  };
}
const unread = (name, side) => `example.com/${name}: its module's go.mod cannot be read in the ${side} version`;

test('it cannot be compared, on either side, while a module that is gone is still removed', () => {
  const cwd = temporaryRepository({ ...module('.', 'm'), ...module('a'), ...module('a/b'), ...module('ab') }, 'v1.0.0');
  writeFiles(cwd, { 'a/go.mod': BROKEN });
  const expected = { status: 0, changes: [], unknown: [unread('a', 'new'), unread('a/b', 'new')] };
  assert.deepEqual(diff(cwd, 'v1.0.0'), expected);
  assert.deepEqual(diff(cwd), { ...expected, changes: ['added example.com/ab'] });
  assert.equal(diff(cwd, 'v1.0.0', '--complete').status, 1);

  rmSync(join(cwd, 'ab'), { recursive: true });
  commit(cwd, {}, 'v1.1.0');
  assert.deepEqual(diff(cwd, 'v1.0.0', 'v1.1.0'), { ...expected, status: 1, changes: ['removed example.com/ab'] });
  assert.deepEqual(diff(cwd, 'v1.1.0', 'v1.0.0'), {
    status: 0,
    changes: ['added example.com/ab'],
    unknown: [unread('a', 'old'), unread('a/b', 'old')],
  });
});

test('a saved model tells so too, though the folder that holds its modules has moved', () => {
  const modules = { ...module('x/a'), ...module('y/b') };
  const cwd = temporaryDirectory(modules);
  gosurface(['model', '--out', 'old.json'], { cwd });
  writeFiles(cwd, { 'y/b/go.mod': BROKEN });
  gosurface(['model', '--out', 'new.json'], { cwd });
  assert.deepEqual(diff(cwd, 'old.json', 'new.json'), { status: 0, changes: [], unknown: [unread('y/b', 'new')] });
});

test('a package that a broken go.mod has split off cannot be compared', () => {
  const cwd = temporaryRepository({ ...module('.', 'm'), 'a/a.go': 'package a\n' }, 'v1.0.0');
  writeFiles(cwd, { 'a/go.mod': BROKEN });
  assert.deepEqual(diff(cwd, 'v1.0.0'), { status: 0, changes: [], unknown: [unread('m/a', 'new')] });
});

test('a target that names it at a ref is an error, as in the working tree', () => {
  const config = { 'gosurface.json': '{ "targets": ["./a", "./b"] }' };
  const cwd = temporaryRepository({ ...config, ...module('a'), ...module('b'), 'b/go.mod': BROKEN }, 'v1.0.0');
  writeFiles(cwd, module('b'));
  const { status, stderr } = run(['diff', 'v1.0.0'], { cwd });
  assert.equal(status, 2);
  assert.match(stderr, /go\.mod: it has no module line that can be read \(at v1\.0\.0\)/);
});
