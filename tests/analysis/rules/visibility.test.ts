import assert from 'node:assert/strict';
import { test } from 'node:test';
import { analysed } from '../analysed.ts';

const reachable = ({ symbols }) => [...symbols].filter(([, it]) => it.visibility === 'reachable').map(([name]) => name);

test('exported: only a first letter of class Lu', async () => {
  const m = await analysed({ a: 'var Ärger, Жук, X名前, _Y, ǈx, 名前, ärger int' });
  assert.deepEqual([...m.symbols.keys()], ['a.Ärger', 'a.Жук', 'a.X名前']);
});

test('unexported: listed only on request', async () => {
  const sources = { a: 'type Box struct{ Size, fill int }\nfunc (Box) grow() {}\nfunc helper() {}' };
  assert.deepEqual([...(await analysed(sources)).symbols.keys()], ['a.Box', 'a.Box.Size']);
  const all = await analysed(sources, { unexported: true });
  for (const name of ['a.Box.fill', 'a.Box.grow', 'a.helper']) assert.equal(all.symbol(name).visibility, 'unexported');
});

test('uncased: a first letter that has no case', async () => {
  const m = await analysed({ a: 'var 名前, ärger, name, X名前 int\ntype T struct{ שם int }' }, { unexported: true });
  assert.deepEqual(m.badged('uncased'), ['a.T.שם', 'a.名前']);
  assert.match(m.explanation('a.名前', 'uncased'), /X名前/);
});

test('file-local: no other file of the package has the identifier', async () => {
  const m = await analysed(
    {
      'a/x.go': 'package a\nconst here, there = 1, 2\nvar Seen = here',
      'a/y.go': 'package a\n// here is only a word.\nfunc F() string { _ = there; return "here" }',
      single: 'const lonely = 1',
    },
    { unexported: true },
  );
  assert.deepEqual(m.badged('file-local'), ['a.here']);
});

test('reachable: through results, variables, constants, fields, elements, callbacks and aliases', async () => {
  const m = await analysed({
    a: `import "iter"
      type (result struct{ Next *deep }; deep struct{}; held struct{}; level int; element struct{}; key struct{})
      type (event struct{}; aliased struct{}; yielded struct{}; visited struct{}; handled struct{})
      func New() *result
      var Default = &held{}
      const Top level = 1
      type Table struct{ Rows map[key][]element }
      func On(func(event))
      type Alias = aliased
      func All() iter.Seq[yielded]
      type Visitor interface{ Visit(visited) }
      type Handler[T any] func(T)
      func Handle(Handler[handled])`,
  });
  const names = 'aliased deep element event handled held key level result visited yielded'.split(' ');
  assert.deepEqual(
    reachable(m),
    names.map((name) => `a.${name}`),
  );
  assert.match(m.explanation('a.deep', 'reachable'), /through New, then result\.Next/);
});

test('reachable: not as a parameter, an embedded type, a private field or the source of a definition', async () => {
  const m = await analysed({
    a: `type (param struct{}; base struct{ ID int }; private struct{}; source struct{}; supplied struct{}; inner struct{})
      func Take(param)
      type Record struct{ base; p private }
      type Copy source
      func Supply(func() supplied)
      type Option interface{ apply(*inner) }`,
  });
  assert.deepEqual(reachable(m), []);
});

test('internal and command', async () => {
  const m = await analysed({
    'x/internal/y': 'func F()',
    internals: 'func F()',
    'tool/a.go': 'package main\nfunc Run()',
  });
  const found = m.model.packages.map(({ visibility, importableFrom }) => [visibility, importableFrom]);
  assert.deepEqual(found, [
    ['public', undefined],
    ['command', undefined],
    ['internal', 'example.com/m/x'],
  ]);
  assert.ok(!m.symbols.has('tool.Run'));
});

test('foreign-export: listed whatever its case, in a command too', async () => {
  const m = await analysed({
    'tool/a.go':
      'package main\nimport "C"\n//export sum\nfunc sum() {}\n//go:wasmexport run\nfunc Run() {}\n// export not\nfunc not() {}',
  });
  assert.deepEqual([...m.symbols.keys()].sort(), ['tool.Run', 'tool.sum']);
  assert.deepEqual(m.badged('foreign-export'), ['tool.Run', 'tool.sum']);
});
