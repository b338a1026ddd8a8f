import assert from 'node:assert/strict';
import { before, describe, test } from 'node:test';
import { writeFiles } from '../support/files.ts';
import { withoutGo } from '../support/go.ts';
import { rounds, seededRandom } from '../support/random.ts';
import { assignments } from './assignments.ts';
import { compareWithGo } from './compare.ts';
import { compilingModule, refusedLines } from './compiling.ts';
import { randomConstants } from './random-constants.ts';
import { randomPackagePair } from './random-types.ts';

describe('random packages', { skip: withoutGo() }, () => {
  let directory;
  let result;

  before(() => {
    const random = seededRandom(1);
    const pairs = Array.from({ length: rounds(16) }, (_, number) => randomPackagePair(random, number));
    directory = compilingModule(Object.assign(randomConstants(random, 150 * rounds(16)), ...pairs));
    result = compareWithGo(directory, './...');
  });

  test('method sets, promoted fields, implements and constants agree with go/types', () => {
    assert.deepEqual(result.false, []);
    assert.deepEqual(result.missing, []);
    for (const kind of ['implements', 'method', 'promoted', 'value']) assert.ok(result.count(kind) > 50, kind);
  });

  test('the compiler accepts each claim about a generic interface, and refuses the pairs left out', () => {
    const { files, refusals, claims } = assignments(result.model.packages.filter(({ name }) => name !== 'constants'));
    writeFiles(directory, files);
    assert.deepEqual([...refusedLines(directory, './claims/...')].sort(), refusals.sort());
    assert.ok(claims > 20 && refusals.length > 20);
  });
});
