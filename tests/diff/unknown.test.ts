import assert from 'node:assert/strict';
import { test } from 'node:test';
import { diffModels } from '../../src/diff/diff.ts';
import { asEarlyModel, changesBetween, linesOf, modelOf } from './changes.ts';

const DEPENDENCY = `package dep
type ID = int
type Conn struct{ F func() }
type Base struct{}
func (Base) Reset() {}
type Message interface{ Reset() }
type Small interface{ ~int8 | ~int16 }
const N = 4
func New() ID { return 0 }`;

function using(declarations: string, isFound: boolean) {
  const goMod = 'module example.com/m\ngo 1.26\nrequire example.com/dep v1.0.0\n';
  const files = { 'go.mod': goMod, 'm.go': `package m\nimport "example.com/dep"\n${declarations}` };
  if (!isFound) return files;
  const dep = { '_dep/go.mod': 'module example.com/dep\n', '_dep/dep.go': DEPENDENCY };
  return { ...files, ...dep, 'go.mod': `${goMod}replace example.com/dep => ./_dep\n` };
}

const RESTING_ON_IT = {
  'a parameter': 'func X(dep.ID) {}',
  'an alias': 'type X = dep.ID',
  'an underlying type': 'type X dep.Base',
  'an array length': 'type X [dep.N]byte',
  'a computed length': 'var X [2 * dep.N]byte',
  'a constant': 'const X = dep.N + 1',
  'a variable': 'var X = dep.New()',
  'an embedded interface': 'type X interface{ dep.Message; Name() }',
  'an interface literal': 'func X(interface{ dep.Message }) {}',
  'a type set': 'type X interface{ dep.Small | string }',
  'a constraint': 'func X[T dep.Small](T) {}',
  comparability: 'type X struct{ c dep.Conn }',
  'promoted members': 'type X struct{ base }; type base struct{ d }; type d = dep.Base',
};

for (const [title, source] of Object.entries(RESTING_ON_IT)) {
  test(`${title} that rests on a missing package is unknown`, async () => {
    const [found, missing] = [await modelOf(using(source, true)), await modelOf(using(source, false))];
    const gap = (side: string) => ({
      package: 'example.com/m',
      symbol: 'X',
      reason: `example.com/dep could not be found for the ${side} version`,
    });
    const [lacksOld, lacksNew] = [diffModels(missing, found), diffModels(found, missing)];
    assert.deepEqual([lacksOld.changes, lacksOld.unknown], [[], [gap('old')]]);
    assert.deepEqual([lacksNew.changes, lacksNew.unknown], [[], [gap('new')]]);
    assert.deepEqual(linesOf(diffModels(found, found)), []);
    assert.deepEqual(diffModels(asEarlyModel(missing), found).changes, []);
    assert.deepEqual(diffModels(found, asEarlyModel(missing)).changes, []);
  });
}

test('the model says what is unknown, and keeps the rest of a type', async () => {
  const model = await modelOf(using('func F(Gone, dep.ID, int) {}\nconst C = dep.N\ntype T struct{ dep.Base }', false));
  const { symbols } = model.package('example.com/m');
  const unknown = (name: string) => symbols!.find((symbol) => symbol.name === name)!.unknown;
  const missing = ['example.com/dep'];
  assert.deepEqual(unknown('F'), { facts: ['type'], missing, partialType: 'func(?, example.com/dep#ID, int)' });
  assert.deepEqual(unknown('C'), { facts: ['type', 'value'], missing });
  assert.deepEqual(unknown('T'), { facts: ['type', 'members', 'comparable'], missing });
});

test('real changes stand beside unknown ones, even in one signature or type', async () => {
  const old = 'func F(dep.ID, int) {}\ntype T struct{ dep.Base; A, B int }\nfunc (T) Own() {}\nfunc Gone() {}';
  const next = 'func F(dep.ID, string) {}\ntype T struct{ dep.Base; A string }';
  assert.deepEqual(await changesBetween(using(old, true), using(next, false)), [
    '! F: changed from func(int, int) to func(dep.ID, string)',
    '! Gone: func removed',
    '! T.A: changed from int to string',
    '! T.B: field removed',
    '? T',
    '? T.Base',
    // The embedded type may supply it.
    '? T.Own',
  ]);
});

test('a declaration with a syntax error is neither removed nor added', async () => {
  const whole = 'func A() {}\nfunc Gone() {}\ntype T int\nfunc (T) M() {}\nfunc (T) N() {}\ntype U int\nfunc G(U) {}';
  const broken = 'func A(, {}\ntype T int\nfunc (T) M(x int y) {}\ntype U struct{ ) }\nfunc G(U) {}';
  const gaps = ['?', '? A', '? G', '? T.M', '? U'];
  assert.deepEqual(await changesBetween(whole, broken), ['! Gone: func removed', '! T.N: method removed', ...gaps]);
  assert.deepEqual(await changesBetween(broken, whole), ['+ Gone: func added', '+ T.N: method added', ...gaps]);
  assert.deepEqual(diffModels(await modelOf(whole), asEarlyModel(await modelOf(broken))).changes, []);
});

test('a syntax error does not cost another package its promoted method or implementation', async () => {
  const version = (method: string) => ({
    'm.go': 'package m\nimport "example.com/m/internal/b"\ntype T struct{ b.Base }\ntype I interface{ M() }',
    'internal/b/b.go': `package b\ntype Base struct{}\nfunc (Base) ${method} {}`,
  });
  assert.deepEqual(diffModels(await modelOf(version('M()')), await modelOf(version('M(x int y)'))).changes, []);
});

test('an early model still shows real changes, and none for what it lacks', async () => {
  const kept = 'const Third = 1.0 / 3\nconst Long = 0.12345678901234567\nconst Z = 1i\n';
  const old = await modelOf(`${kept}func F(int) {}\ntype T struct{ a int }\ntype I interface{ s() }\nfunc (T) s() {}`);
  const next = await modelOf(`${kept}func F(string) {}\ntype T struct{ a []int }\ntype I interface{ s() }`);
  assert.deepEqual(linesOf(diffModels(asEarlyModel(old), next)), [
    '! F: changed from func(int) to func(string)',
    '! T: no longer comparable',
    '! T: no longer implements I',
    '? Z',
  ]);
});

test('a hidden type that a model leaves out may have been renamed', async () => {
  const version = (name: string) => `type ${name} struct{}\nfunc F(${name}) {}`;
  assert.deepEqual(await changesBetween(version('a'), version('b'), { unexported: false }), ['? F']);
});
