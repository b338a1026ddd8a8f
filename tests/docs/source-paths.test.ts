// Checks that the files and folders that the contributors' pages name are in the project.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { marked } from 'marked';

const PROJECT = fileURLToPath(new URL('../..', import.meta.url));
const PAGES = [
  'CONTRIBUTING.md',
  ...readdirSync(join(PROJECT, 'docs/internals')).map((name) => `docs/internals/${name}`),
];
const SOURCE_PATH = /^\w[\w./-]*(\.ts|\.astro|\/)$/;

const pathsBelow = (folder) =>
  readdirSync(join(PROJECT, folder), { recursive: true }).map((path) => join(folder, path));
const paths = ['dist', ...readdirSync(PROJECT), ...['src', 'tests', 'scripts', 'content'].flatMap(pathsBelow)].map(
  (path) => `/${path.replaceAll(sep, '/')}`,
);

/** Lists the paths in code spans that are not in the project. A page may give only the end of a path. */
function missingPaths(markdown) {
  const named = [];
  marked.walkTokens(marked.lexer(markdown), ({ type, text }) => {
    if (type === 'codespan' && SOURCE_PATH.test(text)) named.push(text);
  });
  return named.filter((name) => !paths.some((path) => path.endsWith(`/${name.replace(/\/$/, '')}`)));
}

for (const page of PAGES) {
  test(`the source that ${page} names exists`, () => {
    assert.deepEqual(missingPaths(readFileSync(join(PROJECT, page), 'utf8')), []);
  });
}

test('a missing file and a missing folder are noticed', () => {
  assert.deepEqual(missingPaths('`src/bin.ts` `bin.ts` `src/` `in.ts` `src/gone/` `go/types`'), ['in.ts', 'src/gone/']);
});
