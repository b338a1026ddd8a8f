// No badge and no finding rests on a guess. Each case has a real one beside the doubtful one, which must stay.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { analysed } from '../analysed.ts';

const X = 'import "example.com/m/internal/x"\n';
const DEP = 'import "example.org/dep"\n';
const GO_MOD = { 'go.mod': 'module example.com/m\ngo 1.26\nrequire example.org/dep v1.0.0\n' };

const analyse = (sources, options?) => analysed({ ...GO_MOD, ...sources }, options);
const causes = (m, id) => m.findings(id).flatMap((finding) => finding.causes ?? finding.symbol ?? 'package');
const linked = (m) => causes(m, 'broken-doc-link').map((id) => id.replace('example.com/m/', ''));

test('leaks-internal: a public alias with a syntax error, wherever it is', async () => {
  const sources = { 'internal/x': 'type T struct{}\ntype U struct{}', a: `${X}func Take(x.T)\nfunc Also(x.U)` };
  for (const alias of [
    'type T = x.T)',
    'type T = (x.T\nfunc F()',
    'type (\nA int\nT == x.T\n)',
    '/* open\ntype T = x.T',
  ]) {
    assert.deepEqual((await analyse({ ...sources, b: X + alias })).badged('leaks-internal'), ['a.Also'], alias);
  }
  const lostImport = await analyse({ ...sources, b: 'import example.com/m/internal/x\ntype T = x.T' });
  assert.deepEqual(lostImport.badged('leaks-internal'), ['a.Also']);
  const unrelated = await analyse({ ...sources, a: `${sources.a}\nfunc Broken( {\nfunc Last(x.T)` });
  assert.deepEqual(unrelated.badged('leaks-internal'), ['a.Also', 'a.Last', 'a.Take']);
});

test('leaks-internal: a missing internal package, a marker of unknown members, and a lost option', async () => {
  const m = await analyse({
    'internal/x': `${DEP}type Mark interface{ dep.I }\ntype O struct{}\ntype U struct{}`,
    a: `${X}import "example.org/dep/internal/y"
type T struct{ x.Mark }
func Far(y.T)
type Option func(*x.O)
func New(...Option)
func With( Option {
func Also(x.U)`,
  });
  assert.deepEqual(m.badged('leaks-internal'), ['a.Also']);
});

test('needs-unexported: a lost constructor, a lost step of the route, or a variable of unknown type', async () => {
  const base = 'type lock struct{ id int }\ntype keys struct{}\nfunc (keys) Lock() lock\nfunc Open(lock)\n';
  const badged = async (more) => (await analyse({ a: DEP + base + more })).badged('needs-unexported');
  for (const more of ['func New( lock {', 'func Keys( keys {', 'var Default = dep.Must(lock{})']) {
    assert.deepEqual(await badged(more), [], more);
  }
  for (const more of ['func Broken( {', 'var Err = dep.New("x")'])
    assert.deepEqual(await badged(more), ['a.Open'], more);
  assert.deepEqual((await analyse({ a: `${DEP}type t dep.T\nfunc F(*t)` })).badged('needs-unexported'), []);
});

test('exposes-dependency: a lost type is not taken for one of a missing dot import', async () => {
  const m = await analyse({ a: 'import . "example.org/dep"\nfunc F(Own)\nfunc G(Far)\ntype Own struct{ , }' });
  assert.deepEqual(m.badged('exposes-dependency'), ['a.G']);
});

test('cgo-type, hidden-tag and import-cycle need nothing but their own syntax', async () => {
  const m = await analyse({
    a: `import "C"\n${DEP}import _ "example.com/m/b"\nfunc F(C.int, dep.T)\ntype T struct{ dep.E; n int \`json:"n"\` }\nfunc B( {`,
    b: 'import _ "example.com/m/a"',
  });
  assert.deepEqual([m.badged('cgo-type'), m.badged('hidden-tag')], [['a.F'], ['a.T']]);
  assert.equal(m.findings('import-cycle').length, 2);
});

test('opaque and hidden-fields: an unknown embedded type, and a lost constructor', async () => {
  const m = await analyse({
    a: `${DEP}type e = dep.E\ntype Embeds struct{ e; n int }\ntype Made struct{ n int }\ntype Bare struct{ n int }\nfunc New( *Made {`,
  });
  assert.deepEqual([m.badged('opaque'), m.badged('hidden-fields')], [['a.Bare', 'a.Made'], []]);
  assert.doesNotMatch(m.explanation('a.Made', 'opaque'), /No documented function/);
  assert.match(m.explanation('a.Bare', 'opaque'), /No documented function/);
});

