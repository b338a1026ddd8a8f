import assert from 'node:assert/strict';
import { test } from 'node:test';
import { changesBetween } from './changes.ts';

const CASES: Record<string, [old: string, next: string, ...changes: string[]]> = {
  'a removal and an addition': [
    'func A() {}; type T struct{ X int }',
    'var B int',
    '! A: func removed',
    '! T: type removed',
    '+ B: var added',
  ],
  'a new variadic parameter': [
    'func F(int) {}',
    'func F(int, ...error) {}',
    '! F: changed from func(int) to func(int, ...error)',
  ],
  'other names for parameters and types': [
    'func F[A any](a A, b byte, c any) {}',
    'func F[B interface{}](x B, y uint8, z interface{}) {}',
  ],
  'a func that becomes a var': ['func F() {}', 'var F = func() {}', '+ F: changed from a func to a var'],
  'a var that becomes a func': ['var F func()', 'func F() {}', '! F: changed from a var to a func'],
  'values and types of constants': [
    'const A, B, C, D = 1, "x", 3, 1 << 2',
    'const A, B, D = 2, "y\\n", 4; const C int = 3',
    '! A: value changed from 1 to 2',
    '! B: value changed from "x" to "y\\n"',
    '! C: changed from untyped int to int',
  ],
  'a field of an unnamed struct': [
    'var V struct{ X int }',
    'var V struct{ X int `t` }',
    '! V: changed from struct{X int} to struct{X int "t"}',
  ],
  'fields of a defined struct': [
    'type T struct{ A, B int; c int; D int `x` }',
    'type T struct{ D int; B string; E int }',
    '! T.A: field removed',
    '! T.B: changed from int to string',
    '+ T.E: field added',
  ],
  'fields that come from another definition': [
    'type t struct{ A int }; type T t',
    'type t struct{}; type T t',
    '! T.A: field removed',
  ],
  'a field that moves into an embedded struct': [
    'type T struct{ A int }',
    'type T struct{ base }; type base struct{ A int }',
    '! T.A: now promoted, so a literal cannot set it',
  ],
  'promoted members that are lost': [
    'type T struct{ base }; type base struct{ A int }; func (base) M() {}',
    'type T struct{}',
    '! T.A: promoted field removed',
    '! T.M: promoted method removed',
  ],
  'a method that becomes promoted': [
    'type T struct{}; func (T) M() {}',
    'type T struct{ b }; type b struct{}; func (b) M() {}',
  ],
  'lost comparability': ['type T struct{}', 'type T struct{ f func() }', '! T: no longer comparable'],
  receivers: [
    'type T int; func (T) A() {}; func (*T) B() {}',
    'type T int; func (*T) A() {}; func (T) B() {}',
    '! T.A: now needs a pointer receiver',
    '+ T.B: no longer needs a pointer receiver',
  ],
  'wider and narrower numbers': [
    'type A int32; type B int64; type C uint8',
    'type A int; type B int; type C int64',
    '! B: changed from int64 to int',
    '! C: changed from uint8 to int64',
    '+ A: changed from int32 to int',
  ],
  'directions of channels': [
    'type A <-chan int; type B chan int',
    'type A chan int; type B chan<- int',
    '! B: changed from chan int to chan<- int',
    '+ A: changed from <-chan int to chan int',
  ],
  'a struct that becomes an interface': [
    'type T struct{ X int }',
    'type T interface{ M() }',
    '! T: changed from struct{…} to interface{…}',
  ],
  'methods added to interfaces': [
    'type Open interface{ A() }; type Sealed interface{ s() }',
    'type Open interface{ A(); B() }; type Sealed interface{ s(); t(); C() }',
    '! Open.B: method added to an interface that others may implement',
    '+ Sealed.C: method added',
  ],
  'an interface that gets sealed': [
    'type I interface{}',
    'type I interface{ s() }',
    '! I: gained an unexported method, so others cannot implement it',
  ],
  'an embedded interface whose methods are written out': [
    'type I interface{ error }',
    'type I interface{ Error() string }',
  ],
  'a lost implementation': [
    'type I interface{ s() }; type T int; func (T) s() {}',
    'type I interface{ s() }; type T int',
    '! T: no longer implements I',
  ],
  'an implementation that needs a pointer': [
    'type I interface{ s() }; type T int; func (T) s() {}',
    'type I interface{ s() }; type T int; func (*T) s() {}',
    '! T: implements I only through a pointer now',
  ],
  'an unexported interface that the API takes': [
    'type o interface{ s() }; func F(...o) {}; type T int; func (T) s() {}; type U struct{ T }',
    'type o interface{ s() }; func F(...o) {}; type T int; func (T) s(int) {}; type U struct{ T }',
    '! T: no longer implements o',
    '! U: no longer implements o',
  ],
  'an unexported interface that the API does not take': [
    'type o interface{ s() }; func f(o) {}; type T int; func (T) s() {}',
    'type o interface{ s() }; func f(o) {}; type T int',
  ],
  'a sealing method that is renamed throughout': [
    'type o interface{ a() }; func F(o) {}; type T int; func (T) a() {}',
    'type o interface{ b() }; func F(o) {}; type T int; func (T) b() {}',
  ],
  'a sealed literal': [
    'func F(interface{ s() }) {}; type T int; func (T) s() {}',
    'func F(interface{ s() }) {}; type T int',
    '! T: no longer implements interface{s()}',
  ],
  'a generic interface': [
    'type G[X any] interface{ s(X) }; type T int; func (T) s(int) {}',
    'type G[X any] interface{ s(X) }; type T int; func (T) s(bool) {}',
    '! T: no longer implements G[int]',
  ],
  'an instance that the API does not take': [
    'type g[X any] interface{ s(X) }; func F(g[string]) {}; type T int; func (T) s(int) {}',
    'type g[X any] interface{ s(X) }; func F(g[string]) {}; type T int',
  ],
  'a constraint that is no longer satisfied': [
    'type K interface{ ~int32; s() }; type T int32; func (T) s() {}; type U int32; type W interface{ ~int32 }',
    'type K interface{ ~int32; s() }; type T int32; type U int64; type W interface{ ~int32 }',
    '! T: no longer implements K',
    '! U: no longer implements W',
    '+ U: changed from int32 to int64',
  ],
  'constants that a float64 cannot tell apart': [
    'const A, B, C, D = 0.1000000000000000000001, 1.0 / 3, 1 + 2i, "\\xff"; const E float32 = 0.1',
    'const A, B, C, D = 0.1, 0.3333333333333333, 1 - 2i, "\\xfe"; const E float32 = 0.100000000001',
    '! A: value changed from 0.1000000000000000000001 to 0.1',
    '! B: value changed from 1/3 to 0.3333333333333333',
    '! C: value changed from (1 + 2i) to (1 - 2i)',
    '! D: value changed from "\\xff" to "\\xfe"',
  ],
  constraints: [
    'func F[T any](T) {}; type G[K any] struct{}',
    'func F[T comparable](T) {}; type G[K, V any] struct{}',
    '! F: type parameters changed from [T1 any] to [T1 comparable]',
    '! G: type parameters changed from [T1 any] to [T1 any, T2 any]',
  ],
  'a union that gains a term': [
    'func F[T int | uint](T) {}; func G[T ~int](T) {}',
    'func F[T int | uint | string](T) {}; func G[T ~int | ~uint](T) {}',
    '! G: type parameters changed from [T1 interface{~int}] to [T1 interface{~int | ~uint}]',
    '+ F: type parameters changed from [T1 interface{int | uint}] to [T1 interface{int | string | uint}]',
  ],
  'a constraint that gets a name': [
    'func F[T ~int | string](T) {}',
    'func F[T c](T) {}; type c interface{ string | ~int }',
  ],
  'a type set': [
    'type N interface{ ~int | ~uint }',
    'type N interface{ ~int }',
    '! N: type set changed from ~int | ~uint to ~int',
  ],
  'a type that is renamed behind an alias': [
    'type A[E any] struct{ X E }; func (A[E]) M(E) {}; func F(A[int]) {}',
    'type B[E any] struct{ X E }; func (B[E]) M(E) {}; type A[E any] = B[E]; func F(B[int]) {}',
    '+ B: type added',
  ],
  'a type that becomes an instance': [
    'type A struct{ X int }; func F(A) {}',
    'type g[E any] struct{ X E }; type A = g[int]; func F(g[int]) {}',
  ],
  'an alias that becomes a type of its own': [
    'type T int; type A = T',
    'type T int; type A T',
    '! A: changed from T to A',
  ],
  'an alias of a literal': [
    'type A = struct{ X int }',
    'type A = struct{ X, Y int }',
    '! A: changed from struct{X int} to struct{X int; Y int}',
  ],
  'a reachable type that is renamed': [
    'type a struct{}; func (a) M() {}; func New() *a { return nil }',
    'type b struct{}; func (b) M() {}; func New() *b { return nil }',
  ],
  'a reachable type that loses a method': [
    'type a struct{ In b }; type b int; func (b) M() {}; var V a',
    'type a struct{ In b }; type b int; var V a',
    '! b.M: method removed',
  ],
  'a reachable type that is split': [
    'type a int; var X, Y a',
    'type a int; type b int; var X a; var Y b',
    '! Y: changed from a to b',
  ],
  'a type that callers only pass': [
    'type a int; func (a) M() {}; type b int; func F(a, b) {}',
    'type a int; type b string; func F(a, b) {}',
    '! b: changed from int to string',
  ],
  'what nobody outside can see': ['type a struct{ X int }; func f() {}', 'type a int'],
};

for (const [title, [old, next, ...expected]] of Object.entries(CASES)) {
  test(title, async () => {
    assert.deepEqual(await changesBetween(old, next), expected);
    assert.deepEqual(await changesBetween(next, next), []);
  });
}
