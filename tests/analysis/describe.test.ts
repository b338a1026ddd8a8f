import assert from 'node:assert/strict';
import { test } from 'node:test';
import { codeText } from '../../src/model/code.ts';
import { described } from '../support/described.ts';

const refs = (blocks) =>
  blocks
    .flatMap(({ text }) => text)
    .filter(({ kind }) => kind === 'ref')
    .map(({ path, name }) => (name ? `${path}#${name}` : path));

test('symbols are in the order of the page, with methods found through aliases', async () => {
  const { names, symbol, pkg } = await described(`
import "io"
type T struct { Z int; io.Reader; hidden int }
type Alias = T
func (*Alias) B() {}
func (T) A() {}
func F() {}
var V int
const Z = 1
const ( Y = 2; X = 3 )
const A = 4
type Other T`);
  assert.deepEqual(names, ['V', 'Z', 'Y', 'X', 'A', 'F', 'Alias', 'Other', 'T', 'T.Z', 'T.Reader', 'T.A', 'T.B']);
  assert.deepEqual(
    pkg.valueGroups.map((group) => group.names.join()),
    ['Y,X', 'A', 'Z', 'V'],
  );
  assert.equal(symbol('T.Reader').embedded, true);
  assert.deepEqual([symbol('T.A').pointerReceiver, symbol('T.B').pointerReceiver], [undefined, true]);
});

test('a doc is the comment above, else after, else the group’s; deprecation is inherited', async () => {
  const { symbol } = await described(`
// Deprecated: all of them.
const (
	// Above.
	A = 1 // After.
	B = 2 // After.
	C = 3
)
// Sole.
var D int // After.`);
  const docs = ['A', 'B', 'C', 'D'].map((name) => symbol(name).doc.trim());
  assert.deepEqual(docs, ['Above.', 'After.', 'Deprecated: all of them.', 'Sole.']);
  assert.deepEqual([symbol('A').deprecated, symbol('D').deprecated], ['all of them.', undefined]);
});

const FILED = `
type T int
type U int
type conn struct{}
func One() (*T, error)
func Many() []T
func Both() (T, U)
func Nested() [][]T
func Generic[T any]() T
func Dial() *conn
func Mixed() (T, *conn)
const ( zero T = iota; First; Second )
const ( Typed T = 1; Loose1 = 2; Loose2 = 3; Loose3 = 4 )
const ( Public T = 1; private U = 2 )
var Converted = T(1)`;

for (const unexported of [false, true]) {
  test(`names are filed under types as go/doc files them (unexported: ${unexported})`, async () => {
    const { pkg } = await described(FILED, { unexported });
    const filed = pkg.symbols.filter(({ under, visibility }) => under && visibility === 'exported');
    assert.deepEqual(
      filed.map(({ name, under }) => `${name} ${under}`),
      ['First T', 'Second T', 'Public T', 'Dial conn', 'Many T', 'Mixed T', 'One T'],
    );
  });
}

test('a name that is declared twice is listed once', async () => {
  const source = 'func F(int)\nfunc F(string)\nconst A = 1\nconst A, B = 2, 3\nfunc init() {}\nfunc _() {}';
  const { names, text, symbol } = await described(source, { unexported: true });
  assert.deepEqual(names, ['A', 'B', 'F']);
  assert.deepEqual([text('F'), text('B'), symbol('F').forms], ['func F(int)', 'const B = 3', undefined]);
});

test('platforms share one symbol for each name', async () => {
  const { symbol, group, names, pkg } = await described(
    {
      'all.go': 'package m\nconst Double = Size * 2\n',
      'a_windows.go': `// Package m is for Windows.
package m
type Handle struct{ Shared, Wide int }
func Same()
func Registry()
const Size = 2
const ( Both = 1; Extra = 2 )
var Hook func()`,
      'b_linux.go': `// Package m is for Linux.
package m
type Handle struct{ Shared int }
func Same()
const Size = 1
const Both = 1
func Hook()`,
    },
    { platforms: ['linux/amd64', 'windows/amd64'] },
  );
  const forms = (of) => of.forms?.map(({ platforms, declaration }) => `${platforms} ${codeText(declaration)}`);
  assert.equal(pkg.doc, 'Package m is for Linux.\n');
  assert.equal(new Set(names).size, names.length);
  assert.deepEqual(forms(symbol('Handle')), [
    'linux/amd64 type Handle struct{ Shared int }',
    'windows/amd64 type Handle struct{ Shared, Wide int }',
  ]);
  assert.deepEqual([symbol('Same').forms, symbol('Same').platforms], [undefined, undefined]);
  for (const name of ['Registry', 'Handle.Wide', 'Extra']) assert.deepEqual(symbol(name).platforms, ['windows/amd64']);
  assert.deepEqual(forms(group('Size')), ['linux/amd64 const Size = 1', 'windows/amd64 const Size = 2']);
  assert.deepEqual(forms(group('Double')), [
    'linux/amd64 const Double = Size * 2 // = 2',
    'windows/amd64 const Double = Size * 2 // = 4',
  ]);
  assert.deepEqual(group('Extra').names, ['Both', 'Extra']);
  assert.deepEqual(forms(group('Both')), [
    'linux/amd64 const Both = 1',
    'windows/amd64 const (\n\tBoth  = 1\n\tExtra = 2\n)',
  ]);
  assert.deepEqual(forms(symbol('Hook')), ['linux/amd64 func Hook()', 'windows/amd64 var Hook func()']);
});

