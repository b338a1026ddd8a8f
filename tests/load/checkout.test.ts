import assert from 'node:assert/strict';
import { readFileSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { checkoutRef } from '../../src/load/git/checkout.ts';
import { listReleases } from '../../src/load/git/releases.ts';
import type { Workspace } from '../../src/load/workspace.ts';
import { temporaryDirectory, writeFiles } from '../support/files.ts';
import { commit, git, temporaryRepository } from '../support/git.ts';
import { folderOf, goFiles, load } from './support.ts';

const MODULE = { 'go.mod': 'module x.org/m\n', ...goFiles('m.go') };

function loadRef(context, repository: string, ref: string) {
  const checkout = checkoutRef(repository, ref);
  context.after(checkout.remove);
  return load(checkout.directory, { checkout });
}

/** The text of every documented file, by package and name. */
const textsOf = ({ packages }: Workspace) =>
  Object.fromEntries(packages.flatMap(({ path, files }) => files.map(({ name, text }) => [`${path}/${name}`, text])));

test('symbolic links lead where they would in a checkout', (context) => {
  const outside = temporaryDirectory(goFiles('out.go'));
  const repository = temporaryRepository({
    ...MODULE,
    ...goFiles('data/a.txt', 'data/in/b.txt', 'data/c.txt', 'data/d.txt'),
  });
  const links = {
    'plain.go': 'data/a.txt',
    folder: 'data/in',
    step: 'folder/b.txt',
    'chain.go': 'step',
    'up.go': 'folder/../c.txt',
    'absolute.go': join(repository, 'data/d.txt'),
    'around.go': `../${basename(repository)}/data/a.txt`,
    'outside.go': `../${basename(outside)}/out.go`,
    'loop.go': 'loop.go',
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(repository, name));
  commit(repository, {});
  const [tree, ref] = [load(repository), loadRef(context, repository, 'HEAD')];
  assert.equal(Object.keys(textsOf(tree)).length, 6);
  assert.deepEqual(textsOf(ref), textsOf(tree));
  assert.deepEqual(
    ref.warnings.map(({ message }) => message),
    tree.warnings.map(({ message }) => message),
  );
});

test('a ref sees the untracked go.work and folders that its checkout would', (context) => {
  const modFile = 'module x.org/m\nrequire x.org/b v1.0.0\nrequire x.org/c v1.0.0\nreplace x.org/c => ./_c\n';
  const repository = temporaryRepository({ ...MODULE, 'go.mod': modFile, '_b/b.go': 'package old\n' }, 'v1.0.0');
  commit(repository, { '_b/b.go': 'package new\n', '_young/go.mod': 'module x.org/young' });
  writeFiles(repository, { 'go.work': 'use .\nuse ./_young\nreplace x.org/b => ./_b\n', ...goFiles('_c/c.go') });
  const ref = loadRef(context, repository, 'v1.0.0');
  assert.equal(folderOf(ref, 'x.org/b').files[0].text, 'package old\n');
  assert.equal(folderOf(ref, 'x.org/c').directory, join(repository, '_c'));
  assert.deepEqual(ref.warnings, []);
  commit(repository, {});
  assert.equal(loadRef(context, repository, 'v1.0.0').locate('x.org/b').kind, 'missing');
});

const allowingFiles = ['-c', 'protocol.file.allow=always'];

/** A repository whose tag has an older commit of the submodule `sub`. */
function withSubmodule() {
  const inner = temporaryRepository({ 's.go': 'package old\n' });
  const repository = temporaryRepository(MODULE);
  git(repository, ...allowingFiles, 'submodule', 'add', pathToFileURL(inner).href, 'sub');
  commit(repository, {}, 'v1.0.0');
  commit(inner, { 's.go': 'package new\n' });
  git(join(repository, 'sub'), 'pull');
  commit(repository, {});
  return repository;
}

test("a submodule is read at the ref's commit, even after a move, and links to its own repository", (context) => {
  const repository = withSubmodule();
  const sub = join(repository, 'sub');
  git(sub, 'remote', 'set-url', 'origin', 'https://github.com/o/sub');
  const linkAt = (ref: string) => [
    { directory: 'sub', sourceUrl: `https://github.com/o/sub/blob/${git(sub, 'rev-parse', ref)}/{file}#L{line}` },
  ];
  assert.deepEqual(textsOf(loadRef(context, repository, 'HEAD')), textsOf(load(repository)));
  assert.deepEqual(load(repository).modules[0].module.submodules, linkAt('HEAD'));
  assert.deepEqual(loadRef(context, repository, 'v1.0.0').modules[0].module.submodules, linkAt('HEAD~'));
  git(repository, 'mv', 'sub', 'moved');
  assert.equal(textsOf(loadRef(context, repository, 'v1.0.0'))['x.org/m/sub/s.go'], 'package old\n');
  git(repository, 'rm', '--force', 'moved');
  assert.match(loadRef(context, repository, 'v1.0.0').warnings[0].message, /submodule sub is left out/);
});

test('a submodule that a clone lacks, or has only the tip of, is the same on both sides', (context) => {
  const clone = temporaryDirectory();
  git(clone, 'clone', pathToFileURL(withSubmodule()).href, '.');
  const absent = loadRef(context, clone, 'v1.0.0');
  assert.deepEqual([absent.paths, absent.warnings], [['x.org/m'], []]);

  git(clone, ...allowingFiles, 'submodule', 'update', '--init', '--depth=1');
  const shallow = loadRef(context, clone, 'v1.0.0');
  assert.deepEqual(textsOf(shallow), textsOf(load(clone)));
  git(join(clone, 'sub'), .../`git (.*)`/.exec(shallow.warnings[0].message)![1].split(' '));
  assert.equal(textsOf(loadRef(context, clone, 'v1.0.0'))['x.org/m/sub/s.go'], 'package old\n');
});

for (const filter of ['blob:none', 'tree:0']) {
  test(`a clone with the filter ${filter} fetches what is needed together`, (context) => {
    const repository = temporaryRepository(MODULE);
    for (let minor = 0; minor < 7; minor++) {
      const files = [...'abcdef', 'go.mod', 'big.bin'].map((name) => [
        name.length > 1 ? name : `${name}/p.go`,
        `${name === 'go.mod' ? 'module m' : 'package p'} // ${name} ${minor}`,
      ]);
      commit(repository, Object.fromEntries(files), `v1.${minor}.0`);
    }
    git(repository, 'config', 'uploadpack.allowFilter', 'true');
    const clone = temporaryDirectory();
    git(clone, 'clone', `--filter=${filter}`, pathToFileURL(repository).href, '.');

    const trace = join(temporaryDirectory(), 'trace');
    process.env.GIT_TRACE = trace;
    context.after(() => delete process.env.GIT_TRACE);
    assert.equal(loadRef(context, clone, 'v1.0.0').paths.length, 7);
    assert.equal(listReleases(clone, { folder: '', path: 'm' }).length, 7);
    assert.equal(readFileSync(trace, 'utf8').match(/built-in: git fetch/g)?.length, filter === 'tree:0' ? 4 : 2);
    const lacking = git(clone, 'rev-list', '--objects', '--missing=print', 'v1.0.0^{tree}').match(/^\?.*/gm);
    assert.deepEqual(lacking, [`?${git(repository, 'rev-parse', 'v1.0.0:big.bin')}`]);
  });
}
