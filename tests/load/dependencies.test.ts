import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import type { LoadOptions } from '../../src/load/workspace.ts';
import { temporaryDirectory, type Files } from '../support/files.ts';
import { BARE, folderOf, goFiles, inputError, load } from './support.ts';

const cache = temporaryDirectory({
  ...goFiles(
    'x.org/!big@v1.0.0/big.go',
    'x.org/fork@v2.0.0/fork.go',
    'x.org/deep@v1.1.0/d.go',
    'x.org/deep@v1.2.0/d.go',
  ),
  ...goFiles('x.org/a@v1.0.0/a.go', 'x.org/a@v1.0.0/b/old/old.go', 'x.org/a/b@v1.0.0/b.go', 'x.org/a@v1.1.0/a.go'),
  'cache/download/x.org/a/@v/v1.0.0.mod': 'module x.org/a\nrequire x.org/deep v1.1.0\nrequire x.org/mid v1.0.0\n',
  'cache/download/x.org/mid/@v/v1.0.0.mod': 'module x.org/mid\nrequire x.org/deep v1.2.0\nrequire x.org/a v1.0.0\n',
});
const environment = { ...BARE, GOMODCACHE: cache };

function project(directives: string, files: Files = {}, options: Partial<LoadOptions> = {}) {
  const top = temporaryDirectory({
    'm/go.mod': `module example.com/m\n${directives}\n`,
    ...goFiles('m/m.go'),
    ...files,
  });
  const workspace = load(join(top, 'm'), { environment, ...options });
  return {
    top,
    workspace,
    where: (path: string) => folderOf(workspace, path).directory,
    locate: (path: string) => workspace.locate(path, workspace.packages[0]),
  };
}

test('the module cache escapes capitals, and the longest prefix that has the package wins', () => {
  const { where, workspace } = project('require (\nx.org/Big v1.0.0\nx.org/a v1.0.0\nx.org/a/b v1.0.0\n)');
  assert.equal(where('x.org/Big'), join(cache, 'x.org/!big@v1.0.0'));
  assert.equal(where('x.org/a/b'), join(cache, 'x.org/a/b@v1.0.0'));
  assert.equal(where('x.org/a/b/old'), join(cache, 'x.org/a@v1.0.0/b/old'));
  assert.equal(folderOf(workspace, 'x.org/a'), folderOf(workspace, 'x.org/a'));
});

test('what is not found is standard or missing', () => {
  const { locate } = project('require x.org/gone/v3 v3.1.0\nrequire plain v1.0.0\nrequire x.org/up ../../..');
  assert.deepEqual(locate('net/http'), { kind: 'standard' });
  assert.deepEqual(locate('x.org/gone/v3/sub'), { kind: 'missing', module: 'x.org/gone/v3' });
  assert.deepEqual(locate('plain/sub'), { kind: 'missing', module: 'plain' });
  assert.deepEqual(locate('x.org/up'), { kind: 'missing', module: 'x.org/up' });
  assert.deepEqual(locate('example.com/m/../m'), { kind: 'missing' });
});

test('an old go.mod gets the highest version that its requirements ask for', () => {
  const required = 'go 1.15\nrequire x.org/a v1.0.0';
  assert.equal(project(required).where('x.org/deep'), join(cache, 'x.org/deep@v1.2.0'));
  assert.equal(project(`${required}\nexclude x.org/deep v1.2.0`).where('x.org/deep'), join(cache, 'x.org/deep@v1.1.0'));
});

test('replace leads to a folder or another module, and the one with a version wins', () => {
  const { where, top } = project(
    `require (\nx.org/a v1.0.0\nx.org/local v0.0.0\n)
    replace x.org/a => ../nowhere
    replace x.org/a v1.0.0 => x.org/fork v2.0.0
    replace x.org/local => ..\\local`,
    goFiles('local/l.go'),
  );
  assert.equal(where('x.org/a'), join(cache, 'x.org/fork@v2.0.0'));
  assert.equal(where('x.org/local'), join(top, 'local'));
});

test('vendor/ comes before the cache, unless GOFLAGS says otherwise', () => {
  const files = {
    'm/vendor/modules.txt': '# x.org/a v1.0.0\r\n## explicit\r\nx.org/a\r\n',
    ...goFiles('m/vendor/x.org/a/a.go'),
  };
  const { where, top } = project('require x.org/a v1.0.0', files);
  assert.equal(where('x.org/a'), join(top, 'm/vendor/x.org/a'));
  const unvendored = project('require x.org/a v1.0.0', files, { environment: { ...environment, GOFLAGS: '-mod=mod' } });
  assert.equal(unvendored.where('x.org/a'), join(cache, 'x.org/a@v1.0.0'));
});

test('go.work joins modules, and its replacements come first', () => {
  const directives = 'require (\nx.org/a v1.0.0\nx.org/Big v1.0.0\n)\nreplace x.org/Big => ../nowhere';
  const files = {
    'go.work': 'go 1.27\nuse (\n./m\n./lib\n)\nreplace x.org/Big => ./big\n',
    'lib/go.mod': 'module example.com/lib\nrequire x.org/a v1.1.0\n',
    ...goFiles('lib/lib.go', 'big/big.go'),
  };
  const { where, top, workspace } = project(directives, files);
  assert.equal(where('example.com/lib'), join(top, 'lib'));
  assert.equal(where('x.org/Big'), join(top, 'big'));
  assert.equal(where('x.org/a'), join(cache, 'x.org/a@v1.1.0'));
  assert.equal(workspace.go, '1.27');
  const alone = project(directives, files, { environment: { ...environment, GOWORK: 'off' } });
  assert.equal(alone.locate('example.com/lib').kind, 'missing');
});

