import assert from 'node:assert/strict';
import { test } from 'node:test';
import { withoutGo } from '../support/go.ts';
import { rounds, seededRandom } from '../support/random.ts';
import { compareWithGo } from './compare.ts';
import { compilingModule } from './compiling.ts';
import { CHOSEN, randomExpressions } from './random-expressions.ts';

test('each variable has the type that go/types gives it', { skip: withoutGo() }, () => {
  const directory = compilingModule(randomExpressions(seededRandom(2), 400 * rounds(16)));
  const result = compareWithGo(directory, './...');
  assert.deepEqual(result.false, []);
  assert.deepEqual(result.missing, []);

  const names = new Set(result.model.packages[0].symbols.map(({ name }) => name));
  const refused = CHOSEN.filter((_, index) => !names.has(`Chosen${index}`));
  assert.deepEqual(refused, []);
  assert.ok(result.count('var-type') > 500);
});
