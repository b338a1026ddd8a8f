import assert from 'node:assert/strict';
import { test } from 'node:test';
import { temporaryModule } from '../support/files.ts';
import { GO_1_27, withoutGo } from '../support/go.ts';
import { compareWithGo } from './compare.ts';

for (const toolchain of ['local', GO_1_27]) {
  test(`the standard library's model agrees with Go's (${toolchain})`, { skip: withoutGo(toolchain) }, () => {
    const result = compareWithGo(temporaryModule({}), 'std', toolchain);
    assert.deepEqual(result.false, []);
    assert.deepEqual(result.missing, []);
    assert.ok(result.count('implements') > 1000 && result.count('value') > 5000 && result.count('var-type') > 500);
  });
}