test('a platform has one form of a group, however many declarations it takes', async () => {
  const { group } = await described(
    { 'a_linux.go': 'package m\nconst A, B = 1, 2\n', 'a_windows.go': 'package m\nconst A = 3\nconst B = 4\n' },
    { platforms: ['linux/amd64', 'windows/amd64'] },
  );
  assert.deepEqual(
    group('B').forms.map(({ declaration }) => codeText(declaration)),
    ['const A, B = 1, 2', 'const A = 3\n\nconst B = 4'],
  );
});

test('package comments are joined, and heading ids are unique in the page', async () => {
  const { pkg, symbol } = await described({
    'a.go':
      '// Package m wraps [F]. More.\n//\n// # Use\n//\n// Call it.\npackage m\n\n// F is.\n//\n// # Use\n//\n// Now.\nfunc F()\n',
    'b.go': '// Second.\npackage m\n\n// G takes m[key].\n//\n// It is plain.\nfunc G()\n',
  });
  assert.equal(pkg.synopsis, 'Package m wraps F.');
  assert.match(pkg.doc, /Call it\.\n\nSecond\.\n$/);
  assert.deepEqual([pkg.docBlocks[1].id, symbol('F').docBlocks[1].id], ['hdr-Use', 'hdr-Use-2']);
  assert.equal(symbol('G').docBlocks, undefined);
});

test('doc links reach names by every kind of import', async () => {
  const { symbol } = await described({
    'a.go': `package m
import ( _ "example.com/m/go-odd"; . "strings" )
// F: [T.Field] [*T] [m.F] [different.Part.Size] [js.Valid] [io] [net/http.Get] [other.org/x.Y] [Builder] [conn].
// Not [and/or], [optional] or [io.Nothing].
func F() *conn
type conn struct{}
type T struct{ Field int }`,
    'b.go': 'package m\nimport js "encoding/json"\nvar _ = js.Valid\n',
    'go-odd/odd.go': 'package different\ntype Part struct{ Size int }\n',
  });
  assert.deepEqual(refs(symbol('F').docBlocks), [
    'example.com/m#T.Field',
    'example.com/m#T',
    'example.com/m#F',
    'example.com/m/go-odd#Part.Size',
    'encoding/json#Valid',
    'io',
    'net/http#Get',
    'other.org/x#Y',
    'strings#Builder',
    'example.com/m#conn',
  ]);
});

test('a standard package answers where an import of its name does not', async () => {
  const { symbol } = await described({
    'a.go': 'package m\nimport "example.com/m/errors"\n// E: [errors.Own], [errors.Is].\nvar E = errors.Own\n',
    'errors/e.go': 'package errors\nvar Own error\n',
  });
  assert.deepEqual(refs(symbol('E').docBlocks), ['example.com/m/errors#Own', 'errors#Is']);
});

test('an example goes to the longest name that exists', async () => {
  const functions = ['', '_a_b', 'T', 'T_Run_twice', 'T_run', 'Snake_Case', 'T_Walk', '_Upper'];
  const { pkg, findings } = await described({
    'm.go': 'package m\ntype T int\nfunc (T) Run()\nfunc Snake_Case()\n',
    'm_test.go': `package m\n${functions.map((name) => `func Example${name}() {}\n`).join('')}`,
  });
  assert.deepEqual(
    pkg.examples.map(({ symbol = '', suffix = '' }) => `${symbol}/${suffix}`),
    ['/', '/a_b', 'Snake_Case/', 'T/', 'T/run', 'T.Run/twice'],
  );
  assert.deepEqual(
    findings('stray-example').map(({ file, line, message }) => `${file}:${line} ${message}`),
    [
      'm_test.go:8 ExampleT_Walk is shown nowhere: package m has no T.Walk',
      'm_test.go:9 Example_Upper is shown nowhere: a suffix must start with a lower-case letter',
    ],
  );
});

test('notes and syntax errors are listed with their place', async () => {
  const { pkg } = await described('// BUG(io): It leaks.\n\nfunc Good()\n\nfunc Bad(\n');
  const [{ marker, author, position }] = pkg.notes;
  assert.deepEqual([marker, author, position], ['BUG', 'io', { file: 'm.go', line: 3, column: 1 }]);
  assert.deepEqual(
    pkg.problems.map((problem) => problem.position.file),
    ['m.go'],
  );
});

test('a command lists its symbols only on request', async () => {
  const files = {
    'main.go': '// Tool reads a [Config].\npackage main\ntype Config struct{ A int }\nfunc (Config) M()\n',
  };
  const plain = await described(files);
  assert.deepEqual([plain.names, plain.pkg.docBlocks, plain.findings('broken-doc-link')], [[], undefined, []]);
  assert.deepEqual((await described(files, { unexported: true })).names, ['Config', 'Config.A', 'Config.M']);
});
