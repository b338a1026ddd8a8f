import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { checkoutRef } from '../../src/load/git/checkout.ts';
import { webAddress, publishedSourceUrl } from '../../src/load/source-urls.ts';
import { readFiles, temporaryDirectory, writeFiles } from '../support/files.ts';
import { commit, git, temporaryRepository } from '../support/git.ts';
import { folderOf, goFiles, inputError, load } from './support.ts';

test("a ref's tree is copied without touching the repository", () => {
  const files = {
    'sub/é #.go': 'old\r\n',
    'sub/empty.go': '',
    'sub/data.bin': 'x',
    '.gitattributes': '*.go export-ignore',
  };
  const repository = temporaryRepository(files, 'v1.0.0');
  commit(repository, { 'sub/é #.go': 'new' });
  writeFiles(repository, { 'sub/é #.go': 'edited' });
  const before = readFiles(repository);
  const checkout = checkoutRef(join(repository, 'sub'), 'v1.0.0');
  assert.deepEqual(readFiles(checkout.directory), { 'empty.go': '', 'é #.go': 'old\r\n' });
  checkout.remove();
  assert.ok(!existsSync(checkout.root));
  assert.deepEqual(readFiles(repository), before);
});

test('a ref is never read as an option', () => {
  const repository = temporaryRepository(goFiles('a.go'));
  for (const ref of ['--all', '--git-dir', '-h', `--output=${join(repository, 'a.go')}`, '^HEAD', 'HEAD..HEAD', '']) {
    assert.throws(() => checkoutRef(repository, ref), inputError(/git has no commit or tag/), ref);
  }
  assert.equal(readFileSync(join(repository, 'a.go'), 'utf8'), 'package p\n');
});

test('a shallow clone is told what to fetch', () => {
  const repository = temporaryRepository(goFiles('a.go'), 'v1.0.0');
  commit(repository, {});
  const clone = temporaryDirectory();
  git(clone, 'clone', '--depth=1', pathToFileURL(repository).href, '.');
  assert.throws(() => checkoutRef(clone, 'v1.0.0'), inputError(/git fetch --unshallow --tags/));
});

test("a ref's copy keeps its source links, its absolute targets and a replace that leaves the repository", (context) => {
  const beside = temporaryDirectory(goFiles('b.go'));
  const modFile = `module x.org/m\nrequire x.org/b v0.0.0\nreplace x.org/b => ../../${beside.split(/[\\/]/).at(-1)}\n`;
  const repository = temporaryRepository({ 'my lib/go.mod': modFile, ...goFiles('my lib/a.go') }, 'v1');
  git(repository, 'remote', 'add', 'origin', 'https://user:token@codeberg.org/o/r.git');
  commit(repository, goFiles('my lib/later/a.go'));
  const checkout = checkoutRef(repository, 'v1');
  context.after(checkout.remove);
  const workspace = load(checkout.directory, { checkout, targets: [join(repository, 'my lib')] });
  assert.deepEqual(workspace.paths, ['x.org/m']);
  assert.equal(folderOf(workspace, 'x.org/b').directory, beside);
  const link = (ref: string) =>
    `https://codeberg.org/o/r/src/commit/${git(repository, 'rev-parse', ref)}/my%20lib/{file}#L{line}`;
  assert.equal(workspace.modules[0].module.sourceUrl, link('HEAD~'));
  assert.equal(load(repository).modules[0].module.sourceUrl, link('HEAD'));
});

test('a template stands in for the forge, and with neither there is no link', () => {
  const repository = temporaryRepository({ 'sub/go.mod': 'module m', ...goFiles('sub/a.go') });
  const link = (sourceUrl?: string) => load(repository, { sourceUrl }).modules[0].module.sourceUrl;
  assert.equal(link(), undefined);
  const head = git(repository, 'rev-parse', 'HEAD');
  assert.equal(link('https://example.com/{commit}/{file}?n={line}'), `https://example.com/${head}/sub/{file}?n={line}`);
  assert.throws(() => link('javascript:{file}'), inputError(/must start with https/));
});

test("a remote's web address holds no credentials", () => {
  const cases = {
    'git@github.com:o/r.git': 'https://github.com/o/r',
    'ssh://git@ssh.github.com:443/o/r': 'https://github.com/o/r',
    'https://ci:p%40ss@gitlab.example.com:8443/g/sub/r.git/': 'https://gitlab.example.com:8443/g/sub/r',
    'https://to@ken@bitbucket.org/o/r?token=secret#secret': 'https://bitbucket.org/o/r',
    'user:secret@github.com:o/r': undefined,
    'https://github:123/secret@github.com/o/r': undefined,
    '/srv/git/r.git': undefined,
    'C:\\git\\r': undefined,
    'file:///srv/r': undefined,
  };
  for (const [remote, address] of Object.entries(cases)) assert.equal(webAddress(remote), address, remote);
});

test('a published version links to its tag or commit', () => {
  const cases = {
    'github.com/o/r/v2 v2.1.0': 'github.com/o/r/blob/v2.1.0/{file}#L{line}',
    'github.com/o/r/sub/v3 v3.0.0': 'github.com/o/r/blob/sub/v3.0.0/sub/{file}#L{line}',
    'github.com/o/r v4.0.0+incompatible': 'github.com/o/r/blob/v4.0.0/{file}#L{line}',
    'golang.org/x/net v0.1.1-0.20240101000000-abcdef012345': 'github.com/golang/net/blob/abcdef012345/{file}#L{line}',
    'gitlab.com/g/sub/r/v2 v2.0.0': 'gitlab.com/g/sub/r/-/blob/v2.0.0/{file}#L{line}',
    'bitbucket.org/o/r v1.0.0': 'bitbucket.org/o/r/src/v1.0.0/{file}#lines-{line}',
    'codeberg.org/o/r v1.0.0': 'codeberg.org/o/r/src/tag/v1.0.0/{file}#L{line}',
    'gopkg.in/yaml.v3 v3.0.1': 'github.com/go-yaml/yaml/blob/v3.0.1/{file}#L{line}',
    'example.com/r v1.0.0': undefined,
  };
  for (const [module, url] of Object.entries(cases)) {
    const [path, version] = module.split(' ');
    assert.equal(publishedSourceUrl({ path, version }), url && `https://${url}`, module);
  }
});
