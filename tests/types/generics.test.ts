import assert from 'node:assert/strict';
import { test } from 'node:test';
import { analysed } from '../analysis/analysed.ts';

test('type arguments are inferred, also from constraints, and must satisfy them', async () => {
  const m = await analysed({
    a: `import ("fmt"; "time")
      type Keyed[K comparable] interface{ Key() K }
      type Shown[S fmt.Stringer] interface{ Key() S }
      type Listed[L ~[]E, E any] interface{ Key() L }
      type ByTime struct{}
      func (ByTime) Key() time.Month
      type ByBytes struct{}
      func (ByBytes) Key() []byte
      type ByAny[T any] struct{}
      func (ByAny[U]) Key() U
      type ByEqual[T comparable] struct{}
      func (*ByEqual[U]) Key() [2]U`,
  });
  assert.deepEqual(m.implemented('a.ByTime'), ['a.Keyed[time.Month]', 'a.Shown[time.Month]']);
  assert.deepEqual(m.implemented('a.ByBytes'), ['a.Listed[[]byte, byte]']);
  assert.deepEqual(m.implemented('a.ByAny'), []);
  assert.deepEqual(m.implemented('a.ByEqual'), ['*a.Keyed[[2]T]']);
});

test('a constraint may refer to its own interface', async () => {
  const m = await analysed({
    a: `type Merger[M Merger[M]] interface{ Merge(M) M }
      type Good struct{}
      func (Good) Merge(Good) Good
      type Bad struct{}
      func (Bad) Merge(int) int`,
  });
  assert.deepEqual(m.implemented('a.Merger', 'implementedBy'), ['a.Good[Good]']);
});

test("cgo's types are identical within a package only", async () => {
  const writer = 'import "C"\ntype T struct{}\nfunc (T) Put(C.long)';
  const m = await analysed({
    a: `${writer}\ntype Putter interface{ Put(C.long) }\ntype Short interface{ Put(C.short) }`,
    b: writer,
  });
  assert.deepEqual([m.implemented('a.T'), m.implemented('b.T')], [['a.Putter'], []]);
});
