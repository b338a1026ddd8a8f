import assert from 'node:assert/strict';
import { chmodSync, rmSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { decode } from '../../src/load/text.ts';
import { temporaryDirectory, temporaryModule, writeFiles } from '../support/files.ts';
import { goFiles, inputError, load } from './support.ts';

const built = (constraint: string) => `//go:build ${constraint}\n\npackage p\n`;

test('each file is built on the platforms that its name, constraint and imports allow', () => {
  const directory = temporaryModule({
    ...goFiles('linux.go', 'a_linux.go', 'a_darwin_arm64.go', 'a_plan9.go', '_draft.go'),
    'c.go': 'package p\nimport "C"\n',
    'old.go': '// +build windows js,wasm\n\npackage p\n',
    'unix.go': built('unix && go1.21'),
    'large.go': built('windows') + '// padding\n'.repeat(5000),
    'late.go': '// padding\n'.repeat(5000) + built('js'),
  });
  const [{ files }] = load(directory, {
    platforms: ['android/arm64', 'ios/arm64', 'windows/amd64', 'js/wasm'],
  }).packages;
  const systems = files.map(
    ({ name, platforms }) => `${name}: ${platforms.map((platform) => platform.split('/')[0]).join(' ')}`,
  );
  assert.deepEqual(systems, [
    'a_darwin_arm64.go: ios',
    'a_linux.go: android',
    'c.go: android ios windows',
    'large.go: windows',
    'late.go: js',
    'linux.go: android ios windows js',
    'old.go: windows js',
    'unix.go: android ios',
  ]);
  assert.equal(files[6].constraint, 'windows || (js && wasm)');
  assert.throws(() => load(directory, { platforms: ['linux'] }), inputError(/GOOS\/GOARCH/));
});

test('a file that a custom tag leaves out is named with the fewest tags that include it', () => {
  const directory = temporaryModule({
    ...goFiles('a.go'),
    'both.go': built('fts && icu && !lite'),
    'either.go': built('(x && y) || fts') + '// padding\n'.repeat(5000),
    'gen.go': built('ignore'),
    'port.go': built('plan9 && fts'),
  });
  assert.deepEqual(load(directory).packages[0].omittedFiles, [
    { name: 'both.go', tags: ['fts', 'icu'] },
    { name: 'either.go', tags: ['fts'] },
  ]);
  assert.deepEqual(
    load(directory, { tags: ['fts'] }).packages[0].files.map(({ name }) => name),
    ['a.go', 'either.go'],
  );
});

test('only tests that may hold an example are kept', () => {
  const directory = temporaryModule({ ...goFiles('a.go', 'a_test.go'), 'b_test.go': 'package p\nfunc Example() {}' });
  assert.deepEqual(
    load(directory).packages[0].testFiles.map(({ name }) => name),
    ['b_test.go'],
  );
});

test('a malformed constraint is reported, and costs nothing', () => {
  const { packages, warnings } = load(temporaryModule({ 'a.go': `// Text.\n${built('linux &&')}` }));
  assert.equal(packages[0].files[0].platforms.length, 4);
  assert.equal(warnings[0].line, 2);
});

test('a second load keeps the objects of unchanged files and sees every change', () => {
  const directory = temporaryModule(goFiles('edited.go', 'kept.go', 'removed.go'));
  const previous = load(directory);
  writeFiles(directory, { 'edited.go': 'package q\n', 'new.go': 'package p\n' });
  rmSync(join(directory, 'removed.go'));
  const [edited, kept, ...rest] = load(directory, { previous }).packages[0].files;
  assert.equal(edited.text, 'package q\n');
  assert.equal(kept, previous.packages[0].files[1]);
  assert.deepEqual(
    rest.map(({ name }) => name),
    ['new.go'],
  );
  assert.deepEqual(load(directory, { previous, platforms: ['js/wasm'] }).packages[0].files[1].platforms, ['js/wasm']);
});

test('a byte-order mark and CRLF vanish, and other encodings are named', () => {
  assert.deepEqual(decode(Buffer.from('\uFEFFé\r\nb\r\n')), { text: 'é\nb\n' });
  assert.deepEqual(decode(Buffer.from('a\rb\r')), { text: 'a\nb\n' });
  const wide = { unreadable: 'it is encoded as UTF-16; save it as UTF-8', salvaged: 'ab\n' };
  for (const text of ['\uFEFFab\r\n', 'ab\n']) {
    assert.deepEqual(decode(Buffer.from(text, 'utf16le')), wide);
    assert.deepEqual(decode(Buffer.from(text, 'utf16le').swap16()), wide);
  }
  const [{ files }] = load(temporaryModule({ 'a.go': Buffer.from('package p\n// café\n', 'latin1') })).packages;
  assert.equal(files[0].unreadable, 'it has invalid UTF-8 on line 2; save it as UTF-8');
  assert.equal(files[0].text, '');
});

test('a go.mod in UTF-16 is read, with a warning', () => {
  const directory = temporaryDirectory({
    'go.mod': Buffer.from('\uFEFFmodule x.org/w\r\n', 'utf16le'),
    ...goFiles('a.go'),
  });
  const { paths, warnings } = load(directory);
  assert.deepEqual(paths, ['x.org/w']);
  assert.deepEqual(warnings, [
    { file: join(directory, 'go.mod'), message: 'it is encoded as UTF-16; save it as UTF-8' },
  ]);
});

test('a file past the size limit is refused', () => {
  const directory = temporaryModule(goFiles('a.go'));
  truncateSync(join(directory, 'a.go'), 65 * 1024 * 1024);
  assert.match(load(directory).packages[0].files[0].unreadable!, /limit of 64 MB/);
});

const readsEverything = (process.getuid?.() ?? 0) === 0 && 'permissions do not bind this user';

test('files and folders that may not be read are named', { skip: readsEverything }, (context) => {
  const directory = temporaryModule(goFiles('a.go', 'shut/b.go'));
  context.after(() => chmodSync(join(directory, 'shut'), 0o700));
  for (const name of ['a.go', 'shut']) chmodSync(join(directory, name), 0);
  const { packages, warnings } = load(directory);
  assert.match(packages[0].files[0].unreadable!, /permission/);
  assert.deepEqual(
    warnings.map(({ file }) => file),
    [join(directory, 'shut')],
  );
});

test('odd folder names are kept as they are', () => {
  const { paths } = load(temporaryModule(goFiles('a b/a.go', 'c#%41/a.go', '世界/a.go', 'dir.go/a.go')));
  assert.deepEqual(
    paths,
    ['a b', 'c#%41', 'dir.go', '世界'].map((name) => `example.com/m/${name}`),
  );
});

test('links are followed only to files within the tree', () => {
  const outside = temporaryDirectory({ 'secret.go': 'package secret\n', 'go.mod': 'module secret\n' });
  const directory = temporaryModule({ ...goFiles('a.go', 'sub/b.go', 'nested/n.go'), '.git/config': 'token' });
  const links = {
    'inside.go': 'sub/b.go',
    'config.go': '.git/config',
    'loop.go': 'loop.go',
    'outside.go': join(outside, 'secret.go'),
    'nested/go.mod': join(outside, 'go.mod'),
    'sub/up': '..',
    away: outside,
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(directory, name));
  const workspace = load(directory);
  assert.deepEqual(workspace.paths, ['example.com/m', 'example.com/m/sub']);
  assert.deepEqual(
    workspace.packages[0].files.map(({ name }) => name),
    ['a.go', 'inside.go'],
  );
  assert.equal(workspace.warnings.length, 4);
  assert.equal(workspace.locate('example.com/m/away', workspace.packages[0]).kind, 'missing');
});
