import assert from 'node:assert/strict';
import { test } from 'node:test';
import { marked } from 'marked';
import { compareModels, diffModels } from '../../src/diff/diff.ts';
import { formatMarkdown, formatText } from '../../src/diff/format.ts';
import { verdictOf } from '../../src/diff/verdict.ts';
import { linesOf, modelOf } from './changes.ts';

const reportOf = async (old: string, next: string) => ({
  ...compareModels(await modelOf(old), await modelOf(next)),
  inapplicable: [],
});

test('deprecations, tags and version constants are notes that need only a patch version', async () => {
  const old = 'const Version = "v1.4.0"\nfunc A() {}\ntype T struct {\nX int `json:"x" db:"x"`\nY int `json:"y"`\n}';
  const next = `const Version = "v1.5.0-dev"\n// Deprecated: Use\n// B.\nfunc A() {}
    type T struct {\nX int \`db:"x"  json:"x"\`\n// Deprecated: Unused.\nY int \`json:"-"\`\n}`;
  const result = diffModels(await modelOf(old), await modelOf(next));
  assert.deepEqual(linesOf(result), [
    '+ A: deprecated: Use B.',
    '+ T.Y: deprecated: Unused.',
    '+ T.Y: tag changed from json:"y" to json:"-"',
    '+ Version: version changed from "v1.4.0" to "v1.5.0-dev"',
  ]);
  assert.equal(result.step, 'patch');
  assert.equal(diffModels(await modelOf('const V = "1.4.0"'), await modelOf('const V = "1.5"')).step, 'major');
});

test('the next version follows from the step, the release and the path', () => {
  const rows = [
    ['m', 'v1.4.2', 'major', 'v2.0.0', true],
    ['m', 'v1.4.2', 'minor', 'v1.5.0', true],
    ['m', 'v1.4.2', 'patch', 'v1.4.3', true],
    ['m', 'v0.3.1', 'major', 'v0.4.0', false],
    ['m', 'v0.3.1', 'patch', 'v0.3.2', false],
    ['m/v2', 'v1.4.2', 'patch', 'v2.0.0', false],
    ['gopkg.in/m.v3', 'v2.1.0', 'minor', 'v3.0.0', false],
    ['m/v2', 'v2.0.0-rc.1', 'major', 'v2.0.0', false],
    ['m', 'v1.5.0-rc.1', 'minor', 'v1.5.0', true],
    ['m', 'v1.5.0-rc.1', 'major', 'v2.0.0', true],
  ] as const;
  for (const [path, from, step, next, isStable] of rows) {
    assert.deepEqual(verdictOf(path, step, { path, version: from }), { verdict: { path, step, from, next }, isStable });
  }
});

test('no format calls an API unchanged while something is unknown', async () => {
  const report = await reportOf('func F(int) {}', 'import "example.org/absent"\nfunc F(absent.ID) {}');
  for (const text of [formatText(report), formatMarkdown(report)]) {
    assert.match(text, /\? example\.org\/absent could not be found for the new version\n +F\n/);
    assert.match(text, /No change was found, but 1 name could not be compared\./);
  }
});

test('source text cannot leave its Markdown fence', async () => {
  const report = await reportOf('const C = 1', 'const C = 2');
  const message = (report.changes[0].message = '\n```\n<b>@all</b>');
  const tokens = marked.lexer(formatMarkdown(report)).filter(({ type }) => type !== 'space');
  assert.deepEqual(
    tokens.map(({ type }) => type),
    ['heading', 'paragraph', 'heading', 'code'],
  );
  assert.equal(tokens[3].text, `@@ example.com/m @@\n! C: ${message}`);
});

test('Markdown fits a job summary, and keeps every section', async () => {
  const report = await reportOf('func A() {}\nvar V int', 'func B() {}\nvar V Undeclared');
  const changes = report.byModule.get('example.com/m')!;
  for (let index = 0; index < 20_000; index++) changes.push({ ...changes[0], symbol: 'Ä'.repeat(40) + index });
  const text = formatMarkdown(report);
  assert.ok(Buffer.byteLength(text) < 1024 * 1024);
  assert.match(text, /\n```\n\n\d+ more lines are left out.*\+ B: func added.*### Could not be compared/s);
});
