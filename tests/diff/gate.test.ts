// The command as a merge gate: accepted breaks, verdicts, operands and exit codes.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { temporaryDirectory, writeFiles } from '../support/files.ts';
import { commit, git, temporaryRepository } from '../support/git.ts';
import { gosurface, run } from '../support/run.ts';

const goMod = (path: string) => `module ${path}\n\ngo 1.26\n`;
const source = (declarations: string) => ({ 'm.go': `package m\n${declarations}\n` });
const released = (declarations: string) =>
  temporaryRepository({ 'go.mod': goMod('example.com/m'), ...source(declarations) }, 'v1.0.0');

function diff(cwd: string, ...args: string[]) {
  const { status, stdout, stderr } = run(['diff', ...args, '--format', 'json'], { cwd });
  assert.notEqual(stdout, '', stderr);
  return { status, stderr, ...JSON.parse(stdout) };
}
const symbolsOf = ({ changes }) => changes.map(({ kind, symbol, package: path }) => `${kind} ${symbol ?? path}`);

test('an accepted break passes, a further change of it fails, and its reason outlives the symbol', () => {
  const cwd = released('func Old() {}\nfunc F(int) {}');
  writeFiles(cwd, source('func F(string) {}'));
  assert.equal(diff(cwd, '--accept', 'It <never> worked.').status, 0);
  assert.doesNotMatch(readFileSync(join(cwd, 'gosurface-accepted.json'), 'utf8'), /message|func removed/);
  const { status, step, changes } = diff(cwd);
  assert.deepEqual(
    [status, step, changes.map(({ accepted }) => accepted)],
    [0, 'major', ['It <never> worked.', 'It <never> worked.']],
  );

  commit(cwd, {}, 'v1.1.0');
  writeFiles(cwd, source('func F(bool) {}'));
  assert.equal(diff(cwd, 'v1.0.0').status, 1);
  assert.equal(diff(cwd, '--accept', 'Again.').inapplicable.length, 2);
  assert.equal(diff(cwd, 'v1.0.0').changes[0].accepted, 'It <never> worked. Again.');

  gosurface(['build', '--versions', '2', '--no-search'], { cwd });
  const page = (base: string) => readFileSync(join(cwd, '_site', base, '-/changes/index.html'), 'utf8');
  assert.match(page('-/v/v1.1.0'), /class="rationale".*It &lt;never&gt; worked\./);
  assert.doesNotMatch(page('-/v/v1.1.0'), /calls for/);
  assert.match(page(''), /calls for a major version, v2\.0\.0/);
});

test('an empty reason and a damaged record are refused', () => {
  const cwd = released('');
  assert.match(run(['diff', '--accept', ' '], { cwd }).stderr, /--accept needs a reason/);
  writeFiles(cwd, {
    'gosurface-accepted.json': '{ "accepted": [{ "reason": "r", "changes": [{ "kind": "removed" }] }] }',
  });
  const { status, stderr } = run(['diff'], { cwd });
  assert.equal(status, 2);
  assert.match(stderr, /gosurface-accepted\.json: accepted\[0\]\.changes\[0\] needs a "package"/);
});

test('each module is compared with its own latest release that HEAD descends from', () => {
  const log = (declarations: string) => ({
    'log/go.mod': goMod('example.com/a-log'),
    'log/m.go': source(declarations)['m.go'],
  });
  const cwd = temporaryRepository(
    { 'go.mod': goMod('example.com/m'), ...source(''), ...log('func Old() {}') },
    'v1.4.0',
  );
  commit(cwd, { ...source('func A() {}'), ...log('func Old() {}\nfunc B() {}') }, 'log/v0.3.1');
  git(cwd, 'checkout', '-b', 'future');
  commit(cwd, source('func Future() {}'), 'v1.9.0');
  git(cwd, 'checkout', 'main');
  writeFiles(cwd, {
    ...log('func B() {}'),
    'fresh/go.mod': goMod('example.com/m/fresh'),
    'fresh/m.go': 'package m\nfunc C() {}',
  });

  const result = diff(cwd);
  assert.deepEqual([result.status, symbolsOf(result)], [1, ['removed Old', 'added A', 'added example.com/m/fresh']]);
  assert.deepEqual(result.modules, [
    { path: 'example.com/m', step: 'minor', from: 'v1.4.0', next: 'v1.5.0' },
    { path: 'example.com/a-log', step: 'major', from: 'v0.3.1', next: 'v0.4.0' },
    { path: 'example.com/m/fresh', step: 'minor' },
  ]);
  assert.equal(diff(cwd, '--stable-only').status, 0);
  writeFiles(cwd, source(''));
  assert.equal(diff(cwd, 'HEAD', '--stable-only').status, 1);
});

