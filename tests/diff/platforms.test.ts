import assert from 'node:assert/strict';
import { test } from 'node:test';
import { diffModels } from '../../src/diff/diff.ts';
import { asEarlyModel, changesBetween, modelOf } from './changes.ts';

const BOTH = { platforms: ['linux/amd64', 'windows/amd64'] };
const version = (shared: string, linux: string, windows: string) => ({
  'm.go': `package m\n${shared}`,
  'm_linux.go': `package m\n${linux}`,
  'm_windows.go': `package m\n${windows}`,
});

/** Linux keeps the old text, and Windows goes from it to the new one. */
const CASES: Record<string, [shared: string, old: string, next: string, change: string]> = {
  'a signature': ['', 'func F(int) {}', 'func F(bool) {}', 'F: changed from func(int) to func(bool)'],
  'an alias in a shared signature': [
    'func F(h) {}',
    'type h = int',
    'type h = bool',
    'F: changed from func(int) to func(bool)',
  ],
  'a shared constant': ['const C = c + 1', 'const c = 1', 'const c = 2', 'C: value changed from 2 to 3'],
  'a shared variable': ['var V = f()', 'func f() int', 'func f() bool', 'V: changed from int to bool'],
  'an array length': ['var V [n]int', 'const n = 1', 'const n = 2', 'V: changed from [1]int to [2]int'],
  'a kind': ['', 'const K = 1', 'var K = 1', 'K: changed from a const to a var'],
  'a receiver': ['type T int', 'func (T) M() {}', 'func (*T) M() {}', 'T.M: now needs a pointer receiver'],
  'a promoted method': [
    'type T struct{ b }; type b int',
    'func (b) M(int) {}',
    'func (b) M() {}',
    'T.M: changed from func(int) to func()',
  ],
  comparability: ['type T struct{ s sys }', 'type sys int', 'type sys []int', 'T: no longer comparable'],
  'an embedded interface': [
    'type I interface{ i }',
    'type i interface{}',
    'type i interface{ M() }',
    'I.M: method added to an interface that others may implement',
  ],
  'an implementation': ['type T int; type I interface{ s() }', 'func (T) s() {}', '', 'T: no longer implements I'],
};

for (const [title, [shared, old, next, change]] of Object.entries(CASES)) {
  test(`${title} that changes on Windows alone is found and labelled`, async () => {
    const [before, after] = [version(shared, old, old), version(shared, old, next)];
    assert.deepEqual(await changesBetween(before, after, BOTH), [`! ${change} (on windows/amd64)`]);
    const model = await modelOf(after, BOTH);
    assert.deepEqual(diffModels(model, model).changes, []);
    assert.deepEqual(diffModels(asEarlyModel(model), model).changes, []);
  });
}

test('a port to another platform breaks nothing', async () => {
  const windows = 'func Open(uintptr) {}\nconst Separator = 92\ntype T struct{ H uintptr }\nfunc (T) M() {}';
  const linux = 'func Open(int) {}\nconst Separator = 47\ntype T struct{ fds []int }\nfunc (*T) M() {}';
  const [old, next] = [await modelOf(version('', '', windows), BOTH), await modelOf(version('', linux, windows), BOTH)];
  for (const before of [old, asEarlyModel(old)]) {
    assert.deepEqual(
      diffModels(before, next).changes.map(({ symbol, message, breaking }) => [symbol, message, breaking]),
      ['Open', 'Separator', 'T'].map((name) => [name, 'now also on linux/amd64', false]),
    );
  }
  assert.equal(diffModels(asEarlyModel(old), asEarlyModel(next)).step, 'minor');
});

test('a change on every platform has no label', async () => {
  const both = (text: string) => version('', text, text);
  const { changes } = diffModels(await modelOf(both('var V int'), BOTH), await modelOf(both('var V bool'), BOTH));
  assert.deepEqual(
    changes.map(({ platforms, message }) => [platforms, message]),
    [[undefined, 'changed from int to bool']],
  );
});
