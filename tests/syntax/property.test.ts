import assert from 'node:assert/strict';
import { test } from 'node:test';
import { withoutGo } from '../support/go.ts';
import { rounds, seededRandom } from '../support/random.ts';
import { damaged, randomFile } from './generate.ts';
import { buildOracle, difference } from './oracle.ts';
import { parser } from './parse.ts';

test('random files give the names, docs, positions and trees that go/parser gives', { skip: withoutGo() }, () => {
  const random = seededRandom(1);
  const jobs = Array.from({ length: rounds(300) }, () => ({ text: randomFile(random) }));
  const answers = buildOracle()(jobs);
  assert.ok(answers.filter(Boolean).length > jobs.length * 0.8, 'most of the files should be valid');
  for (const [index, { text }] of jobs.entries()) {
    if (answers[index]) assert.equal(difference(parser.parse(text), answers[index]), undefined, text);
  }
});

test('damaged files give plain data, with errors that lie within the file', () => {
  const random = seededRandom(2);
  let noticed = 0;
  for (let round = 0; round < rounds(500); round++) {
    const text = damaged(random, damaged(random, randomFile(random)));
    const file = parser.parse(text, { test: random.chance(0.1), identifiers: true });
    assert.deepEqual(JSON.parse(JSON.stringify(file)), file, text);
    const lines = text.split('\n');
    for (const { line, column } of file.errors ?? []) {
      assert.ok(column >= 1 && column <= Buffer.byteLength(lines[line - 1]) + 2, text);
    }
    if (file.errors) noticed++;
  }
  assert.ok(noticed > rounds(500) / 2);
});
