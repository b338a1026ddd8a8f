// The helpers that every path goes through, under Windows' rules on any system.
import assert from 'node:assert/strict';
import { registerHooks } from 'node:module';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { readFiles } from '../support/files.ts';

const system = process.platform;
const hooks = registerHooks({
  resolve: (name, context, next) => next(name === 'node:path' ? 'node:path/win32' : name, context),
});
Object.defineProperty(process, 'platform', { value: 'win32' });
const { isWithin, slashPath } = await import('../../src/support/paths.ts');
const { parsePattern } = await import('../../src/load/pattern.ts');
const { isSafePath } = await import('../../src/build/output/paths.ts');
Object.defineProperty(process, 'platform', { value: system });
hooks.deregister();

test('paths in the model have forward slashes', () => {
  assert.equal(slashPath('C:\\m', 'C:\\m\\a\\b.go'), 'a/b.go');
});

test('a folder holds what is below it in any case, and nothing on another drive', () => {
  const paths = ['c:\\M\\a', 'C:\\m\\..\\n', 'C:\\m2', 'D:\\m\\a', '\\\\server\\m\\a'];
  assert.deepEqual(
    paths.filter((path) => isWithin('C:\\m', path)),
    ['c:\\M\\a'],
  );
});

test('a pattern may be written with either slash', () => {
  for (const text of ['.\\pkg\\...', './pkg/...', 'C:\\m\\pkg\\...']) {
    const { local, base, matches } = parsePattern(text, 'C:\\m');
    assert.deepEqual({ local, base }, { local: true, base: 'C:\\m\\pkg' }, text);
    const folders = ['C:\\m\\pkg', 'C:\\m\\pkg\\a\\b', 'C:\\m\\pkgs'];
    assert.deepEqual(
      folders.map((directory) => matches({ directory, path: '' })),
      [true, true, false],
      text,
    );
  }
});

test('no file of a site is named so that Windows would put it elsewhere', () => {
  const paths = ['a/b.html', 'a\\..\\..\\b', 'C:/b', 'a/b:stream', 'a/.. /b', 'a./b'];
  assert.deepEqual(paths.filter(isSafePath), ['a/b.html']);
});

test('no program is started through a shell', () => {
  const sources = Object.entries(readFiles(fileURLToPath(new URL('../../src', import.meta.url))));
  const starters = sources.filter(([, text]) => text.includes('node:child_process'));
  assert.ok(starters.length > 0);
  for (const [name, text] of starters) assert.doesNotMatch(text, /\bshell:|(?<!\.)\bexec(Sync)?\(/, name);
});
