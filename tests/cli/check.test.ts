import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { temporaryModule } from '../support/files.ts';
import { gosurface, run } from '../support/run.ts';

const FILES = {
  'go.mod': 'module example.com/m\n\nrequire example.org/dep v1.0.0\n\nreplace example.org/dep => ./_dep\n',
  '_dep/go.mod': 'module example.org/dep\n',
  '_dep/dep.go': 'package dep\n\ntype T int\n',
  'internal/wire/wire.go': '// Package wire is private.\npackage wire\n\n// Frame is a frame.\ntype Frame struct{}\n',
  'docs/rationale/old.md': '---\nsymbols: [a.Gone]\n---\nWhy.\n',
  'a/a.go': `// Package a has faults.
package a

import (
	"example.com/m/internal/wire"
	"example.org/dep"
)

// Conn is a connection.
type Conn struct{}

// Next leaks.
func (Conn) Next() wire.Frame { return wire.Frame{} }

func Use(t dep.T) {}
`,
};

function check(settings, ...args) {
  const cwd = temporaryModule({ ...FILES, 'gosurface.json': JSON.stringify({ check: settings }) });
  const result = run(['check', ...args], { cwd });
  return { ...result, ids: [...result.stdout.matchAll(/\(([a-z-]+)\)$/gm)].map(([, id]) => id) };
}

test('errors fail, and information is only counted', () => {
  const { status, stdout, stderr } = check({});
  assert.equal(status, 1);
  assert.match(
    stdout,
    /^a\/a\.go:13:\d+: .* \(leaks-internal\)\ndocs\/rationale\/old\.md:2:11: warning: .* \(stale-rationale\)\n$/,
  );
  assert.deepEqual(stderr.split('\n'), [
    'leaks-internal (1 finding): Offer the type under a public alias, or take it out of the declaration. Or silence it with //gosurface:ignore leaks-internal.',
    "stale-rationale (1 finding): Correct the name in the note's front matter, or delete the note. Or silence it under check.ignore in gosurface.json.",
    '1 error, 1 warning, 1 informational finding (see them with --info).',
    '',
  ]);
});

test('flags add information and missing docs', () => {
  const { ids } = check({}, '--info', '--missing-docs');
  assert.deepEqual(ids.sort(), ['exposes-dependency', 'leaks-internal', 'missing-doc', 'stale-rationale']);
});

test('severities decide what is listed, and what fails', () => {
  const { status, ids, stderr } = check(
    { severities: { 'leaks-internal': 'warning', 'stale-rationale': 'off' } },
    '--quiet',
  );
  assert.deepEqual([status, ids, stderr], [0, ['leaks-internal'], '']);
});

test('an ignore names a symbol, its type or its package, and only that', () => {
  const statusWith = (subject, id = 'leaks-internal') =>
    check({ ignore: { [`example.com/m/${subject}`]: [id] } }).status;
  assert.deepEqual(
    ['a#Conn.Next', 'a#Conn', 'a', 'a#Use'].map((subject) => statusWith(subject)),
    [0, 0, 0, 1],
  );
  assert.equal(statusWith('a#Conn.Next', 'hidden-tag'), 1);
});

test('an ignore whose symbol is gone gets a warning', () => {
  const { stderr } = check({ ignore: { 'example.com/m/a#Conn.Nxt': ['leaks-internal'] } });
  assert.match(stderr, /check.ignore names Conn.Nxt, which example.com\/m\/a does not have. Did you mean Conn.Next\?/);
});

test('JSON has every finding, from source and from a saved model alike', () => {
  const cwd = temporaryModule(FILES);
  const { findings } = JSON.parse(run(['check', '--format', 'json'], { cwd }).stdout);
  assert.deepEqual(
    findings.map(({ id, severity, file, symbol }) => [id, severity, file, symbol]),
    [
      ['leaks-internal', 'error', 'a/a.go', 'Conn.Next'],
      ['exposes-dependency', 'info', 'a/a.go', 'Use'],
      ['stale-rationale', 'warning', 'docs/rationale/old.md', undefined],
    ],
  );
  gosurface(['model', '--out', 'api.json'], { cwd });
  assert.deepEqual(JSON.parse(run(['check', 'api.json', '--format', 'json'], { cwd }).stdout), { findings });
});

test("annotations' paths start at the checkout", () => {
  const checkout = temporaryModule(FILES);
  const { stdout } = run(['check', '--format', 'github'], {
    cwd: join(checkout, 'a'),
    env: { GITHUB_WORKSPACE: checkout },
  });
  assert.match(stdout, /^::error file=a\/a\.go,line=13,/m);
});
