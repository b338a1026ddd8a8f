import assert from 'node:assert/strict';
import { test } from 'node:test';
import { temporaryModule, writeFiles } from '../support/files.ts';
import { temporaryRepository } from '../support/git.ts';
import { gosurface, run } from '../support/run.ts';

const user = (name, body, path = 'example.com/m') => ({
  [`${name}/a.go`]: `package ${name}\nimport "${path}"\n${body}`,
});
const KEPT = 'package m\ntype Inner struct{}\nfunc (Inner) M() {}\nfunc NewOuter() Outer\n';
const OLD = {
  'm.go': `${KEPT}func Gone()\nfunc Idle()\ntype I interface{ A() }\ntype Outer struct{ Inner }\nfunc own() { Gone() }`,
  'sub/a.go': 'package sub\nvar V int',
  ...user('caller', 'func f(i m.I) { m.Gone(); i.A() }'),
  ...user('shadow', 'func f(_ m.Inner, m struct{ Gone int }) { _ = m.Gone }'),
  ...user('implementer', 'type T int\nfunc (T) A() {}\nvar _ m.I = T(0)'),
  ...user('outer', 'func f() { m.NewOuter().M() }'),
  ...user('inner', 'func f() { m.Inner{}.M() }'),
  ...user('importer', 'var _ = sub.V', 'example.com/m/sub'),
};
const NEW = {
  'm.go': `${KEPT}type I interface{ A(); B() }\ntype Outer struct{}`,
  'sub/a.go': 'package other\nvar V int',
};
const HITS = {
  Gone: ['example.com/m/caller'],
  'I.B': ['example.com/m/implementer'],
  Idle: [],
  'Outer.Inner': [],
  'Outer.M': ['example.com/m/outer'],
  'example.com/m/sub': ['example.com/m/importer'],
};

function hitsOf(args, cwd) {
  const { changes } = JSON.parse(run(['diff', ...args, '--format', 'json'], { cwd }).stdout);
  const hitting = changes.filter(({ hits, aspect }) => hits && aspect !== 'implements');
  return Object.fromEntries(hitting.map((change) => [change.symbol ?? change.package, change.hits]));
}

test('diff --uses says which packages each break hits, in every format', () => {
  const cwd = temporaryRepository({ 'go.mod': 'module example.com/m\n', ...OLD }, 'v1.0.0');
  writeFiles(cwd, NEW);
  assert.deepEqual(hitsOf(['--uses'], cwd), HITS);
  assert.deepEqual(hitsOf([], cwd), {});
  writeFiles(cwd, { 'gosurface.json': '{"uses": true}' });
  for (const format of ['text', 'markdown']) {
    const { stdout } = run(['diff', 'v1.0.0', '--format', format], { cwd });
    assert.match(stdout, /- Gone: func removed\n +hits example\.com\/m\/caller\n/);
    assert.match(stdout, /4 of the documented packages are hit\./);
  }
});

test('a saved model gives the same hits if it has uses, and a warning if not', () => {
  const cwd = temporaryModule(OLD);
  gosurface(['model', '--uses', '--out', 'with.json'], { cwd });
  gosurface(['model', '--out', 'without.json'], { cwd });
  writeFiles(cwd, NEW);
  assert.deepEqual(hitsOf(['with.json', '--uses'], cwd), HITS);
  assert.match(run(['diff', 'without.json', '--uses'], { cwd }).stderr, /without\.json has no uses/);
});
