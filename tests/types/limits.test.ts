// Each input would take exponential time or memory, or overflow the stack, if it were followed naively.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { moduleOf } from '../analysis/analysed.ts';
import { run } from '../support/run.ts';

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index, index + 1)).join('\n');

function modelOf(source) {
  const env = { NODE_OPTIONS: '--max-old-space-size=400' };
  const { status, stdout, stderr } = run(['model'], { cwd: moduleOf({ a: `${source}\nconst Fine = 1` }), env });
  assert.equal(status, 0, stderr.slice(0, 2000));
  const symbols = new Map(JSON.parse(stdout).packages[0].symbols.map((symbol) => [symbol.name, symbol]));
  assert.equal(symbols.get('Fine').value, '1');
  return { symbols, stderr };
}

test('huge constants are refused by name and place', () => {
  const doubling = lines(60, (i, next) => `const s${next} = s${i} + s${i}\nconst n${next} = n${i} * n${i}`);
  const { symbols, stderr } = modelOf(
    `const Shift = 1 << 1e9\nconst Power = 1e1000000000\nconst s0, n0 = "x", 3\n${doubling}\nconst Text, Number = s60, n60`,
  );
  assert.match(stderr, /code\.go:2:7: .*Shift is not resolved: its value needs more than 16384 bits/);
  for (const name of ['Shift', 'Power', 'Text', 'Number']) {
    assert.equal(symbols.get(name).value, undefined);
    assert.match(stderr, new RegExp(`${name} is not resolved`));
  }
});

test('diamonds 40 levels deep, of structs and of interfaces, plain and generic', () => {
  const { symbols, stderr } = modelOf(`
    type S0[T any] struct{ Deep int }
    func (S0[T]) Do()
    type I0[T any] interface{ Get() T }
    ${lines(40, (i, next) => `type L${i}[T any] struct{ S${i}[T] }\ntype R${i}[T any] struct{ S${i}[T] }\ntype S${next}[T any] struct{ L${i}[T]; R${i}[T] }`)}
    ${lines(40, (i, next) => `type J${i}[T any] interface{ I${i}[T] }\ntype I${next}[T any] interface{ I${i}[T]; J${i}[T] }`)}
    type Doer interface{ Do() }`);
  assert.equal(stderr, '');
  assert.equal(symbols.get('S40').methodSet, undefined);
  assert.deepEqual(
    symbols.get('I40').methodSet.map(({ name }) => name),
    ['Get'],
  );
});

test('aliases that double at each level are still compared exactly', () => {
  const chain = (name, leaf) =>
    `type ${name}0 = ${leaf}\n${lines(60, (i, next) => `type ${name}${next} = struct{ X, Y ${name}${i} }`)}`;
  const { symbols } = modelOf(`${chain('A', 'int')}\n${chain('B', 'int')}\n${chain('C', 'uint')}
    type Taker interface{ Take(A60) }
    type (Same struct{}; Other struct{})
    func (Same) Take(B60)
    func (Other) Take(C60)`);
  assert.deepEqual(symbols.get('Taker').implementedBy, [{ id: 'example.com/m/a#Same' }]);
});

test('generic types that expand without end, or double at each level', () => {
  const { symbols, stderr } = modelOf(`
    type Grow[T any] struct{ *Grow[[]T]; Next Nest[T] }
    type Nest[T any] struct{ Inner Nest[[]T] }
    type Pair[A, B any] struct{ First A; Second B }
    type G0[T any] = Pair[T, T]
    ${lines(40, (i, next) => `type G${next}[T any] = G${i}[G${i}[T]]`)}
    type E0[T any] struct{ Value T }
    func (E0[T]) Get() T
    ${lines(60, (i, next) => `type E${next}[T any] struct{ E${i}[Pair[T, T]] }`)}
    type Getter[T any] interface{ Get() T }
    type hidden struct{}
    func Make() (G40[hidden], E60[hidden])`);
  assert.match(stderr, /G40 is not resolved/);
  assert.equal(symbols.get('G40').incomplete, true);
});

test('long chains are refused, not followed off the end of the stack', () => {
  const { symbols, stderr } = modelOf(`${lines(3000, (i, next) => `const c${i} = c${next} + 1\ntype t${i} t${next}`)}
    const c3000 = 0
    type t3000 int
    const First = c0
    type Head t0`);
  assert.match(stderr, /First is not resolved: it depends on a chain of more than 500/);
  assert.equal(symbols.get('Head').incomplete, true);
});

test('cycles and duplicates of every kind end', () => {
  const { symbols } = modelOf(`
    type (A = B; B = A; C D; D C; P = *P; F = func(F) F; List[T any] = []List[T])
    type (I interface{ J; M() }; J interface{ I }; K interface{ N() interface{ K } }; G[T any] interface{ G[[]T]; M() })
    type (S struct{ S; *U }; U struct{ *S }; Arr [len(Arr{})]int; Self[T Self[T]] T)
    var X, Y = Y, X
    func (A) M()
    func (S) M()
    func (S) M(int)
    type S int
    func Twice(P, F, List[int]) (A, Arr)
    func Twice()`);
  assert.equal(symbols.get('I').implementedBy, undefined);
  assert.equal(symbols.get('I').incomplete, true);
});

test('array lengths that use each other twice are evaluated once', () => {
  const { symbols, stderr } = modelOf(
    `var A0 [1]int\n${lines(45, (i, next) => `var A${next} [len(A${i}) + len(A${i})]int`)}`,
  );
  assert.equal(stderr, '');
  assert.equal(symbols.get('A45').type, `[${2 ** 45}]int`);
});

test('an inferred type with an array length past a limit costs that variable alone', () => {
  const { symbols, stderr } = modelOf(`var a [len(a)]int\nfunc f() [1 << 1e9]int\nvar Cyclic = a\nvar Huge = f()`);
  for (const name of ['Cyclic', 'Huge']) {
    assert.match(stderr, new RegExp(`${name} is not resolved`));
    assert.equal(symbols.get(name).incomplete, true);
  }
});
