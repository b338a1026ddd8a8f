import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import { makeScratchFolder } from '../../src/load/git/checkout.ts';
import { temporaryDirectory } from '../support/files.ts';

const KILLED_RUN = `
  import { writeSync } from 'node:fs';
  import { makeScratchFolder } from ${JSON.stringify(import.meta.resolve('../../src/load/git/checkout.ts'))};
  writeSync(1, makeScratchFolder());
  process.kill(process.pid, 'SIGKILL');
`;

test("the next run removes a killed run's copy, and no other folder", () => {
  const temporary = temporaryDirectory({ 'gosurface-notes/a.txt': 'mine' });
  Object.assign(process.env, { TMPDIR: temporary, TEMP: temporary });
  const live = makeScratchFolder();
  const abandoned = spawnSync(process.execPath, ['--input-type=module', '-e', KILLED_RUN], { encoding: 'utf8' }).stdout;
  assert.ok(existsSync(abandoned));
  makeScratchFolder();
  assert.deepEqual([abandoned, live, `${temporary}/gosurface-notes`].map(existsSync), [false, true, true]);
});
