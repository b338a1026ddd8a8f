import assert from 'node:assert/strict';
import { test } from 'node:test';
import { described } from '../support/described.ts';

test('a link to a name that does not exist is reported once', async () => {
  const { findings } = await described(`
// Store is like [Stores] and [Stores]. See [Missing], [Store.Gone] and [io.Nothing].
type Store struct{}`);
  assert.deepEqual(
    findings('broken-doc-link').map(({ message }) => message),
    [
      '[Stores] links to nothing: package m has no Stores; did you mean Store?',
      '[Missing] links to nothing: package m has no Missing',
      '[Store.Gone] links to nothing: package m has no Store.Gone',
      '[io.Nothing] links to nothing: package io has no Nothing',
    ],
  );
  const { file, line, column, symbol } = findings('broken-doc-link')[0];
  assert.deepEqual([file, line, column, symbol], ['m.go', 4, 18, 'Store']);
});

test('a comment that several names share is reported once', async () => {
  const { findings } = await described('// See [Gone].\ntype (\nA int\nB int\n)');
  assert.equal(findings('broken-doc-link').length, 1);
});

test('a member that is named without its type gets a hint', async () => {
  const { findings } = await described('type T int\n// Open comes before [Close].\nfunc (T) Open()\nfunc (T) Close()');
  assert.match(findings('broken-doc-link')[0].message, /did you mean T\.Close\?$/);
});

test('a link to a name of another platform is not broken', async () => {
  const { findings } = await described({
    'm.go':
      'package m\n// F is like [Mount], [syscall.CreateFile], [syscall.EPLAN9], and not like [Called].\nfunc F()\n',
    'm_plan9.go': 'package m\nfunc Mount() { os.Called() }\n',
  });
  assert.deepEqual(
    findings('broken-doc-link').map(({ message }) => message.split(' ')[0]),
    ['[Called]'],
  );
});

test('brackets that are no links are not reported', async () => {
  const { findings } = await described(`
import _ "other.org/absent"

// F reads m[Key], [1, 2], [optional], [T], [RFC], [Page 5], [absent.Name] and [Guide].
// [Optional] as in [Knuth84], [Java](x), a/[Key]/b and [Expr][a.b.Expr]. [Legacy] The end.
//
//	code([Missing])
//
// [Guide]: https://example.org/guide
func F()`);
  assert.deepEqual(findings('broken-doc-link'), []);
});

test('missing docs are those of public packages, their exported names and their methods', async () => {
  const { findings } = await described({
    'm.go': `package m
// Limits.
const ( Low = 1; High = 2 )
type T struct{ Field int }
func (T) Run()
// Runner runs.
type Runner interface {
	// Start starts.
	Start()
}
func (T) Start()`,
    'internal/x/x.go': 'package x\nfunc F()\n',
  });
  assert.deepEqual(
    findings('missing-doc').map(({ message }) => message),
    ['package m has no doc comment', 'type T has no doc comment', 'method T.Run has no doc comment'],
  );
});

test('a directive silences the listed findings for one symbol', async () => {
  const { findings, symbol } = await described(`
// Quiet names [Gone].
//
//gosurface:ignore missing-doc, broken-doc-link on purpose
func Quiet()

// Loud names [Gone].
//
//gosurface:ignore missing-doc
func Loud()

// Reply is sent.
type Reply struct {
	// Code is no [Gone].
	//gosurface:ignore broken-doc-link
	Code int
	why string \`json:"why"\` //gosurface:ignore hidden-tag
}

// Other is sent too.
type Other struct{ why string \`json:"why"\` }`);
  assert.deepEqual(
    findings('broken-doc-link').map((finding) => finding.symbol),
    ['Loud'],
  );
  assert.deepEqual(
    findings('hidden-tag').map((finding) => finding.symbol),
    ['Other'],
  );
  assert.equal(symbol('Quiet').doc, 'Quiet names [Gone].\n');
});
