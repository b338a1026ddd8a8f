import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { VersionPlan } from '../../src/build/versions/plan.ts';
import { goFiles, inputError, load, loadOptions } from '../load/support.ts';
import { temporaryDirectory, temporaryModule, writeFiles } from '../support/files.ts';
import { commit, git, temporaryRepository } from '../support/git.ts';

function plan(directory: string, selection: string, targets = ['.']) {
  const warnings: string[] = [];
  const options = loadOptions(directory, { targets, warn: ({ message }) => warnings.push(message) });
  const made = new VersionPlan(load(directory, { targets }), options);
  try {
    made.add(selection);
  } finally {
    made.close();
  }
  return { versions: made.versions, names: made.versions.map(({ name }) => name), warnings };
}

const repository = temporaryRepository({ 'README.md': 'Soon.' }, 'v0.0.1');
commit(repository, goFiles('a/a.go'), 'v0.1.0');
commit(repository, { 'go.mod': 'module x.org/m' }, 'v1.2.0');
commit(repository, { 'tools/go.mod': 'module x.org/m/tools', ...goFiles('tools/t.go') }, 'v1.10.0', 'tools/v0.1.0');
commit(repository, {}, 'v1.9.0', 'tools/v0.2.0', 'odd#1', 'odd%1');
commit(repository, {}, 'v1.11.0-rc.1');
commit(repository, goFiles('b/b.go'));

test('tags are chosen by name, pattern or count, and put in semantic order', () => {
  assert.deepEqual(plan(repository, 'v1.10.0, v1.2.0').names, ['v1.2.0', 'v1.10.0', 'unreleased']);
  assert.deepEqual(plan(repository, 'v1.1*').names, ['v1.10.0', 'v1.11.0-rc.1', 'unreleased']);
  assert.deepEqual(plan(repository, 'latest:2').names, ['v1.9.0', 'v1.10.0', 'unreleased']);
  assert.deepEqual(plan(repository, '1,v1.10.0,v1.2.0').names, ['v1.2.0', 'v1.10.0', 'unreleased']);
  assert.throws(() => plan(repository, 'v7*'), inputError(/no tag matches "v7\*"/));
  assert.throws(() => plan(repository, 'latest:0'), inputError(/give a count/));
  assert.throws(() => plan(temporaryModule(goFiles('a.go')), '3'), inputError(/not in a git repository/));
});

test('each version has its own folder, and its copy is removed', () => {
  const { versions } = plan(repository, 'odd*');
  assert.deepEqual(
    versions.map(({ base }) => base),
    ['-/v/odd_1/', '-/v/odd_1~2/', ''],
  );
  assert.ok(!existsSync(versions[0].copy!.directory));
});

test('a nested module has its own tags', () => {
  assert.deepEqual(plan(repository, 'v0.*', ['./tools']).names, ['tools/v0.1.0', 'tools/v0.2.0', 'unreleased']);
  assert.deepEqual(plan(repository, 'tools/*').names, ['tools/v0.1.0', 'tools/v0.2.0', 'unreleased']);
  const [{ releases }] = plan(repository, 'v1.10.0').versions;
  assert.deepEqual(Object.fromEntries(releases), { 'x.org/m': 'v1.10.0', 'x.org/m/tools': 'v0.1.0' });
});

test('a tag from before go.mod keeps the import paths, and one with no code is left out', () => {
  const { versions, warnings } = plan(repository, 'v0.*');
  assert.deepEqual(versions[0].packages, ['x.org/m/a']);
  assert.match(warnings.join('\n'), /^v0\.0\.1 is left out: .*no Go files/);
  assert.throws(() => plan(repository, 'v0.0.1'), inputError(/^v0\.0\.1: /));
});

test('targets are read from the tag, even from outside the repository or when one is younger', () => {
  assert.deepEqual(plan(repository, 'v1.2.0', ['./a', './b']).versions[0].packages, ['x.org/m/a']);
  assert.deepEqual(plan(dirname(repository), 'v1.2.0', [basename(repository)]).versions[0].packages, ['x.org/m/a']);
});

