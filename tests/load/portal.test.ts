import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { temporaryDirectory, writeFiles } from '../support/files.ts';
import { commit, git, temporaryRepository } from '../support/git.ts';
import { goMod, headOf, temporaryPortal } from '../support/portal.ts';
import { BARE, folderOf, goFiles, load } from './support.ts';

const library = (name, ...requirements) => ({ 'go.mod': goMod(name, ...requirements), ...goFiles('p.go') });
const fieldOf = (workspace, field) =>
  Object.fromEntries(workspace.modules.map(({ module }) => [module.path.replace('example.com/', ''), module[field]]));

/** Returns the git commands that run during some work. */
function gitCommands(work) {
  process.env.GIT_TRACE = join(temporaryDirectory({ trace: '' }), 'trace');
  try {
    work();
    return [...readFileSync(process.env.GIT_TRACE, 'utf8').matchAll(/built-in: git (\S+)/g)].map(([, name]) => name);
  } finally {
    delete process.env.GIT_TRACE;
  }
}

test('each module has its own repository, commit and source links', () => {
  const { folder, add } = temporaryPortal();
  const a = add('a', { ...library('a'), 'sub/go.mod': goMod('a/sub'), ...goFiles('sub/p.go') });
  const b = add('team/b', library('b'), { remote: 'https://user:secret@gitlab.example.com/org/team/b.git' });
  const c = add('c', library('c'), { remote: 'git@git.example.com:org/c.git' });
  const d = add('d', library('d'), { remote: '' });
  add('web', { 'index.js': '' });
  writeFiles(join(folder, 'plain'), library('plain'));
  const workspace = load(folder);
  assert.deepEqual(workspace.warnings, []);
  const first = { directory: 'a', remote: 'github.com/org/a', commit: headOf(a) };
  assert.deepEqual(fieldOf(workspace, 'repository'), {
    a: first,
    'a/sub': first,
    b: { directory: 'team/b', remote: 'gitlab.example.com/org/team/b', commit: headOf(b) },
    c: { directory: 'c', remote: 'git.example.com/org/c', commit: headOf(c) },
    d: { directory: 'd', commit: headOf(d) },
    plain: undefined,
  });
  const known = {
    a: `https://github.com/org/a/blob/${headOf(a)}/{file}#L{line}`,
    'a/sub': `https://github.com/org/a/blob/${headOf(a)}/sub/{file}#L{line}`,
    b: `https://gitlab.example.com/org/team/b/-/blob/${headOf(b)}/{file}#L{line}`,
    c: undefined,
    d: undefined,
    plain: undefined,
  };
  assert.deepEqual(fieldOf(workspace, 'sourceUrl'), known);

  const templated = (host) =>
    fieldOf(load(folder, { sourceUrl: `https://${host}/{repository}/{commit}/{file}` }), 'sourceUrl');
  assert.deepEqual(templated('code.example.com'), {
    ...known,
    c: `https://code.example.com/org/c/${headOf(c)}/{file}`,
  });
  assert.equal(templated('gitlab.example.com').b, `https://gitlab.example.com/org/team/b/${headOf(b)}/{file}`);
  assert.match(load(folder, { sourceUrl: 'https://example.com/{file}' }).warnings[0].message, /no \{repository\}/);
});

test('a module’s release is the highest fitting tag in the history of its commit', () => {
  const { folder, add } = temporaryPortal();
  add('exact', library('exact'), { tags: ['v1.9.0', 'v1.10.0', 'v2.0.0', 'v1.11', 'a,b'] });
  const later = add(
    'later',
    { ...library('later'), 'sub/go.mod': goMod('later/sub'), ...goFiles('sub/p.go') },
    { tags: ['v1.0.0'] },
  );
  commit(later, {}, 'sub/v0.3.0');
  git(later, 'checkout', '-b', 'side');
  commit(later, {}, 'v1.5.0');
  git(later, 'checkout', 'main');
  git(folder, 'clone', '--depth=1', pathToFileURL(later).href, 'shallow');
  writeFiles(folder, { 'shallow/go.mod': goMod('shallow'), 'shallow/sub/go.mod': '' });
  writeFiles(add('edited', library('edited'), { tags: ['v1.0.0'] }), goFiles('new.go'));
  add('major', library('major/v2'), { tags: ['v1.0.0', 'v2.1.0', 'v3.0.0'] });
  commit(
    add('retracted', library('retracted'), { tags: ['v1.0.0'] }),
    { 'go.mod': `${goMod('retracted')}retract v1.1.0` },
    'v1.1.0',
  );
  writeFiles(join(folder, 'unborn'), library('unborn'));
  git(join(folder, 'unborn'), 'init');
  const workspace = load(folder);
  assert.deepEqual(workspace.warnings, []);
  assert.deepEqual(fieldOf(workspace, 'baseRelease'), {
    edited: { version: 'v1.0.0', ahead: true },
    exact: { version: 'v1.10.0' },
    later: { version: 'v1.0.0', ahead: true },
    'later/sub': { version: 'v0.3.0' },
    'major/v2': { version: 'v2.1.0' },
    retracted: { version: 'v1.0.0', ahead: true },
    shallow: undefined,
    unborn: undefined,
  });
  assert.equal(fieldOf(workspace, 'repository').shallow.commit, headOf(later));
});