test('a module that changes its path is paired by its folder', () => {
  const files = (top: string, tool: string) => ({
    'go.mod': goMod(top),
    'tool/go.mod': goMod(tool),
    'tool/t.go': 'package t',
  });
  const cwd = temporaryRepository(
    { ...files('example.com/m', 'example.com/m/tool'), ...source('func G() {}') },
    'v1.0.0',
  );
  writeFiles(cwd, { ...files('example.org/n/v2', 'example.org/t'), ...source('') });
  const result = diff(cwd, 'v1.0.0');
  assert.deepEqual(symbolsOf(result), ['changed example.org/n/v2', 'removed G', 'changed example.org/t']);
  assert.equal(result.modules[0].next, 'v2.0.0');
});

test('three dots start at the merge base, and two do not', () => {
  const cwd = released('');
  git(cwd, 'branch', 'topic');
  commit(cwd, source('func Later() {}'));
  git(cwd, 'checkout', 'topic');
  commit(cwd, source('func Mine() {}'));
  writeFiles(cwd, source('func Mine() {}\nfunc Unsaved() {}'));
  assert.deepEqual(symbolsOf(diff(cwd, 'main...')), ['added Mine', 'added Unsaved']);
  assert.deepEqual(symbolsOf(diff(cwd, 'main...topic')), ['added Mine']);
  assert.deepEqual(symbolsOf(diff(cwd, 'main..topic')), ['removed Later', 'added Mine']);
  assert.match(run(['diff', 'gone...'], { cwd }).stderr, /no commit or tag "gone"/);
});

test('a shallow clone does not pass for a module that was never released', () => {
  const origin = released('func Old() {}');
  commit(origin, source(''));
  const cwd = temporaryDirectory();
  git(cwd, 'clone', '--depth=1', pathToFileURL(origin).href, '.');
  const { status, stderr } = run(['diff'], { cwd });
  assert.equal(status, 2);
  assert.match(stderr, /shallow clone/);
});

test('--strict is for the new side and --complete for both, and warnings name their side', () => {
  const cwd = released('func A(, {}');
  writeFiles(cwd, source('func A() {}'));
  const fixed = diff(cwd, 'v1.0.0', '--strict');
  assert.deepEqual([fixed.status, fixed.changes], [0, []]);
  assert.match(fixed.stderr, /^m\.go:2:.*\(at v1\.0\.0\)$/m);
  assert.equal(diff(cwd, 'v1.0.0', '--complete').status, 1);

  gosurface(['build', '--versions', '1', '--no-search'], { cwd });
  assert.match(
    readFileSync(join(cwd, '_site/-/changes/index.html'), 'utf8'),
    /Could not be compared.*<code>A<\/code>/s,
  );
  assert.doesNotMatch(readFileSync(join(cwd, '_site/example.com/m/index.html'), 'utf8'), /added in/i);

  commit(cwd, {});
  writeFiles(cwd, source('func A(, {}'));
  const broken = diff(cwd, 'HEAD', '--strict');
  assert.deepEqual([broken.status, broken.changes], [1, []]);
  assert.match(broken.stderr, /\(in the working tree\)/);
});
