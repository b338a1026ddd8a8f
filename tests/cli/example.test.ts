import assert from 'node:assert/strict';
import { test } from 'node:test';
import { tryGo, withoutGo } from '../support/go.ts';
import { EXAMPLE, run } from '../support/run.ts';

test('the example passes go vet and its own tests', { skip: withoutGo() }, () => {
  for (const command of ['vet', 'test']) {
    const { status, stdout, stderr } = tryGo([command, './...'], { cwd: EXAMPLE });
    assert.equal(status, 0, stdout + stderr);
  }
});

test('the example has no finding and no warning', () => {
  assert.deepEqual(run(['check', EXAMPLE, '--strict']), { status: 0, stdout: '', stderr: '0 errors, 0 warnings.\n' });
});