test('a module lists those that require it, and only a version that is surely lower is older', () => {
  const { folder, add } = temporaryPortal();
  commit(add('base', library('base'), { tags: ['v1.2.0'] }), {});
  add('major', library('major/v2'), { tags: ['v2.0.0'] });
  add('untagged', library('untagged'));
  add('a', library('a', 'base v1.0.0', 'major v1.4.0', 'untagged v0.1.0'));
  add('b', library('b', 'base v1.2.0 // indirect', 'major/v3 v3.0.0', 'outside v1.0.0'));
  add('c', library('c', 'base v1.0.0', 'base v1.2.1-0.20260101000000-0123456789ab'));
  add('d', library('d', 'base v0.0.0\nreplace example.com/base => ../base'));
  const requiredBy = fieldOf(load(folder), 'requiredBy');
  assert.deepEqual(requiredBy.base, [
    { module: 'example.com/a', version: 'v1.0.0', older: true },
    { module: 'example.com/b', version: 'v1.2.0', indirect: true },
    { module: 'example.com/c', version: 'v1.2.1-0.20260101000000-0123456789ab' },
    { module: 'example.com/d', version: 'v0.0.0', replaced: true },
  ]);
  assert.deepEqual(requiredBy['major/v2'], [
    { module: 'example.com/a', version: 'v1.4.0', otherMajor: true, older: true },
    { module: 'example.com/b', version: 'v3.0.0', otherMajor: true },
  ]);
  assert.deepEqual(requiredBy.untagged, [{ module: 'example.com/a', version: 'v0.1.0' }]);
  assert.equal(requiredBy.a, undefined);
});

test('a broken repository, or a second checkout, costs one warning and only itself', () => {
  const { folder, add } = temporaryPortal();
  add('a', library('a'));
  add('a-old', { ...library('a'), ...goFiles('gone/p.go', 'more/p.go') });
  add('broken', { 'go.mod': '<<<<<<< HEAD\n', ...goFiles('p.go') });
  const legacy = add('legacy', goFiles('p.go'), { tags: ['v1.0.0'] });
  writeFiles(join(folder, 'corrupt'), { ...library('corrupt'), '.git/HEAD': '' });
  const workspace = load(folder);
  const loose = workspace.modules.find(({ directory }) => directory === legacy).module;
  assert.deepEqual(new Set(workspace.paths), new Set(['example.com/a', 'example.com/corrupt', loose.path]));
  assert.match(loose.path, /\/legacy$/);
  assert.equal(loose.sourceUrl, `https://github.com/org/legacy/blob/${headOf(legacy)}/{file}#L{line}`);
  const count = (pattern) => workspace.warnings.filter(({ message }) => pattern.test(message)).length;
  assert.equal(count(/another folder has the import path example\.com\/a: .*a$/), 1);
  assert.equal(count(/broken.go\.mod: it has no module line/), 1);
  assert.equal(count(/no source links or version for .*corrupt: git failed/), 1);
  assert.ok(load(folder, { exclude: ['./a'] }).paths.includes('example.com/a/gone'));
});

test('among repositories, an outside dependency is read at the highest version that is at hand', () => {
  const { folder, add } = temporaryPortal();
  add('a', { ...library('a', 'dep v1.1.0'), 'sub/go.mod': goMod('a/sub', 'dep v1.3.0'), ...goFiles('sub/p.go') });
  add('longer', library('longer', 'dep v1.2.0'));
  add('newest', library('newest', 'dep v1.4.0'));
  const GOMODCACHE = temporaryDirectory(goFiles(...[1, 2, 3].map((minor) => `example.com/dep@v1.${minor}.0/p.go`)));
  const versionFor = (directory) =>
    folderOf(load(directory, { environment: { ...BARE, GOMODCACHE } }), 'example.com/dep').root.module.version;
  assert.deepEqual([versionFor(folder), versionFor(join(folder, 'a'))], ['v1.2.0', 'v1.1.0']);
});

test('one repository is no portal, even with nested modules and submodules', () => {
  const top = temporaryRepository(
    { ...library('m'), 'n/go.mod': goMod('m/n', 'm v1.0.0'), ...goFiles('n/p.go') },
    'v1.1.0',
  );
  git(top, 'remote', 'add', 'origin', 'https://github.com/org/m');
  assert.deepEqual(
    gitCommands(() => load(top)),
    ['config', 'rev-parse'],
  );
  git(top, '-c', 'protocol.file.allow=always', 'submodule', 'add', temporaryRepository(library('inner')), 'inner');
  const { modules } = load(top);
  assert.equal(modules.length, 3);
  for (const { module } of modules) assert.ok(!module.repository && !module.baseRelease && !module.requiredBy);
});

test('a repository of a portal costs two git processes, and a third if it is at a release', () => {
  const { folder, add } = temporaryPortal();
  const nested = { 'n/go.mod': goMod('a/n'), ...goFiles('n/p.go') };
  add('a', { ...library('a'), ...nested }, { tags: ['v1.0.0', 'n/v1.0.0'] });
  add('b', library('b'), { remote: 'https://git.example.com/org/b' });
  assert.deepEqual(
    gitCommands(() => load(folder)),
    ['rev-list', 'config', 'status', 'rev-list', 'config'],
  );
});
