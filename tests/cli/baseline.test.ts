// `check` on old code: the baseline, and the reports that forges read.
import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { temporaryModule, writeFiles } from '../support/files.ts';
import { run } from '../support/run.ts';

const source = (name: string, body: string) => `package ${name}\nimport "example.com/m/internal/x"\n${body}\n`;

function project() {
  const cwd = temporaryModule({
    'internal/x/x.go': 'package x\ntype T struct{ n int }\ntype U struct{ n int }\n',
    'a/a.go': source('a', 'func Take(x.T) {}\n// See [Gone].\nfunc Link() {}'),
    'b/b.go': source('b', 'func Give() x.U'),
  });
  const check = (...args: string[]) => run(['check', ...args], { cwd });
  const baseline = () => readFileSync(join(cwd, 'gosurface-baseline.json'), 'utf8');
  return { cwd, check, baseline, write: (files) => writeFiles(cwd, files) };
}

test('the baseline is sorted, and holds no wording and no lines', () => {
  const { check, baseline } = project();
  assert.equal(check('--write-baseline').status, 0);
  assert.equal(
    baseline(),
    `{
  "formatVersion": 1,
  "findings": [
    { "subject": "example.com/m/a#Link", "id": "broken-doc-link", "cause": "example.com/m/a#Gone" },
    { "subject": "example.com/m/a#Take", "id": "leaks-internal", "cause": "example.com/m/internal/x#T" },
    { "subject": "example.com/m/b#Give", "id": "leaks-internal", "cause": "example.com/m/internal/x#U" }
  ]
}
`,
  );
});

test('known findings pass wherever they move, and a further cause fails', () => {
  const { check, write } = project();
  check('--write-baseline');
  write({ 'b/b.go': 'package b\n', 'b/moved.go': source('b', '\n\nfunc Give() (x.U, error)') });
  const { status, stdout, stderr } = check();
  assert.deepEqual([status, stdout], [0, '']);
  assert.match(stderr, /covers 3 known findings/);
  assert.equal(check('--no-baseline').status, 1);
  write({ 'b/moved.go': source('b', 'func Give() (x.U, x.T)') });
  const further = check('--format', 'json');
  const { findings, known, fixed } = JSON.parse(further.stdout);
  assert.deepEqual([further.status, findings.map(({ symbol }) => symbol), known.length, fixed], [1, ['Give'], 2, []]);
});

test('fixed findings are reported, and leave the file when it is written again', () => {
  const { cwd, check, baseline, write } = project();
  check('--write-baseline');
  write({ 'a/a.go': source('a', 'func Take(x.T) {}') });
  rmSync(join(cwd, 'b'), { recursive: true });
  const { status, stderr } = check();
  assert.equal(status, 0);
  assert.deepEqual(stderr.match(/(?<=^fixed: example.com\/m\/)[\w#]+/gm), ['a#Link', 'b#Give']);
  check('--write-baseline');
  assert.equal(JSON.parse(baseline()).findings.length, 1);
});

test('what a run leaves out, switches off or cannot read is not fixed, and stays in the file', () => {
  const { check, baseline, write } = project();
  check('--write-baseline', '--missing-docs');
  const before = baseline();
  assert.doesNotMatch(check('./a').stderr, /fixed/);
  check('./a', '--write-baseline');
  write({ 'b/b.go': source('b', 'func Give( x.U') });
  assert.doesNotMatch(check().stderr, /fixed/);
  check('--write-baseline');
  assert.equal(baseline(), before);
});

test('a baseline that cannot be read is one clear error', () => {
  const { check, write } = project();
  for (const [text, cause] of [
    ['<<<<<<< ours', /not valid JSON/],
    ['{ "formatVersion": 1, "findings": [{ "id": "x" }] }', /findings\[0\].subject is missing/],
  ]) {
    write({ 'gosurface-baseline.json': text });
    const { status, stderr } = check();
    assert.equal(status, 2);
    assert.match(stderr, /gosurface-baseline.json: /);
    assert.match(stderr, cause);
  }
});

test('findings of one cause stand together, and each kind gets its advice once', () => {
  const { check, write } = project();
  write({ 'c/c.go': source('c', 'func Again(x.T) {}') });
  const { stdout, stderr } = check();
  assert.deepEqual(stdout.match(/^[\w/.]+:\d+/gm), ['a/a.go:3', 'c/c.go:3', 'a/a.go:4', 'b/b.go:3']);
  assert.deepEqual(stderr.match(/^[\w-]+ \(.*?\)/gm), [
    'leaks-internal (3 findings, from 2 causes)',
    'broken-doc-link (1 finding)',
  ]);
});

test('SARIF has paths from the checkout as URIs, and columns in UTF-16 units', () => {
  const { cwd, write } = project();
  write({ 'b/b c.go': 'package b\n// É [Gone].\nfunc F() {}\n' });
  const { status, stdout } = run(['check', '--format', 'sarif'], {
    cwd: join(cwd, 'b'),
    env: { GITHUB_WORKSPACE: cwd },
  });
  const [{ tool, results }] = JSON.parse(stdout).runs;
  const summary = ({ ruleIndex, level, locations: [{ physicalLocation: at }] }) =>
    `${tool.driver.rules[ruleIndex].id} ${level} ${at.artifactLocation.uri}:${at.region.startLine}:${at.region.startColumn}`;
  assert.equal(status, 1);
  assert.deepEqual(results.map(summary), ['broken-doc-link warning b/b%20c.go:2:6', 'leaks-internal error b/b.go:3:6']);
});

test("GitLab's fingerprints are distinct, and stay when lines move", () => {
  const { cwd, write } = project();
  const report = () => JSON.parse(run(['check', '--format', 'gitlab'], { cwd, env: { CI_PROJECT_DIR: cwd } }).stdout);
  const before = report();
  write({ 'b/b.go': source('b', '\nfunc Give() x.U') });
  const after = report();
  const fingerprints = (issues) => issues.map(({ fingerprint }) => fingerprint);
  assert.deepEqual(fingerprints(after), fingerprints(before));
  assert.equal(new Set(fingerprints(after)).size, 3);
  const { check_name, severity, location } = after.at(-1);
  assert.deepEqual(
    [check_name, severity, location],
    ['leaks-internal', 'major', { path: 'b/b.go', lines: { begin: 4 } }],
  );
});