test('the working tree takes the name of its tag, until its code is changed', () => {
  const tagged = temporaryRepository({ 'go.mod': 'module m', ...goFiles('a.go') }, 'v1.0.0');
  commit(tagged, {}, 'v1.1.0');
  const places = (selection: string) => plan(tagged, selection).versions.map(({ name, base }) => `${name} ${base}`);
  writeFiles(tagged, { '_site/index.html': '' });
  assert.deepEqual(places('v1.0.0'), ['v1.0.0 -/v/v1.0.0/', 'v1.1.0 ']);
  git(tagged, 'checkout', 'v1.0.0');
  assert.deepEqual(places('2'), ['v1.0.0 ', 'v1.1.0 -/v/v1.1.0/']);
  writeFiles(tagged, goFiles('new/b.go'));
  assert.deepEqual(places('2'), ['v1.0.0 -/v/v1.0.0/', 'v1.1.0 -/v/v1.1.0/', 'unreleased ']);
});

test('a shallow clone is told what to fetch', () => {
  const clone = temporaryDirectory();
  git(clone, 'clone', '--depth=1', '--branch=v1.9.0', pathToFileURL(repository).href, '.');
  for (const selection of ['3', 'v1.*', 'v1.2.0']) {
    assert.throws(() => plan(clone, selection), inputError(/git fetch --unshallow --tags/), selection);
  }
  git(clone, 'fetch', '--unshallow', '--tags');
  assert.deepEqual(plan(clone, '3').names, ['v1.2.0', 'v1.9.0', 'v1.10.0']);
});

const untidy = temporaryRepository({ 'go.mod': 'module x.org/m', ...goFiles('a.go') }, 'v1.0.0');
commit(untidy, {}, 'v1.1.0');
commit(untidy, {}, 'v1.1.1', 'v1.1');
commit(untidy, {}, 'v1.2.0', 'v1', 'v2.0.0');
commit(untidy, { 'go.mod': 'module x.org/m\nretract v1.3.0 // Too soon.' }, 'v1.3.0');
commit(untidy, { 'go.mod': 'module x.org/m/v2' }, 'v2.0.1', 'v2');

test('the latest releases span a move to /v2, and pass over what the go command would', () => {
  const { names, warnings } = plan(untidy, 'latest:3');
  assert.deepEqual(names, ['v1.1.1', 'v1.2.0', 'v2.0.1']);
  assert.deepEqual(warnings, []);
});

test('any tag can be matched: a moving one follows its release, and a retracted one has its reason', () => {
  const { versions } = plan(untidy, 'v*');
  assert.deepEqual(
    versions.map(({ name }) => name),
    ['v1.0.0', 'v1.1.0', 'v1.1.1', 'v1.1', 'v1.2.0', 'v1', 'v1.3.0', 'v2.0.0', 'v2.0.1', 'v2'],
  );
  assert.equal(versions.find(({ base }) => base === '')?.name, 'v2.0.1');
  assert.equal(versions.find(({ name }) => name === 'v1')?.releases.get('x.org/m'), 'v1.2.0');
  assert.deepEqual(
    versions.flatMap(({ name, retracted }) => (retracted === undefined ? [] : `${name} ${retracted}`)),
    ['v1.3.0 Too soon.'],
  );
  assert.deepEqual(plan(untidy, 'v1,v1.1.0').names, ['v1.1.0', 'v1', 'v2.0.1']);
});

test('with no release, tags that look like versions are taken, with a warning', () => {
  const short = temporaryRepository({ 'go.mod': 'module x.org/m', ...goFiles('a.go') }, 'v1.0');
  commit(short, {}, 'v1.1');
  commit(short, {}, 'v2.0.0');
  const { names, warnings } = plan(short, '2');
  assert.deepEqual(names, ['v1.1', 'v2.0.0']);
  assert.match(warnings.join('\n'), /^--versions takes v1\.1, v2\.0\.0, though the go command finds no release/);
});
