import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { temporaryModule } from '../support/files.ts';
import { gosurface, run } from '../support/run.ts';

const FILES = {
  'internal/x/x.go': 'package x\ntype Inner struct{ F int }\ntype T struct{ Inner }\nfunc Idle() {}',
  'm.go': 'package m\nimport "example.com/m/internal/x"\nfunc f(t x.T) { _ = t.F + t.F + t.F + t.F }',
};

test('why --uses says who uses a name, and keeps its exit code', () => {
  const cwd = temporaryModule(FILES);
  const { status, stdout } = run(['why', '--uses', 'x.T.F'], { cwd });
  assert.match(stdout, /Used by example\.com\/m at m\.go:3:23, m\.go:3:29, m\.go:3:35 and 1 more\./);
  assert.equal(status, 1);
  assert.match(run(['why', '--uses', 'x.Idle'], { cwd }).stdout, /No use was found/);
  assert.doesNotMatch(run(['why', 'x.T.F'], { cwd }).stdout, /Used by/);
});

test('a check without --uses does not take unused exports for fixed', () => {
  const cwd = temporaryModule(FILES);
  assert.match(gosurface(['check', '--uses'], { cwd }), /func Idle is exported, but no other package needs it/);
  gosurface(['check', '--uses', '--write-baseline'], { cwd });
  gosurface(['check', '--write-baseline'], { cwd });
  assert.match(readFileSync(join(cwd, 'gosurface-baseline.json'), 'utf8'), /x#Idle/);
});
