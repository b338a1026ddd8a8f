import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { temporaryDirectory, temporaryModule } from '../support/files.ts';
import { BARE, goFiles, inputError, load } from './support.ts';

const short = ({ paths }: { paths: string[] }) => paths.map((path) => path.replace('example.com/', ''));

const tree = temporaryModule({
  ...goFiles('m.go', 'a/a.go', 'a/b/b.go', 'ab/ab.go', 'internal/i/i.go', 'nested/n.go', 'cut/c.go', 'tests/x_test.go'),
  ...goFiles('testdata/t.go', '_old/o.go', '.git2/g.go', 'a/vendor/v.go', 'vendor/x.org/y/y.go'),
  'nested/go.mod': 'module example.com/other\n',
  'cut/go.mod': '',
});

test('a folder stands for every module at or below it, less what Go skips', () => {
  const workspace = load(tree);
  assert.deepEqual(short(workspace), ['m', 'm/a', 'm/a/b', 'm/a/vendor', 'm/ab', 'm/internal/i', 'other']);
  assert.deepEqual(
    workspace.modules.map(({ module }) => module.path),
    ['example.com/m', 'example.com/other'],
  );
  assert.deepEqual(workspace.warnings, []);
});

test('a pattern stays within its module', () => {
  assert.ok(!short(load(tree, { targets: ['./...'] })).includes('other'));
  assert.deepEqual(short(load(tree, { targets: ['./a/...'] })), ['m/a', 'm/a/b', 'm/a/vendor']);
  assert.deepEqual(short(load(tree, { targets: ['./...b'] })), ['m/a/b', 'm/ab']);
  assert.deepEqual(short(load(tree, { targets: ['example.com/m/a', 'ab', './ab/'] })), ['m/a', 'm/ab']);
});

test('beside go.work, a pattern takes the modules that it uses', () => {
  const modules = { 'go.work': 'use ./a', 'a/go.mod': 'module a', 'b/go.mod': 'module b' };
  const directory = temporaryDirectory({ ...modules, ...goFiles('a/a.go', 'b/b.go', 'loose.go') });
  assert.deepEqual(load(directory, { targets: ['./...'] }).paths, ['a']);
});

test('a sub-folder keeps its import path', () => {
  assert.deepEqual(short(load(join(tree, 'a', 'b'))), ['m/a/b']);
  assert.deepEqual(short(load(join(tree, 'ab'), { targets: ['../testdata'] })), ['m/testdata']);
});

test('exclusions are written as targets are', () => {
  const workspace = load(tree, { exclude: ['./a', 'example.com/other/...', 'example.com/typo'], internal: false });
  assert.deepEqual(short(workspace), ['m', 'm/ab']);
  assert.deepEqual(workspace.warnings, [{ message: '--exclude example.com/typo matches no package' }]);
  assert.equal(workspace.locate('example.com/m/internal/i', workspace.packages[0]).kind, 'folder');
});

test('the ignore directive names one folder with ./ and any folder without', () => {
  const directory = temporaryModule({
    'go.mod': 'module example.com/m\nignore (\n./web\nnode_modules\n)\n',
    ...goFiles('web/w.go', 'website/w.go', 'a/web/w.go', 'a/node_modules/x/x.go'),
  });
  assert.deepEqual(short(load(directory)), ['m/a/web', 'm/website']);
});

test('a folder with no go.mod is named after itself or its place in GOPATH', () => {
  const directory = temporaryDirectory(goFiles('my tool/a/a.go', 'errors/e.go', 'src/x.org/y/y.go'));
  assert.deepEqual(load(directory, { targets: ['my tool'] }).paths, ['my-tool/a']);
  assert.deepEqual(load(directory, { targets: ['errors'] }).paths, ['local/errors']);
  const environment = { ...BARE, GOPATH: directory };
  assert.deepEqual(load(directory, { targets: ['src/x.org/y'], environment }).paths, ['x.org/y']);
});

