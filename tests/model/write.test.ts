import assert from 'node:assert/strict';
import { test } from 'node:test';
import { packageFrom, packageJson } from '../../src/model/package-json.ts';

test("a package's JSON is the same in pieces as whole, whatever its size and characters", () => {
  for (const count of [0, 20, 21, 100, 175]) {
    const symbols = Array.from({ length: count }, (_, index) => ({ name: `S${index}`, doc: index % 7 ? 'é' : '名😀' }));
    const pkg = { path: 'm/p', readme: undefined, symbols, imports: ['io'] };
    const json = packageJson(pkg);
    assert.equal(Buffer.from(json.bytes).toString(), JSON.stringify(pkg));
    assert.deepEqual(packageFrom(json), JSON.parse(JSON.stringify(pkg)));
  }
});
