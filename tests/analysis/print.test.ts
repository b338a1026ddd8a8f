import assert from 'node:assert/strict';
import { test } from 'node:test';
import { described } from '../support/described.ts';

const lines = (...all) => all.join('\n');
const links = (code) => code.filter((span) => span[0] === 'link' || span[0] === 'package').map((span) => span[2]);

test('unformatted source is printed as gofmt would', async () => {
  const { text } = await described(`
type   Pair[K comparable,V any]struct{
Key K \`json:"k"\`
Größe,Value   map[K][ ]*V
*Embedded \`x:""\`

In <-chan   func( )( error )
}
type Embedded struct{W,H int}
type Ptr[P *int,] interface{ ~int|~[]P }
func(p *Pair[A,B])Do(a,b (int),rest ...chan<-A)(n int,err error){ return }`);
  assert.equal(
    text('Pair'),
    lines(
      'type Pair[K comparable, V any] struct {',
      '\tKey          K `json:"k"`',
      '\tGröße, Value map[K][]*V',
      '\t*Embedded    `x:""`',
      '',
      '\tIn <-chan func() error',
      '}',
    ),
  );
  assert.equal(text('Pair.Value'), 'Value map[K][]*V');
  assert.equal(text('Embedded'), 'type Embedded struct{ W, H int }');
  assert.equal(text('Ptr'), 'type Ptr[P *int,] interface{ ~int | ~[]P }');
  assert.equal(text('Pair.Do'), 'func (p *Pair[A, B]) Do(a, b int, rest ...chan<- A) (n int, err error)');
});

test('operators are spaced by how tightly they bind', async () => {
  const expressions = [
    'a*b + c',
    '(a + b) * c',
    'a == b+c',
    'f(a + b)',
    'f(a+b, c)',
    's[a+1 : b]',
    'f(a - -b, c)',
    '- -a',
  ];
  const { text } = await described(
    expressions.map((each, index) => `var V${index} any = ${each.replace(/ (?!-)/g, '')}`).join('\n'),
  );
  expressions.forEach((each, index) => assert.equal(text(`V${index}`), `var V${index} any = ${each}`));
});

test('types, constants and qualifiers are links; parameters, keys and selectors on values are not', async () => {
  const { code } = await described(`
import web "net/http"
type T struct{ Size int }
type hidden int
const Size = 2
func Zero[T any](Size [Size]T, h hidden) web.Handler
var Value = T{Size: Size}
var Index = map[int]bool{Size: false}
var Do any = web.DefaultClient.Do`);
  assert.deepEqual(links(code('Zero')), ['builtin#any', 'example.com/m#Size', 'net/http', 'net/http#Handler']);
  assert.deepEqual(links(code('Value')), ['example.com/m#T', 'example.com/m#Size']);
  assert.ok(links(code('Index')).includes('example.com/m#Size'));
  assert.deepEqual(links(code('Do')), ['builtin#any', 'net/http', 'net/http#DefaultClient']);
  assert.deepEqual(
    code('T').filter((span) => span[0] === 'name'),
    [
      ['name', 'T', 'T'],
      ['name', 'Size', 'T.Size'],
    ],
  );
});

const HIDING = `
type T struct {
	A, b int
	inner
}
type inner interface{ M() }
type I interface {
	error
	inner
	seal()
}
var V = &T{A: 1, b: 2}`;

test('unexported members are filtered, and the declaration says so', async () => {
  const { text } = await described(HIDING);
  assert.equal(text('T'), 'type T struct {\n\tA int\n\t// contains filtered or unexported fields\n}');
  assert.equal(text('I'), 'type I interface {\n\terror\n\t// contains filtered or unexported methods\n}');
  assert.equal(text('V'), 'var V = &T{A: 1 /* contains filtered or unexported fields */ }');
});

test('nothing is filtered with unexported names listed', async () => {
  const { text } = await described(HIDING, { unexported: true });
  assert.equal(text('T'), 'type T struct {\n\tA, b int\n\tinner\n}');
  assert.equal(text('V'), 'var V = &T{A: 1, b: 2}');
});