test('a nested module is no part of the one around it', () => {
  const files = { 'm/in/go.mod': 'module example.com/m/in', ...goFiles('m/in/x/x.go') };
  assert.equal(project('', files, { targets: ['./...'] }).locate('example.com/m/in/x').kind, 'missing');
  assert.equal(project('', files).locate('example.com/m/in/x').kind, 'folder');
});

test("a dependency's pattern takes in the required modules below it", () => {
  const directives = 'require (\nx.org/a v1.0.0\nx.org/a/b v1.0.0\nx.org/gone v1.0.0\n)';
  const { workspace } = project(directives, {}, { targets: ['x.org/a/...'] });
  assert.deepEqual(workspace.paths, ['x.org/a', 'x.org/a/b', 'x.org/a/b/old']);
  assert.deepEqual(
    workspace.modules.map(({ module }) => module),
    [
      { path: 'x.org/a', version: 'v1.0.0' },
      { path: 'x.org/a/b', version: 'v1.0.0' },
    ],
  );
  assert.throws(() => project(directives, {}, { targets: ['x.org/gone'] }), inputError(/go mod download/));
});

test("GOFLAGS' last -mod wins, quoted or not", () => {
  const files = { 'm/vendor/modules.txt': '# x.org/a v1.0.0\nx.org/a\n', ...goFiles('m/vendor/x.org/a/a.go') };
  const cases = {
    '-mod=mod -mod=vendor': true,
    '-mod=vendor --mod=readonly': false,
    '"-mod=mod"': false,
    "-mod=mod '-mod=vendor'": true,
    "'-ldflags=-s -mod=mod'": true,
  };
  for (const [GOFLAGS, isVendored] of Object.entries(cases)) {
    const { where } = project('require x.org/a v1.0.0', files, { environment: { ...environment, GOFLAGS } });
    assert.equal(where('x.org/a').includes('vendor'), isVendored, GOFLAGS);
  }
});

test("the outermost module's version holds even if only another has been downloaded", () => {
  const files = { 'm/in/go.mod': 'module example.com/m/in\nrequire x.org/a v1.0.0', ...goFiles('m/in/p.go') };
  assert.deepEqual(project('require x.org/a v1.5.0', files).locate('x.org/a'), { kind: 'missing', module: 'x.org/a' });
});

test('what no download would mend gets its own cause, and no command', () => {
  const { workspace } = project(
    'go 1.21\nrequire (\nx.org/a v1.0.0\nx.org/l v1.0.0\nx.org/p v1.0.0\n"x.org/$(id)" v1.0.0\n)\nreplace x.org/l => ../gone\nreplace x.org/p => ../p',
    goFiles('p/p_plan9.go'),
  );
  const causes = {
    'x.org/a/none': /^x\.org\/a@v1\.0\.0 has no package x\.org\/a\/none;/,
    'x.org/l': /^x\.org\/l is replaced by the folder .*gone, which does not exist;/,
    'x.org/p': /^x\.org\/p has no Go file for these platforms and tags;/,
    'x.org/$(id)': /is not a valid module version;/,
    'y.org/q': /^no module in go\.mod provides y\.org\/q;/,
  };
  for (const [path, cause] of Object.entries(causes)) {
    assert.match(workspace.explainMissing([path]), cause);
    assert.doesNotMatch(workspace.explainMissing([path]), /download/);
  }
});

test('a dependency says what the build uses in its place', () => {
  const required = ['example.com/lib', 'github.com/o/r', 'x.org/a', 'x.org/deep', 'x.org/l'];
  const { workspace } = project(
    `${required.map((path) => `require ${path} v1.0.0\n`).join('')}replace github.com/o/r => github.com/f/r v1.3.0\nreplace x.org/l => ../l`,
    { 'go.work': 'use ./m\nuse ./lib', 'lib/go.mod': 'module example.com/lib' },
  );
  assert.deepEqual(workspace.modules[0].module.dependencies, [
    { path: 'example.com/lib', version: 'v1.0.0', local: true },
    {
      path: 'github.com/o/r',
      version: 'v1.0.0',
      replacement: { path: 'github.com/f/r', version: 'v1.3.0' },
      sourceUrl: 'https://github.com/f/r/blob/v1.3.0/{file}#L{line}',
    },
    { path: 'x.org/a', version: 'v1.0.0' },
    { path: 'x.org/deep', version: 'v1.0.0', selected: 'v1.2.0' },
    { path: 'x.org/l', version: 'v1.0.0', local: true },
  ]);
});

test('an element of a module path may start with a dot', () => {
  assert.deepEqual(load(temporaryDirectory({ 'go.mod': 'module x.org/m/.ci', ...goFiles('a.go') })).paths, [
    'x.org/m/.ci',
  ]);
  for (const path of ['x.org/..', 'x.org/./m', 'x.org/m.', '-x.org/m'])
    assert.throws(
      () => load(temporaryDirectory({ 'go.mod': `module ${path}`, ...goFiles('a.go') })),
      inputError(/not a valid/),
    );
});
