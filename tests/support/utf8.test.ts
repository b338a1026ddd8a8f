import assert from 'node:assert/strict';
import { test } from 'node:test';
import { encodePieces, jsonPieces } from '../../src/support/utf8.ts';
import { rounds, seededRandom } from './random.ts';

const AWKWARD = ['"', '\\', '{', '}', '[', ']', ',', '\n', 'é', '成', '😀', '\ud800'];

test('an object written in pieces has the bytes of its plain JSON', () => {
  const random = seededRandom(2);
  const text = () => random.list(0, 5, () => random.pick(AWKWARD)).join('');
  const item = () => random.pick([text(), undefined, [text()], { name: text(), doc: undefined }]);
  const value = () => (random.chance(0.5) ? item() : random.list(0, 12, item));
  for (let round = 0; round < rounds(200); round++) {
    const object = Object.fromEntries(random.list(0, 4, () => [text(), value()]));
    const pieces = jsonPieces(object, random.pick([1, 2, 5]));
    assert.deepEqual(encodePieces(pieces), Buffer.from(JSON.stringify(object)));
  }
});
