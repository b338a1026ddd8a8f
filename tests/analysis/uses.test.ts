import assert from 'node:assert/strict';
import { test } from 'node:test';
import { analyse } from '../../src/analysis/analyse.ts';
import { usesInFile } from '../../src/analysis/uses/file-uses.ts';
import { analyseOptions } from '../../src/build/open.ts';
import { described } from '../support/described.ts';
import { temporaryModule } from '../support/files.ts';

async function usesOf(source, options = {}) {
  const { pkg, warnings } = await described(source, { uses: true, ...options });
  const uses = Object.fromEntries((pkg.uses ?? []).map(({ id, at }) => [id.replace('example.com/m#', ''), at]));
  return { uses, warnings: warnings.filter(({ lossy }) => lossy).map(({ line, message }) => `${line}: ${message}`) };
}

test('without the option, no body is read', async () => {
  const { pkg, warnings } = await described('var V int\nfunc F() { V = = 1 }\nfunc G() { V++ }');
  assert.equal(pkg.uses, undefined);
  assert.deepEqual(warnings, []);
});

test('unexported names count, predeclared ones do not, and columns are bytes', async () => {
  const { uses } = await usesOf('type t struct{ f error }\nfunc F(é t) { _ = é.f.Error() }');
  assert.deepEqual(uses, { t: ['m.go:4:11'], 't.f': ['m.go:4:23'] });
});

test('nothing is said of what rests on a missing package', async () => {
  const { uses } = await usesOf(`import "example.com/gone"
const Key = 1
type Inner struct{ X int }
type Mid struct{ Inner }
type Outer struct{ gone.T; Mid }
func F(o Outer) {
	_, _, _ = gone.T{Key: 1}, []gone.T{{Key: 1}}, o.X
	Key := gone.F()
	for _, o := range Key { _ = o.Mid }
}`);
  assert.deepEqual(Object.keys(uses), ['Inner', 'Mid', 'Outer']);
});

test('each file is read as its own platform sees it', async () => {
  const files = {
    'm.go': 'package m\ntype A struct{ X int }\ntype B struct{ X int }',
    'm_linux.go': 'package m\nvar v A\nvar _ = v.X',
    'm_windows.go': 'package m\nvar v B\nvar _ = v.X',
  };
  const { uses } = await usesOf(files, { platforms: ['linux/amd64', 'windows/amd64'] });
  assert.deepEqual([uses['A.X'], uses['B.X']], [['m_linux.go:3:11'], ['m_windows.go:3:11']]);
});

test('a syntax error costs the body that has it, and no more', async () => {
  const broken = ['V := := 1', 'if V', 'for ;;;; {}', 'switch { V }', 'var (V', 'V.x := 1', 'case V:', 'else', 'V, ++'];
  for (const statement of broken) {
    const { uses, warnings } = await usesOf(`type T int\nvar V T\nfunc F(T) { ${statement}; V++ }\nfunc G() { V++ }`);
    assert.deepEqual(uses, { T: ['m.go:4:7', 'm.go:5:8'], V: ['m.go:6:12'] }, statement);
    assert.equal(warnings.length, 1, statement);
  }
});

test('nesting past the limit costs that function alone', async () => {
  for (const [open, close] of ['{ }', 'for{ }', 'func(){ }()', '( )', '[]any{ }'].map((pair) => pair.split(' '))) {
    const nest = (depth) => `${open.repeat(depth)}V${close.repeat(depth)}`;
    const { uses, warnings } = await usesOf(`var V int\nfunc F() { ${nest(3000)} }\nfunc G() { ${nest(100)} }`);
    assert.match(uses.V.join(), /^m\.go:5:\d+$/);
    assert.match(warnings.join(), /^4: uses in this declaration are left out: nested more than 500 levels deep$/);
  }
});

test('the length of a function or of a chain of else if is no nesting', async () => {
  const chain = Array.from({ length: 20_000 }, (_, index) => `v${index + 1} := v${index}.Next`).join('\n');
  const branches = 'if v := v20000; v.Next == nil {} else '.repeat(2000);
  const { uses, warnings } = await usesOf(`type T struct{ Next *T }\nfunc F(v0 T) {\n${chain}\n${branches}{} }`);
  assert.equal(uses['T.Next'].length, 22_000);
  assert.deepEqual(warnings, []);
});

test('a test file sees the names of its own package and of the other test files', async () => {
  const files = {
    'm.go': 'package m\ntype Inner struct{}\nfunc (Inner) M() {}\nfunc (Inner) N() {}\ntype T struct{ Inner }',
    'export_test.go': 'package m\nfunc (T) M() {}\nfunc Make() T',
    'in_test.go': 'package m\nfunc Example() { Make().M(); Make().N() }',
    'out_test.go':
      'package m_test\nimport "example.com/m"\nvar T m.T\nfunc ExampleT() { T.M(); _ = "é"; m.Make().N() }',
  };
  const analysis = await analyse(analyseOptions({ directory: temporaryModule(files) }));
  const found = (name) =>
    usesInFile(analysis.program, analysis.sourcePackage('example.com/m'), name).uses.map(
      ({ id, line, column, offset, length }) => `${line}:${column} ${files[name].slice(offset, offset + length)} ${id}`,
    );
  assert.deepEqual(found('in_test.go'), ['2:37 N example.com/m#Inner.N']);
  assert.deepEqual(found('out_test.go'), ['3:9 T example.com/m#T', '4:45 N example.com/m#Inner.N']);
});