test('a declaration keeps only the comments that no symbol shows', async () => {
  const { text, symbol } = await described(`
type T struct {
	// A is first.
	A int // in bytes

	B int // B is second.
	Nested struct {
		// C is inside.
		C int // also
	}
}`);
  assert.equal(
    text('T'),
    lines(
      'type T struct {',
      '\tA      int // in bytes',
      '\tB      int',
      '\tNested struct {',
      '\t\t// C is inside.',
      '\t\tC int // also',
      '\t}',
      '}',
    ),
  );
  assert.equal(symbol('T.B').doc, 'B is second.\n');
});

test('a group is aligned, and shows the values that its source does not', async () => {
  const { text, code } = await described(`
type Day int
const (
// Sunday is a [Day], not a map[Day].
Sunday Day = iota
Monday // work

Days = 0x7
Length = len("ab")
Typed = Day(0x2)
)`);
  assert.equal(
    text('Sunday'),
    lines(
      'const (',
      '\t// Sunday is a Day, not a map[Day].',
      '\tSunday Day = iota // = 0',
      '\tMonday            // = 1; work',
      '',
      '\tDays   = 0x7',
      '\tLength = len("ab") // = 2',
      '\tTyped  = Day(0x2)',
      ')',
    ),
  );
  assert.equal(links(code('Sunday')).filter((id) => id === 'example.com/m#Day').length, 3);
});

test('a value is not repeated beside a comment that gives it', async () => {
  const { text } = await described('const Most = 1<<7 - 1 // 127');
  assert.equal(text('Most'), 'const Most = 1<<7 - 1 // 127');
});

test('hidden names leave a declaration that means the same', async () => {
  const { text } = await described(`
const low, Mid, high = 1, 2, 3
var first, Second int = pair()
const (
	none = 1 << iota // private
	Two
	four
	Eight
	last
)
const (
	a = "a"
	b = "b"
	Place = iota
)`);
  assert.equal(text('Mid'), 'const Mid = 2');
  assert.equal(text('Second'), 'var _, Second int = pair()');
  assert.equal(text('Two'), 'const (\n\t_   = 1 << iota\n\tTwo // = 2\n\t_\n\tEight // = 8\n)');
  assert.equal(text('Place'), 'const (\n\t// 2 constants not shown\n\tPlace = iota // = 2\n)');
});

test('a variable shows its type unless its value does', async () => {
  const { text } = await described(`
import "errors"
var Err = errors.New("no")
var Bytes = []byte("a")
var Hook = func(int) { panic(1) }`);
  assert.equal(text('Err'), 'var Err = errors.New("no") // type error');
  assert.equal(text('Bytes'), 'var Bytes = []byte("a")');
  assert.equal(text('Hook'), 'var Hook = func(int) { … }');
});

test('literals of several lines are aligned, and huge ones are cut', async () => {
  const { text } = await described(`
var Small = map[string][]int{
"a": {1,2},
"longer": nil,
}
var Table = []int{${'1,'.repeat(5000)}}
const Text = "${'x'.repeat(5000)}"
const Chain = ${Array(5000).fill('"y"').join('+')}`);
  assert.equal(text('Small'), 'var Small = map[string][]int{\n\t"a":      {1, 2},\n\t"longer": nil,\n}');
  for (const name of ['Table', 'Text', 'Chain']) assert.ok(text(name).length < 1000, name);
  assert.match(text('Text'), /^const Text = "x+…"$/);
});

test('a very long signature has a line for each parameter', async () => {
  const [a, b] = ['a'.repeat(70), 'b'.repeat(70)];
  const { text } = await described(`func F(${a} int, ${b} ...string) error`);
  assert.equal(text('F'), `func F(\n\t${a} int,\n\t${b} ...string,\n) error`);
});

test('deeply nested literals are printed once each', async () => {
  const { text } = await described(`type T ${'struct{ A '.repeat(45)}int${' }'.repeat(45)}`);
  assert.equal(text('T').match(/struct/g).length, 45);
});
