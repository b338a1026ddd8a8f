import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { checkoutRef } from '../../src/load/git/checkout.ts';
import { webAddress } from '../../src/load/git/remote.ts';
import { publishedSourceUrl } from '../../src/load/source-urls.ts';
import { findProgram } from '../../src/support/paths.ts';
import { readFiles, temporaryDirectory, writeFiles } from '../support/files.ts';
import { commit, git, temporaryRepository } from '../support/git.ts';
import { run } from '../support/run.ts';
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
    'git@github.com-work:o/r.git': 'https://github.com/o/r',
    'git@work.github.com:o/r.git': 'https://github.com/o/r',
    'git@gitlab.my-firm.com_ci:o/r.git': 'https://gitlab.my-firm.com/o/r',
    'git@github-personal:o/r.git': undefined,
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

test("a vanity path's repository comes from the module cache, or there is no link", () => {
  const info = (URL: string, Subdir?: string) => JSON.stringify({ Origin: { VCS: 'git', URL, Subdir } });
  const cache = temporaryDirectory({
    'cache/download/go.uber.org/yarpc/@v/v1.0.0.info': info('https://github.com/yarpc/yarpc-go.git'),
    'cache/download/gitlab.com/g/r/sub/@v/v1.0.0.info': info('https://gitlab.com/g/r.git', 'sub'),
    'cache/download/go.uber.org/old/@v/v1.0.0.info': '{"Version":"v1.0.0"}',
    'cache/download/go.uber.org/cut/@v/v1.0.0.info': '{"Orig',
  });
  const link = (path: string) => publishedSourceUrl({ path, version: 'v1.0.0' }, cache);
  assert.equal(link('go.uber.org/yarpc'), 'https://github.com/yarpc/yarpc-go/blob/v1.0.0/{file}#L{line}');
  assert.equal(link('gitlab.com/g/r/sub'), 'https://gitlab.com/g/r/-/blob/sub/v1.0.0/sub/{file}#L{line}');
  for (const name of ['old', 'cut', 'absent']) assert.equal(link(`go.uber.org/${name}`), undefined);
});

const forgeOf = (repository: string) => load(repository).modules[0].module.sourceUrl?.split('/blob/')[0];

test('insteadOf spells a short remote out, and a mirror does not hide the forge', () => {
  const repository = temporaryRepository(goFiles('a.go'));
  git(repository, 'config', 'url.git@github.com:.insteadOf', 'github:');
  git(repository, 'config', 'url.https://gitlab.example.com/mirror/.insteadOf', 'https://github.com/');
  for (const remote of ['github:o/r', 'https://github.com/o/r']) {
    git(repository, 'config', 'remote.origin.url', remote);
    assert.equal(forgeOf(repository), 'https://github.com/o/r', remote);
  }
});

test("an SSH alias is looked up in the user's settings", { skip: !findProgram('ssh', process.env) }, (context) => {
  const settings = 'Host personal\n HostName ssh.github.com\nHost github.example.com\n HostName 192.0.2.1\n';
  const { HOME } = process.env;
  process.env.HOME = temporaryDirectory({ '.ssh/config': settings });
  context.after(() => Object.assign(process.env, { HOME }));
  const repository = temporaryRepository(goFiles('a.go'));
  const forges = {
    personal: 'https://github.com/o/r',
    'github.example.com': 'https://github.example.com/o/r',
    other: undefined,
  };
  for (const [host, forge] of Object.entries(forges)) {
    git(repository, 'config', 'remote.origin.url', `git@${host}:o/r.git`);
    assert.equal(forgeOf(repository), forge, host);
  }
});

test("git's refusal of another user's repository is reported with its remedy", () => {
  const cwd = temporaryRepository({ 'go.mod': 'module m', ...goFiles('a.go') }, 'v1.0.0');
  const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1', GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' };
  for (const args of [
    ['build', '--no-search'],
    ['diff', 'v1.0.0'],
  ]) {
    const { stderr } = run(args, { cwd, env });
    assert.match(stderr, /another user owns; .*`git config --global --add safe\.directory /);
    assert.doesNotMatch(stderr, /no forge/);
  }
});
