// Inputs and machines that could hang a run or exhaust its memory.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { readFiles, temporaryModule } from '../support/files.ts';
import { BIN, run } from '../support/run.ts';

const ON_LINUX = { skip: process.platform !== 'linux' && 'needs Linux' };
const SMALL = { 'm.go': 'package m\n\nfunc F() {}\n' };

test('extreme source builds in a small heap, and costs only its own declarations', () => {
  const diamond = Array.from(
    { length: 40 },
    (_, i) => `type (A${i + 1} struct{A${i}; B${i}}; B${i + 1} struct{A${i}; B${i}})`,
  );
  const cwd = temporaryModule({
    'm.go': [
      `// ${'['.repeat(1_000_000)}`,
      'package m',
      'const Huge = 1 << 1e9',
      `type Deep ${'[]'.repeat(100_000)}int`,
      'type Endless[P any] struct{ *Endless[Endless[P]] }',
      'type (A0 struct{ X int }; B0 struct{})',
      ...diamond,
      'func Kept() {}',
    ].join('\n'),
    'README.md': '>'.repeat(100_000),
  });
  const { status, stderr } = run(['build', '--no-search'], { cwd, env: { NODE_OPTIONS: '--max-old-space-size=256' } });
  assert.equal(status, 0, stderr);
  assert.match(stderr, /^m\.go:3:7: Huge /m);
  assert.match(stderr, /^m\.go:4:\d+: nested more than/m);
  assert.ok(Object.values(readFiles(`${cwd}/_site/example.com`)).some((text) => text.includes('id="Kept"')));
});

test('under a limit on address space it builds, or says how to', ON_LINUX, () => {
  const cwd = temporaryModule(SMALL);
  const limited = (NODE_OPTIONS: string) =>
    spawnSync('sh', ['-c', 'ulimit -v 6000000 && exec "$@"', 'sh', process.execPath, BIN, 'model', '--no-cache'], {
      cwd,
      env: { ...process.env, NODE_OPTIONS },
      encoding: 'utf8',
    });
  const first = limited('');
  // Only on some processors does Node reserve that much.
  if (first.status === 0) return assert.match(first.stdout, /"name":"F"/);
  assert.equal(first.status, 2, first.stderr);
  const [, advice] = /^gosurface: .*NODE_OPTIONS=(\S+)\n$/.exec(first.stderr)!;
  assert.match(limited(advice).stdout, /"name":"F"/);
});

test('a folder that the system will not make is an error, or a run without a cache', ON_LINUX, () => {
  const cwd = temporaryModule(SMALL);
  for (const command of ['build', 'model']) {
    const { status, stderr } = run([command, '--out', '/proc/absent/out'], { cwd });
    assert.equal(status, 2);
    assert.match(stderr, /^gosurface: cannot write \/proc\/absent\/out: .*\n$/);
  }
  assert.equal(run(['model'], { cwd, env: { GOSURFACE_CACHE: '/proc/absent/cache' } }).status, 0);
});
