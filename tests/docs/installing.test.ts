import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { filesBelow } from '../../scripts/build/paths.ts';

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const lines = [fromRoot('README.md'), fromRoot('action.yml'), ...filesBelow(fromRoot('docs'))]
  .filter((file) => /\.(md|yml)$/.test(file))
  .flatMap((file) => readFileSync(file, 'utf8').split('\n'));

test('each install from git allows it, as npm 12 requires', () => {
  const installs = lines.filter((line) => /\b(npm install|npx) .*(git\+|\$GOSURFACE)/.test(line));
  assert.notDeepEqual(installs, []);
  for (const line of installs) assert.match(line, / --allow-git=root /);
});

test('the recipes agree on the version of each action', () => {
  const uses = new Set(lines.flatMap((line) => line.match(/\bactions\/[\w/-]+@v\d+/g) ?? []));
  assert.ok(uses.size > 0);
  for (const versions of Map.groupBy(uses, (use) => use.split('@')[0]).values()) {
    assert.equal(versions.length, 1, versions.join(' and '));
  }
});
