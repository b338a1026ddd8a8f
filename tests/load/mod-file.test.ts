import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { parseModFile } from '../../src/load/modules/mod-file.ts';
import { compareVersions } from '../../src/load/modules/semver.ts';
import { temporaryDirectory } from '../support/files.ts';
import { go, withoutGo } from '../support/go.ts';
import { rounds, seededRandom, type Random } from '../support/random.ts';

function randomModFile(random: Random): string {
  const { pick, chance, list } = random;
  const quoted = (word: string) =>
    chance(0.2) ? `"${word.replace('e', pick(['e', '\\x65', '\\145', '\\u0065']))}"` : word;
  const path = () => quoted(pick(['example.com/a', 'example.com/B/c', 'x.org/y-z', 'require']));
  const version = () => quoted(pick(['v1.2.3', 'v0.0.0-20200101000000-abcdefabcdef', 'v1.0.0-rc.1']));
  const folder = () => pick(['./a', '../b/c', '"./with space"', '"./a//b"', '/abs']);
  const comment = () =>
    `//${pick([' indirect', 'indirect', ' indirect; why', ' indirectly', ' Deprecated: use b.', '', ' ( "', ' more'])}`;
  const line = (...words: string[]) =>
    list(0, 3, () => `${chance(0.8) ? comment() : ''}\n`).join('') +
    words.join(pick([' ', '\t', '  '])) +
    (chance(0.3) ? pick([' ', '']) + comment() : '');
  const operands: Record<string, () => string[]> = {
    require: () => [path(), version()],
    exclude: () => [path(), version()],
    replace: () => [path(), ...list(0, 1, version), '=>', ...(chance(0.5) ? [folder()] : [path(), version()])],
    retract: () => [pick(['v1.0.0', '[v1.0.0, v1.1.0]'])],
    ignore: () => [folder()],
    tool: () => [path()],
    godebug: () => ['panicnil=1'],
  };
  const block = (verb: string, entries: string[][]) =>
    [line(verb, '('), ...entries.map((words) => line('', ...words)), line(')')].join('\n');
  const statements = list(0, 5, () => {
    const verb = pick(Object.keys(operands));
    if (chance(0.05)) return `${verb} ()`;
    return chance(0.5) ? line(verb, ...operands[verb]()) : block(verb, list(0, 3, operands[verb]));
  });
  const text = [
    chance(0.8) ? line('module', path()) : block('module', [[path()]]),
    ...list(0, 1, () => line('go', pick(['1.16', '1.26.0', '1.27rc1']))),
    ...list(0, 1, () => line('toolchain', 'go1.26.1')),
    ...statements,
  ].join(pick(['\n', '\n\n']));
  // Damage makes files that Go refuses, and odd ones that it takes.
  const at = random.integer(0, text.length);
  return chance(0.3) ? text.slice(0, at) + pick(['', '\n', '"', '(', ')', '//', ' ']) + text.slice(at + 1) : text;
}

function facts(text: string): string[] {
  const file = parseModFile(text);
  return [
    ...file.errors.map(({ message }) => `error ${message}`),
    ...(file.module === undefined ? [] : [`module ${file.module} ${file.deprecated ?? ''}`]),
    ...(file.go ? [`go ${file.go}`] : []),
    ...file.require.map(({ path, version, indirect }) => `require ${path} ${version} ${indirect}`),
    ...file.exclude.map(({ path, version }) => `exclude ${path} ${version}`),
    ...file.replace.map((r) => `replace ${r.old.path} ${r.old.version ?? ''} ${r.new.path} ${r.new.version ?? ''}`),
    ...file.ignore.map((path) => `ignore ${path}`),
  ];
}

function askGo(texts: string[]): (string[] | null)[] {
  const directory = temporaryDirectory({
    'go.mod': 'module golang.org/x/mod\ngo 1.26\n',
    'main.go': readFileSync(new URL('oracle/modfile.go', import.meta.url)),
  });
  cpSync(join(go(['env', 'GOROOT']).trim(), 'src/cmd/vendor/golang.org/x/mod'), directory, { recursive: true });
  return JSON.parse(go(['run', '-trimpath', 'main.go'], { cwd: directory, input: JSON.stringify(texts) }));
}

test('random go.mod files that Go takes are read as Go reads them', { skip: withoutGo() }, () => {
  const random = seededRandom(2);
  const texts = Array.from({ length: rounds(2000) }, () => randomModFile(random));
  const expected = askGo(texts);
  assert.ok(expected.filter(Boolean).length > texts.length / 2);
  for (const [index, text] of texts.entries()) {
    const actual = facts(text);
    if (expected[index]) assert.deepEqual(actual, expected[index], text);
  }
});

test('a malformed line is skipped, and the rest is read', () => {
  const file = parseModFile('module m\n<<<<<<< HEAD\nrequire (\n\ta.org/a\n\t"b.org/b v1.0.0\n\tc.org/c v1.0.0\n');
  assert.deepEqual(file.require, [{ path: 'c.org/c', version: 'v1.0.0', indirect: false }]);
  assert.deepEqual(
    file.errors.map(({ line }) => line),
    [2, 3, 4, 5],
  );
});

test('versions are in semantic order', () => {
  const ordered = [
    'junk',
    'v0.9.0',
    'v1.0.0-2',
    'v1.0.0-10',
    'v1.0.0-rc',
    'v1.0.0-rc.2',
    'v1.0.0-rc.10',
    'v1.0.0',
    'v1.2.0',
    'v1.10.0',
    'v2.0.0+incompatible',
  ];
  assert.deepEqual(ordered.toReversed().sort(compareVersions), ordered);
});
