import assert from 'node:assert/strict';
import { test } from 'node:test';
import { distance } from 'fastest-levenshtein';
import { Cost, letterBits, matchCost, mayMatch } from '../../src/client/search/rank/match.ts';
import { pack, unpack } from '../../src/render/search/format.ts';
import { rounds, seededRandom } from '../support/random.ts';

test('a typo is one edit, or one swap of neighbours', () => {
  const random = seededRandom(1);
  const word = () => random.list(4, 6, () => random.pick('ab')).join('');
  const swaps = (text: string) =>
    Array.from(text.slice(1), (next, i) => text.slice(0, i) + next + text[i] + text.slice(i + 2));
  for (let round = 0; round < rounds(3000); round++) {
    const [name, typed] = [word(), word()];
    if (name.startsWith(typed)) continue;
    const isTypo = distance(name, typed) === 1 || swaps(name).includes(typed);
    assert.equal(matchCost(name, name, typed) === Cost.typo, isTypo, `${typed} for ${name}`);
  }
});

test('the quick test never rules out a match', () => {
  const random = seededRandom(3);
  const word = (most: number) => random.list(1, most, () => random.pick('abcAB_я')).join('');
  let ruledOut = 0;
  for (let round = 0; round < rounds(5000); round++) {
    const [name, typed] = [word(6), word(5).toLowerCase()];
    if (mayMatch(letterBits(name.toLowerCase()), letterBits(typed), typed.length, name)) continue;
    assert.equal(matchCost(name, name.toLowerCase(), typed), undefined, `${typed} for ${name}`);
    ruledOut++;
  }
  assert.ok(ruledOut > 0);
});

test('numbers come back as they were packed, and need no escapes', () => {
  const random = seededRandom(2);
  const numbers = [
    0,
    31,
    32,
    2 ** 32 - 1,
    ...random.list(500, 500, () => random.integer(0, 2 ** random.integer(1, 31))),
  ];
  const text = pack(numbers);
  assert.deepEqual([...unpack(text)], numbers);
  assert.equal(JSON.stringify(text), `"${text}"`);
});
