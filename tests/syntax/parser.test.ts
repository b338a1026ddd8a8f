import assert from 'node:assert/strict';
import { test } from 'node:test';
import { declaredNames, parse, parser } from './parse.ts';

const name = (text: string) => ({ kind: 'name', name: text });
const valueOf = (declaration: string) => parse(declaration).declarations[0].specs[0].values[0];
const typeSpec = (declaration: string) => parse(declaration).declarations[0].specs[0];

test('valid Go that the grammar rejects is read', () => {
  const forms = {
    'var A, B, C = new(f()), new(1 + 2), new([]int)': ['A', 'B', 'C'],
    'func (l List[E]) Map[R any](f func(E) R) List[R] { return nil }': ['Map'],
    'const ( A = iota; B )': ['A', 'B'],
    'type Last struct{ N int }': ['Last'],
    'var A, B = make(3), make(map[string]int, 3)': ['A', 'B'],
    'var A, B = struct{ T }.Do, (*struct{ T }).Do': ['A', 'B'],
    'type Sized [unsafe.Sizeof(new(map[int]int))]byte': ['Sized'],
  };
  for (const [text, names] of Object.entries(forms)) {
    const file = parse(text);
    assert.deepEqual([file.errors, declaredNames(file)], [undefined, names], text);
  }
});

test('long names and comments keep every character in a file that has wide ones', () => {
  const names = ['PlainAndLongEnough', 'ÉléphantÀGrandesOreilles', 'Name成WithAWideLetter'];
  const file = parse(names.map((each) => `// About ${each}.\nvar ${each} int // After ${each}.`).join('\n'));
  assert.deepEqual(declaredNames(file), names);
  assert.deepEqual(
    file.declarations.map(({ doc, specs: [spec] }) => [doc, spec.comment]),
    names.map((each) => [`About ${each}.\n`, `After ${each}.\n`]),
  );
});

test('a generic method has its own type parameters', () => {
  const [method] = parse('func (l *List) Map[R any]() {}').declarations;
  assert.deepEqual(method.typeParameters, [{ names: ['R'], type: name('any') }]);
  assert.deepEqual(method.receiver, { names: ['l'], type: { kind: 'unary', operator: '*', operand: name('List') } });
});

test('brackets after a type name hold a length wherever they can', () => {
  for (const length of ['N', 'P * C', 'P(C)', 'P *C | D', 'len(x)', 'p.N']) {
    const spec = typeSpec(`type T [${length}]int`);
    assert.deepEqual([spec.type.kind, spec.typeParameters], ['array', undefined], length);
  }
  for (const parameters of ['P *C,', 'P any', 'P *[]int', 'P *C | ~D', 'P []int', 'P *struct{}', 'P ~int']) {
    assert.deepEqual(typeSpec(`type T[${parameters}] int`).typeParameters[0].names, ['P'], parameters);
  }
});

test('an arrow belongs to the leftmost chan', () => {
  const directions = (type) => (type.kind === 'chan' ? [type.direction, ...directions(type.element)] : []);
  assert.deepEqual(directions(typeSpec('type T chan <-chan int').type), ['send', 'both']);
  assert.deepEqual(directions(typeSpec('type T <-chan <-chan int').type), ['receive', 'receive']);
  assert.equal(valueOf('var V = <-chan int(c)').operator, '<-');
});

test('type arguments belong to the element, not to the slice', () => {
  assert.deepEqual(valueOf('var V = make([]G[int], 1)').arguments[0], {
    kind: 'slice',
    element: { kind: 'index', operand: name('G'), indices: [name('int')] },
  });
});

test('declarations of one shape keep their own names, operators and literals', () => {
  const [first, second] = parse('const A = b + 1\nconst C = d - 0x1p2').declarations.map((d) => d.specs[0].values[0]);
  assert.deepEqual(first, { kind: 'binary', operator: '+', left: name('b'), right: { kind: 'int', text: '1' } });
  assert.deepEqual(second, { kind: 'binary', operator: '-', left: name('d'), right: { kind: 'float', text: '0x1p2' } });
});

test('braces in literals and comments do not end a body', () => {
  const file = parse(
    'func A() { _ = \'}\'; _ = "\\\\" + "\\"}" /* } */ // }\n_ = `}\nfunc Hidden() {}\n` }\nfunc B() struct{}',
  );
  assert.deepEqual([file.errors, declaredNames(file)], [undefined, ['A', 'B']]);
  assert.equal(file.declarations[1].signature.results[0].type.kind, 'struct');
});

test('columns count bytes', () => {
  const { names } = typeSpec('var é, 名, 𝒳, x int');
  assert.deepEqual(
    names.map(({ column }) => column),
    [5, 9, 14, 20],
  );
});

test('a byte-order mark and CRLF change nothing', () => {
  const text = '// Doc.\npackage p\n\n/* A\nb */\nconst A = `x\ny`\n\ntype T struct {\n\tF int // f\n}\n';
  assert.deepEqual(parser.parse(`\uFEFF${text.replaceAll('\n', '\r\n')}`), parser.parse(text));
});

test('directives are kept apart from the text, and blank lines are noted', () => {
  const { specs } = parse('var (\n// Text.\n//go:embed a\nA int //gosurface:ignore x\n\n// B.\nB int\nC int\n)')
    .declarations[0];
  assert.deepEqual([specs[0].doc, specs[0].comment], ['Text.\n', undefined]);
  assert.deepEqual(specs[0].directives, ['go:embed a', 'gosurface:ignore x']);
  assert.deepEqual(
    specs.map(({ spaced }) => spaced),
    [undefined, true, undefined],
  );
});

test('notes know their owner, and only bugs count inside bodies', () => {
  const { notes } = parse('// F is.\n// WHY(me): one\n// two\nfunc F() {\n// TODO(me): no\n// BUG(you): yes\n}');
  assert.deepEqual(notes, [
    { line: 3, column: 1, marker: 'WHY', author: 'me', body: 'one\ntwo\n', ownerLine: 5 },
    { line: 7, column: 1, marker: 'BUG', author: 'you', body: 'yes\n' },
  ]);
});

test('elements are kept for small exported variables and for all constants', () => {
  const list = (count: number) => `[]int{${'1,'.repeat(count)}}`;
  assert.equal(valueOf(`var V = ${list(100)}`).elements.length, 100);
  assert.deepEqual(valueOf(`var V = ${list(101)}`), {
    kind: 'composite',
    type: { kind: 'slice', element: name('int') },
  });
  assert.equal(valueOf(`var V = T{"${'x'.repeat(3000)}"}`).elements, undefined);
  assert.equal(valueOf(`var v = ${list(1)}`).elements, undefined);
  assert.equal(valueOf(`const c = len(${list(5000)})`).arguments[0].elements.length, 5000);
});

test('a cut array literal still tells its length', () => {
  assert.deepEqual(valueOf('var v = [...]T{{1, 2}, f(3, 4), /* , */ K: ",", x[1:], }').extent, [
    { count: 2 },
    { key: name('K'), count: 2 },
  ]);
});

test('identifiers come from code alone, bodies included', () => {
  const { unexportedIdentifiers } = parse('// no\nfunc F() { for yes := range "no" { Up(0xff, 1e3, größe) } }', {
    identifiers: true,
  });
  assert.deepEqual(unexportedIdentifiers, ['p', 'yes', 'größe']);
});
