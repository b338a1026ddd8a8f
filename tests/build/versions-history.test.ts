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
