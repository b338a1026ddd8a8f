import assert from 'node:assert/strict';
import { test } from 'node:test';
import { AdditionTracker } from '../../src/build/versions/history.ts';
import type { Model } from '../../src/model/model.ts';
import { viewOf } from '../../src/model/view.ts';

/** Takes each package's symbols, or their names. */
function advance(history: AdditionTracker, version: string, packages: Record<string, (string | object)[]>) {
  const list = Object.entries(packages).map(([path, symbols]) => ({
    path,
    symbols: symbols.map((symbol) => (typeof symbol === 'string' ? { name: symbol } : symbol)),
  }));
  return history.advance(viewOf({ packages: list } as Model), () => version);
}

test('a symbol dates from the start of its unbroken run of versions', () => {
  const history = new AdditionTracker();
  assert.deepEqual(advance(history, 'v1', { a: ['Old', 'Back', { name: 'T', methodSet: [{ name: 'M' }] }] }), {});
  assert.deepEqual(advance(history, 'v2', { a: ['Old', 'New', 'T', 'T.M'], b: ['First'] }), { 'a#New': 'v2', b: 'v2' });
  assert.deepEqual(advance(history, 'v3', { a: ['Old', 'New', 'Back'], b: ['First', 'Second'] }), {
    'a#New': 'v2',
    'a#Back': 'v3',
    b: 'v2',
    'b#Second': 'v3',
  });
});

test('a module whose go.mod could not be read is not new when it comes back', () => {
  const history = new AdditionTracker();
  const advanceTo = (version: string, modules: Record<string, string[]>, unreadModules?: string[]) => {
    const paths = Object.keys(modules);
    const packages = paths.map((path) => ({ path, module: path, symbols: modules[path].map((name) => ({ name })) }));
    const model = { modules: paths.map((path) => ({ path })), packages, unreadModules } as Model;
    return history.advance(viewOf(model), () => version);
  };
  advanceTo('v1', { a: [] });
  assert.deepEqual(advanceTo('v2', { a: [], b: ['Old'] }), { b: 'v2' });
  assert.deepEqual(advanceTo('v3', { a: [] }, ['b', 'c']), {});
  assert.deepEqual(advanceTo('v4', { a: ['New'], b: ['Old', 'Unknown'], c: [] }), { 'a#New': 'v4', b: 'v2' });
});