test('sealed, constraint, twin and alias: an unknown element', async () => {
  const m = await analyse({
    a: `${DEP}type Open interface{ dep.I; M() }
      type Same interface{ dep.J; M() }
      type Plain interface{ M() }
      type Sealed interface{ dep.I; m() }
      type Union interface{ int | dep.I }
      type Limited interface{ ~int; dep.I }
      type Other = dep.T`,
  });
  assert.deepEqual(
    ['sealed', 'constraint', 'twin', 'alias'].map((badge) => m.badged(badge)),
    [['a.Sealed'], ['a.Limited'], [], ['a.Other']],
  );
});

test('marker, defined-from and closed-set: a lost method or alias', async () => {
  const whole = `type Node interface{ Mark() }
type A int
func (A) Mark() {}
type B A
type level int
const Low level = 1
`;
  const badges = async (more) => {
    const m = await analyse({ a: whole + more });
    return ['marker', 'defined-from', 'closed-set'].flatMap((badge) => m.badged(badge));
  };
  assert.deepEqual(await badges('func Broken( {'), ['a.Node.Mark', 'a.B', 'a.Low']);
  assert.deepEqual(await badges('func (B) Mark( { work() }\ntype Level == level'), []);
  const m = await analyse({ a: `${DEP}type A struct{ dep.E }\nfunc (A) M()\ntype B A` });
  assert.deepEqual(m.badged('defined-from'), []);
});

test('file-local: a file that cannot be read may use the name', async () => {
  const sources = { 'a/a.go': 'package a\nfunc helper()', 'a/b.go': 'package a\nfunc Broken( {' };
  const badged = async (more) => (await analyse({ ...sources, ...more }, { unexported: true })).badged('file-local');
  assert.deepEqual(await badged({}), ['a.helper']);
  assert.deepEqual(await badged({ 'a/b.go': 'package a\nfunc Broken( { helper() }' }), []);
  assert.deepEqual(await badged({ 'a/c.go': Buffer.from('\ufeffpackage a', 'utf16le') }), []);
});

test("broken-doc-link: a link's target that is lost or in a missing package", async () => {
  const m = await analyse({
    lost: '// F is like [G] and [G]s.\nfunc F()\nfunc G( {',
    embeds: `${DEP}// T has [T.Promoted], [dep.Any] and no [io.Nothing].\ntype T struct{ dep.E }`,
    dot: 'import . "example.org/dep"\n// F is like [Far].\nfunc F()',
    header: 'import example.org/errors\n// F is like [errors.Wrap].\nfunc F()',
    renamed: 'import "example.org/dep/logging"\n// F is like [log.Trace].\nfunc F() { log.Trace() }',
  });
  assert.deepEqual(linked(m), ['io#Nothing']);
});

test("stray-example: an example's subject that is lost, promoted from a missing package, or built elsewhere", async () => {
  const examples = ['Open', 'T_Promoted', 'Mount', 'Gone'].map((name) => `func Example${name}() {}\n`).join('');
  const m = await analyse({
    a: `${DEP}type T struct{ dep.E }\nfunc Open( {`,
    'a/a_plan9.go': 'package a\nfunc Mount()',
    'a/a_test.go': `package a\n${examples}`,
  });
  assert.deepEqual(causes(m, 'stray-example'), ['ExampleGone']);
});

test('stale-rationale and links in Markdown: a subject that is lost or promoted from a missing package', async () => {
  const m = await analyse({
    a: `${DEP}type T struct{ dep.E }\nfunc Open( {`,
    'a/README.md': '[a.Open], [a.T.Promoted], [example.org/dep.Any] and [a.Gone]\n',
    'docs/rationale/why.md': '---\nsymbols: [a.Open, Open, a.T.Promoted, a.Gone]\n---\nWhy.\n',
  });
  assert.deepEqual([causes(m, 'stale-rationale'), linked(m)], [['a.Gone'], ['a#Gone']]);
});

test('missing-doc: a doc that a missing or lost interface, or a lost clause, may hold', async () => {
  const documented = (name, text) => `// Package ${name} is here.\npackage ${name}\n${text}\n`;
  const m = await analyse({
    'a/a.go': documented('a', `${DEP}// T is.\ntype T int\nfunc (T) Serve(dep.Request)\nfunc Bare()`),
    'b/b.go': documented(
      'b',
      '// T is.\ntype T int\nfunc (T) Run()\nfunc (T) Walk()\ntype R interface {\n// Run runs.\nRun(\n}',
    ),
    'c/c.go': '// Package c is here.\npackag c\n',
    c: '',
  });
  assert.deepEqual(causes(m, 'missing-doc'), ['Bare', 'T.Walk']);
});
