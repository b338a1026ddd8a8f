import assert from 'node:assert/strict';
import { test } from 'node:test';
import { packageJson } from '../../src/model/write.ts';

test("a package's JSON is the same in pieces as whole, whatever its size and characters", () => {
  for (const count of [0, 50, 51, 100, 175]) {
    const symbols = Array.from({ length: count }, (_, index) => ({ name: `S${index}`, doc: index % 7 ? 'é' : '名😀' }));
    const pkg = { path: 'm/p', readme: undefined, symbols, imports: ['io'] };
    assert.equal(Buffer.from(packageJson(pkg)).toString(), JSON.stringify(pkg));
  }
});
