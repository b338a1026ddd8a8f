import assert from 'node:assert/strict';
import { test } from 'node:test';
import { diffModels } from '../../src/diff/diff.ts';
import { changesBetween, modelOf } from './changes.ts';

const withCore = (api: string, core: string) => ({
  'm.go': `package m\nimport "example.com/m/internal/core"\n${api}`,
  'internal/core/core.go': `package core\n${core}`,
});
const CLIENT = 'type Client struct{ Name string }; func (*Client) Do(*Client) {}';

test('only public packages count', async () => {
  const old = {
    'a/a.go': 'package a',
    'b/b.go': 'package b',
    'internal/i/i.go': 'package i',
    'cmd/c/c.go': 'package main',
  };
  assert.deepEqual(await changesBetween(old, { 'b/b.go': 'package bee', 'd/d.go': 'package d' }), [
    '! a: package removed',
    '! b: package name changed from b to bee',
    '+ d: package added',
  ]);
});

test('an internal package counts through what is exposed', async () => {
  const api = 'func New() *core.Client { return nil }';
  const old = withCore(api, `${CLIENT}; func Helper() {}; type Spare int`);
  assert.deepEqual(await changesBetween(old, withCore(api, 'type Client struct{ Name string }')), [
    '! internal/core Client.Do: method removed',
  ]);
});

for (const internal of [true, false]) {
  test(`a type may move behind an alias and back, with internal packages ${internal ? 'in' : 'out of'} the model`, async () => {
    const plain = `${CLIENT}; func New() *Client { return nil }`;
    const api = 'type Client = core.Client; func New() *core.Client { return nil }';
    const moved = withCore(api, CLIENT);
    assert.deepEqual(await changesBetween(plain, moved, { internal }), []);
    assert.deepEqual(await changesBetween(moved, plain, { internal }), []);
    assert.deepEqual(await changesBetween(moved, withCore(api, 'type Client struct{ Name []string }'), { internal }), [
      '! Client: no longer comparable',
      '! Client.Do: method removed',
      '! Client.Name: changed from string to []string',
    ]);
  });
}

test('a type may become an alias of the standard library’s', async () => {
  const next = 'import "io"\ntype Closer = io.Closer\nfunc F(io.Closer) {}';
  assert.deepEqual(await changesBetween('type Closer interface{ Close() error }\nfunc F(Closer) {}', next), []);
});

test('a new major version is compared with the one before', async () => {
  const version = (path: string, extra: string) => ({
    'go.mod': `module ${path}\n\ngo 1.26\n`,
    'm.go': `package m\nimport "${path}/sub"\nvar V interface{ a(); B(sub.T) }\n${extra}`,
    'sub/sub.go': 'package sub\ntype T int',
  });
  const old = version('example.com/m', 'func Gone() {}');
  assert.deepEqual(await changesBetween(old, version('example.com/m/v2', '')), ['! Gone: func removed']);
  assert.deepEqual(await changesBetween(version('gopkg.in/m.v1', ''), version('gopkg.in/m.v2', '')), []);
  assert.deepEqual(await changesBetween(version('example.com/m', ''), version('example.org/n', '')), [
    '! example.org/n: module path changed from example.com/m',
  ]);
});

test('types of the same name are told apart by their paths', async () => {
  const using = (path: string) => `import "${path}"\nvar V *template.Template`;
  assert.deepEqual(await changesBetween(using('text/template'), using('html/template')), [
    '! V: changed from *text/template.Template to *html/template.Template',
  ]);
});

test('a symbol can be lost on one platform, but only on one that both models cover', async () => {
  const both = { platforms: ['linux/amd64', 'windows/amd64'] };
  const old = { 'm.go': 'package m\ntype T int\nfunc (T) M() {}', 'm_windows.go': 'package m\nfunc W() {}' };
  const next = { 'm.go': 'package m', 'm_linux.go': 'package m\ntype T int\nfunc (T) M() {}' };
  assert.deepEqual(await changesBetween(old, next, both), [
    '! T: no longer on windows/amd64',
    '! W: func removed (on windows/amd64)',
  ]);
  assert.deepEqual(diffModels(await modelOf(old, both), await modelOf(next)).changes, []);
});
