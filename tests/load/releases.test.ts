import assert from 'node:assert/strict';
import { test } from 'node:test';
import { latestReleases, listReleases } from '../../src/load/git/releases.ts';
import { commit, git, temporaryRepository } from '../support/git.ts';

const described = (top: string, folder: string, path: string) =>
  listReleases(top, { folder, path }).map(({ name, module }) => `${name} ${module}`);

test("a release is a complete version that fits its own tag's module path", () => {
  const top = temporaryRepository({ 'a.go': '' }, 'v0.9.0');
  const refused = ['v1', 'v1.2', 'v1.02.0', 'v1.3.0+meta', 'v1.3.0-01', 'v0.0.0-20240101000000-abcdef012345', 'v2.0.0'];
  commit(top, { 'go.mod': 'module x.org/m' }, 'v1.10.0', 'v1.2.0', 'v1.2.0-rc.1', ...refused);
  commit(top, { 'go.mod': 'module x.org/m/v2' }, 'v2.0.1', 'v1.11.0', 'v3.0.0');
  assert.deepEqual(described(top, '', 'x.org/m/v2'), [
    'v0.9.0 x.org/m',
    'v1.2.0-rc.1 x.org/m',
    'v1.2.0 x.org/m',
    'v1.10.0 x.org/m',
    'v2.0.1 x.org/m/v2',
  ]);
});

test('a nested module needs its go.mod, and a folder for a major version is no part of the tag', () => {
  const top = temporaryRepository({ 'go.mod': 'module x.org/m' }, 'v1.0.0', 'sub/v0.1.0');
  commit(top, { 'sub/go.mod': 'module x.org/m/sub', 'v2/go.mod': 'module x.org/m/v2' }, 'sub/v0.2.0', 'v2.0.0');
  assert.deepEqual(described(top, '', 'x.org/m'), ['v1.0.0 x.org/m']);
  assert.deepEqual(described(top, 'sub', 'x.org/m/sub'), ['sub/v0.2.0 x.org/m/sub']);
  assert.deepEqual(described(top, 'v2', 'x.org/m/v2'), ['v2.0.0 x.org/m/v2']);
});

test('a major version from before go.mod counts, until a v1 has one', () => {
  const top = temporaryRepository({ 'a.go': '' }, 'v1.0.0', 'v2.0.0');
  assert.deepEqual(described(top, '', 'x.org/m/v3'), ['v1.0.0 x.org/m', 'v2.0.0 x.org/m']);
  assert.deepEqual(described(top, '', 'gopkg.in/m.v2'), ['v1.0.0 gopkg.in/m.v1', 'v2.0.0 gopkg.in/m.v2']);
  commit(top, { 'go.mod': 'module x.org/m' }, 'v1.1.0');
  assert.deepEqual(described(top, '', 'x.org/m'), ['v1.0.0 x.org/m', 'v1.1.0 x.org/m']);
});

test("the highest version's go.mod retracts, for its own module path", () => {
  const top = temporaryRepository({ 'go.mod': 'module m\nretract v1.0.0' }, 'v1.0.0', 'v1.1.0', 'v1.2.0', 'v1.3.0');
  const retractions = 'retract v1.1.0\n// Wrong\n// branch.\nretract (\n[v1.3.0, v1.4.0]\nv1.2.0 // Leaks.\n)';
  commit(top, { 'go.mod': `module m\n${retractions}` }, 'v1.4.0');
  commit(top, { 'go.mod': 'module m' }, 'v1.5.0-rc.1');
  commit(top, { 'go.mod': 'module m/v2' }, 'v2.0.0');
  const releases = listReleases(top, { folder: '', path: 'm/v2' });
  assert.deepEqual(
    releases.map(({ retracted }) => retracted),
    [undefined, '', 'Leaks.', 'Wrong\nbranch.', 'Wrong\nbranch.', undefined, undefined],
  );
  assert.deepEqual(
    latestReleases(releases, 2).map(({ name }) => name),
    ['v1.0.0', 'v2.0.0'],
  );
});

test('a tag of a tag leads to its commit, and a tag of a file to none', () => {
  const top = temporaryRepository({ 'go.mod': 'module m' }, 'candidate');
  git(top, 'tag', '--message=Approved', 'approved', 'candidate');
  git(top, 'tag', '--message=Released', 'v1.0.0', 'approved');
  git(top, 'tag', '--message=File', 'file', 'HEAD:go.mod');
  git(top, 'tag', '--message=File', 'v1.1.0', 'file');
  const [commitId, time] = git(top, 'log', '--format=%H %ct').split(' ');
  assert.deepEqual(listReleases(top, { folder: '', path: 'm' }), [
    { name: 'v1.0.0', version: 'v1.0.0', module: 'm', commit: commitId, time: Number(time) },
  ]);
});
