import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { readFiles, temporaryDirectory, temporaryModule, writeFiles } from '../support/files.ts';
import { temporaryRepository } from '../support/git.ts';
import { gosurface, run } from '../support/run.ts';

const OLD = { 'm.go': 'package m\n\nfunc Gone() {}\n' };
const NEW = { 'm.go': 'package m\n\nfunc Come() {}\n' };
const REPORT = `Breaking changes

example.com/m
  - Gone: func removed

Compatible changes

example.com/m
  + Come: func added

1 breaking, 1 compatible: this needs a major version.
`;

/** A repository with OLD tagged as v1, and NEW in its working tree. */
function repository(): string {
  const cwd = temporaryRepository({ 'go.mod': 'module example.com/m\n', ...OLD }, 'v1');
  writeFiles(cwd, NEW);
  return cwd;
}

test('a ref is compared with the working tree, which is left as it was', () => {
  const cwd = repository();
  const before = readFiles(cwd);
  assert.deepEqual(run(['diff', 'v1'], { cwd }), { status: 1, stdout: REPORT, stderr: '' });
  assert.deepEqual(readFiles(cwd), before);
  assert.equal(gosurface(['diff', 'v1', 'HEAD'], { cwd }), 'The API is unchanged: a patch version will do.\n');
});

test('a saved model sets the platforms for a folder, and a compatible change exits 0', () => {
  const saved = join(temporaryDirectory(), 'api.json');
  gosurface(['model', temporaryModule(OLD), '--platform', 'plan9/amd64', '--out', saved]);
  const next = temporaryModule({ ...OLD, 'more_plan9.go': NEW['m.go'] });
  assert.deepEqual(JSON.parse(gosurface(['diff', saved, next, '--format', 'json'])), {
    step: 'minor',
    changes: [{ breaking: false, kind: 'added', package: 'example.com/m', symbol: 'Come', message: 'func added' }],
    unknown: [],
    modules: [{ path: 'example.com/m', step: 'minor' }],
  });
});

test('the config’s targets apply within each folder', () => {
  const cwd = temporaryModule({ 'api/m.go': NEW['m.go'], 'gosurface.json': '{ "targets": ["./api"] }' });
  const old = temporaryModule({ 'api/m.go': OLD['m.go'], 'other/m.go': OLD['m.go'] });
  assert.equal(run(['diff', old], { cwd }).stdout, REPORT.replaceAll('example.com/m', 'example.com/m/api'));
});

test('an operand that is nothing, or two things, is refused', () => {
  const cwd = repository();
  writeFiles(cwd, { 'v1/m.go': OLD['m.go'] });
  const refusals = {
    v1: /both a folder and a git ref/,
    v9: /no commit or tag "v9"/,
    'a.json': /no folder, saved model or/,
  };
  for (const [operand, message] of Object.entries(refusals)) {
    const { status, stderr } = run(['diff', operand], { cwd });
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
});

test('a target that is younger than the ref is added, or else the error names the ref', () => {
  const cwd = temporaryRepository({ 'go.mod': 'module example.com/m\n', 'a/a.go': 'package a\n' }, 'v1');
  writeFiles(cwd, { 'b/b.go': 'package b\n' });
  const { changes } = JSON.parse(
    gosurface(['diff', 'v1', '--target', './a', '--target', './b', '--format', 'json'], { cwd }),
  );
  assert.deepEqual(
    changes.map((change) => [change.kind, change.package]),
    [['added', 'example.com/m/b']],
  );
  assert.equal(run(['diff', 'v1', '--target', './b'], { cwd }).stderr, 'gosurface: ./b: it does not exist (at v1)\n');
});
