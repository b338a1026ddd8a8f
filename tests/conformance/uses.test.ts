import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { temporaryModule } from '../support/files.ts';
import { withoutGo } from '../support/go.ts';
import { compareUsesWithGo } from './compare.ts';

// A and B have the same members, and locals hide package-level names, so a wrong scope or type gives a false use.
const LIBRARY = `package lib

type A struct{ X int; Next *B }
type B struct{ X int; Next *A }
func (A) M() B { return B{} }
func (*B) M() A { return A{} }
type Outer struct{ A; *Box[B] }
type Defined A
type Alias = B
type Literal = struct{ X int }
type Getter interface{ Get() A }
type Both interface{ Getter; Put(B) }
type Box[T any] struct{ Value T }
func (b *Box[E]) Take() E { return b.Value }
func (b Box[A]) Hidden() (a A) { return }
func Map[S ~[]E, E, R any](s S, f func(E) R) []R { return nil }
func Two() (A, B) { return A{}, B{} }
func Pairs(yield func(A, *B) bool) {}
type Count int
func (Count) M() {}
const X, Size = 0, 2
var V A
`;

const SCOPES = `package m

import (
	"unsafe"

	. "example.com/m/lib"
	other "example.com/m/lib"
)

func Shadowing(X B, rest ...A) (V B) {
	_, _, _ = X.X, rest[0].X, V.X
	{
		X := X.M()
		_ = X.X
		var V, A = X, V
		_, _ = V.X, A.X
	}
	other := other.V
	_ = other.X
	if X := other; X.X > 0 {
	} else if X := X.M(); X.X > 0 {
	} else {
		_ = X.X
	}
Size:
	for Size := Size; Size > 0; Size-- {
		continue Size
	}
	return X
}

func Redeclared(g Getter, both Both) {
	g, b := both, B{}
	_, _ = g.Get().X, b.X
	first, second := Two()
	{
		first, second := second, first
		_, _ = first.X, second.X
	}
	func(first B) { _, _ = first.X, second.X }(second)
}

func Ranges[S ~[]B](s S, m map[A]B, c <-chan A, p *[Size]B, n Count) {
	for _, v := range s { _ = v.X }
	for k, v := range m { _, _ = k.X, v.X }
	for v := range c { _ = v.X }
	for _, v := range p { _ = v.X }
	for i := range n { i.M() }
	for a, b := range Pairs { _, _ = a.X, b.X }
	for _, V := range []B{{X: 1}} { _ = V.X }
	for _, V := range []byte("é") { _, _ = V, X }
	for V.X = range Size {}
	for range func(func() bool) { _ = V } {}
}

func Switches(g Getter, c chan B, m map[int]A) {
	switch V := g.(type) {
	case Both:
		V.Put(B{})
	case nil:
		V.Get()
	case interface{ Get() A; Other() }:
		V.Get()
	default:
		V.Get()
	}
	switch V := (B{}); any(V).(type) {
	case A, *Box[B]:
		_ = V.X
	}
	switch f := func() B { return B{} }; f().X {
	case X, V.X:
		V := f()
		_ = V.X
		fallthrough
	default:
		_ = V.X
	}
	select {
	case V, ok := <-c:
		_, _ = V.X, ok
	case c <- V.M():
	case *V.Next = <-c:
	}
	if v, ok := m[X]; ok { _ = v.X }; _ = V
	if s := []B{{}}; s[0].X > 0 { goto V }
V:
}

func LocalTypes() {
	_ = A{X: X}
	type A struct{ X int; Next *A; B }
	_ = A{X: X, B: B{X: 1}}.Next.Next.M().X
	type Defined other.B
	type Pair[V any] struct{ First V }
	_, _ = Defined{X: 1}.X, Pair[Alias]{}.First.X
	const (
		X Count = iota
		Size
	)
	Size.M()
	_ = [...]int{X: 1}
}

var Literals = []any{
	map[int]A{X: {X: X}},
	map[A]*B{{X: 1}: {Next: &A{X: 2}}},
	[...][]B{Size: {X: {X: 1}}},
	Outer{A: A{}, Box: nil}.Take().X,
	Outer{}.M, (*B).M, Getter.Get, Defined{}.X, Literal{X: 1}.X, struct{ X int }{X: X}.X,
	Map([]A{}, A.M)[0].X, Map[[]B](nil, func(b B) A { return b.M() })[0].X,
	new(B).X, make([]<-chan A, Size), append([]A{}, V)[:1][0].X, unsafe.Offsetof(V.X), "é", V,
}

func Constrained[A Getter, P interface{ *B; M() other.A }](a A, p P) { _, _ = a.Get().X, p.M().X }
`;

test('scopes, statements and literals give exactly the uses of go/types', { skip: withoutGo() }, () => {
  const result = compareUsesWithGo(temporaryModule({ 'lib/lib.go': LIBRARY, 'm.go': SCOPES }), ['./...']);
  assert.deepEqual(result.false, []);
  assert.deepEqual(result.missing, []);
  assert.ok(result.count > 100);
});

test('with a dependency missing, uses are lost but none is false', { skip: withoutGo() }, () => {
  // The dependency's members hide those of Local, and its keys have the names of constants.
  const user = `package m
import "example.org/dep/lib"
const X, Next = 0, 1
type Deep struct{ X, Next int }
func (Deep) M() Deep { return Deep{} }
type Local struct{ Deep }
type Mixed struct{ lib.A; Local }
type Named lib.B
func F(m Mixed, n *Named) {
	_, _, _, _ = m.X, m.M().X, m.Local.M().X, n.Next.X
	_, _, _ = lib.A{X: X}, []*lib.B{{Next: nil}}, Named{X: Next}
	for X := range lib.Pairs { _ = X.X }
	_ = lib.Map([]Deep{}, func(Deep) lib.B { return lib.B{} })[0].X
}`;
  const directory = temporaryModule({
    'go.mod': 'module example.com/m\ngo 1.23\nrequire example.org/dep v1.0.0\nreplace example.org/dep => ./_dep\n',
    '_dep/go.mod': 'module example.org/dep\ngo 1.23\n',
    '_dep/lib/lib.go': LIBRARY,
    'm.go': user,
    'scopes/m.go': SCOPES.replaceAll('example.com/m/lib', 'example.org/dep/lib'),
  });
  const result = compareUsesWithGo(directory, ['./...'], () => rmSync(join(directory, '_dep'), { recursive: true }));
  assert.deepEqual(result.false, []);
  assert.ok(result.missing.length > 100 && result.count > result.missing.length + 10);
});

test('standard packages have exactly the uses of go/types', { skip: withoutGo() }, () => {
  const result = compareUsesWithGo(temporaryModule({}), ['go/printer', 'log/slog', 'slices', 'text/template']);
  assert.deepEqual(result.false, []);
  assert.deepEqual(result.missing, []);
  assert.ok(result.count > 2000);
});