test('of two modules with one path, the second is left out with a warning', () => {
  const modules = { 'a/go.mod': 'module demo', 'b/go.mod': 'module demo', 'c/go.mod': 'go 1.26' };
  const workspace = load(temporaryDirectory({ ...modules, ...goFiles('a/a.go', 'b/b.go', 'c/c.go') }));
  assert.deepEqual(
    workspace.packages.map(({ files }) => files[0].name),
    ['a.go'],
  );
  assert.match(workspace.warnings[0].message, /go\.mod: it has no module line/);
  assert.match(workspace.warnings[1].message, /another folder has the import path demo/);
});

test('a target with no Go code says why', () => {
  const directory = temporaryModule({
    'docs/a.txt': '',
    'e2e/e.go': '//go:build e2e\n\npackage e\n',
    'a/a.go': 'package a',
  });
  const cases = {
    docs: /no Go files in or below/,
    e2e: /try --tags e2e/,
    './gone': /does not exist/,
    'a/a.go': /it is a file/,
    './a/a.go': /it is a file/,
    'x.org/y': /no module that go.mod requires/,
    'x.org/y@v1.0.0': /takes no version/,
    'x.org/../../y': /neither a folder nor an import path/,
    std: /needs the source of Go/,
  };
  for (const [target, message] of Object.entries(cases)) {
    assert.throws(() => load(directory, { targets: [target] }), inputError(message), target);
  }
});

test('a caller that needs only the standard library may do without Go code', () => {
  const workspace = load(temporaryDirectory(), { allowEmpty: true });
  assert.deepEqual([workspace.packages, workspace.modules], [[], []]);
  assert.deepEqual(workspace.locate('io'), { kind: 'standard' });
});

test('a module path that could leave a folder is refused', () => {
  for (const path of ['../../x', '/etc', 'a/../b', 'a//b', 'a\\\\b', 'C:/x', '-/x', '.git', 'a/<b>', '']) {
    const directory = temporaryDirectory({ 'go.mod': `module "${path}"\n`, ...goFiles('a.go') });
    assert.throws(() => load(directory), inputError(/is not a valid module path/), path);
  }
});

function fakeGo(version: string): string {
  return temporaryDirectory({
    VERSION: `${version}\ntime x\n`,
    'bin/go': '',
    'bin/go.exe': '',
    'src/go.mod': 'module std\n',
    'src/cmd/go.mod': 'module cmd\n',
    ...goFiles('src/io/io.go', 'src/cmd/vet/vet.go', 'src/vendor/x.org/y/y.go'),
    'src/fresh/fresh.go': '//go:build go1.28\n\npackage fresh\n',
  });
}

test('the release is that of --go, else the newer of the installed one and go.mod, else the newest', () => {
  const release = (goLine: string, variables: object, go?: string) => {
    const directory = temporaryDirectory({ 'go.mod': `module m\n${goLine}\n`, ...goFiles('a.go') });
    return load(directory, { environment: { ...BARE, ...variables }, go }).go;
  };
  assert.equal(release('', {}), '1.27');
  assert.equal(release('go 1.21', {}), '1.26');
  assert.equal(release('go 1.27.1', { GOROOT: fakeGo('go1.26.2') }), '1.27');
  assert.equal(release('go 1.26', { PATH: join(fakeGo('go1.27.0'), 'bin') }), '1.27');
  assert.equal(release('go 1.26', { GOROOT: fakeGo('go1.26.2'), GOTOOLCHAIN: 'go1.27.3+auto' }), '1.27');
  assert.equal(
    release('go 1.26', { GOENV: join(temporaryDirectory({ env: 'GOTOOLCHAIN=go1.27.0\n' }), 'env') }),
    '1.27',
  );
  assert.equal(release('go 1.27', {}, 'go1.26.5'), '1.26');
  assert.throws(() => release('', {}, '1.20'), inputError(/not supported/));
});

test("the standard library is read with its own release's tags, as a target or as a folder", () => {
  const GOROOT = fakeGo('go1.28.1');
  const workspace = load(tree, { targets: ['std'], environment: { ...BARE, GOROOT } });
  assert.deepEqual(workspace.paths, ['fresh', 'io']);
  assert.equal(workspace.modules[0].module.sourceUrl, 'https://github.com/golang/go/blob/go1.28.1/src/{file}#L{line}');
  assert.deepEqual(load(join(GOROOT, 'src')).paths, ['cmd/vet', 'fresh', 'io']);
});
