// Checks the manual's relative links and anchors, and that its contents lead to every page.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { marked } from 'marked';
import { temporaryDirectory } from '../support/files.ts';

const PROJECT = fileURLToPath(new URL('../..', import.meta.url));
const CONTENTS = 'docs/README.md';

/** Lists the manual's pages. `docs/example` is a Go module, whose Markdown is input for gosurface. */
function pagesOf(root) {
  const docs = readdirSync(join(root, 'docs'), { recursive: true }).map((path) => `docs/${path.replaceAll(sep, '/')}`);
  return ['README.md', 'CONTRIBUTING.md', ...docs.sort()].filter(
    (path) => path.endsWith('.md') && !path.startsWith('docs/example/') && existsSync(join(root, path)),
  );
}

function tokensOf(root, page) {
  const tokens = [];
  marked.walkTokens(marked.lexer(readFileSync(join(root, page), 'utf8')), (token) => void tokens.push(token));
  return tokens;
}

const plainText = (token) => token.tokens?.map(plainText).join('') ?? token.text;

/** Lists the anchors that GitHub gives a page's headings. A repeated one gets `-1`, `-2` and so on. */
function anchorsOf(root, page) {
  const slugs = tokensOf(root, page)
    .filter(({ type }) => type === 'heading')
    .map((heading) => plainText(heading).toLowerCase())
    .map((text) => text.replace(/[^\p{L}\p{N}_ -]/gu, '').replaceAll(' ', '-'));
  return slugs.map((slug, index) => {
    const repeats = slugs.slice(0, index).filter((earlier) => earlier === slug).length;
    return repeats === 0 ? slug : `${slug}-${repeats}`;
  });
}

/** Lists a page's relative links and images, each with the path from the root that it leads to. */
function linksOf(root, page) {
  return tokensOf(root, page)
    .filter(({ type, href }) => (type === 'link' || type === 'image') && !URL.canParse(href))
    .map(({ href }) => {
      const [path, anchor] = href.split('#').map(decodeURIComponent);
      return { href, anchor, target: path === '' ? page : posix.join(posix.dirname(page), path) };
    });
}

function brokenLinks(root, page) {
  const resolves = ({ target, anchor }) =>
    existsSync(join(root, target)) && (!anchor || (target.endsWith('.md') && anchorsOf(root, target).includes(anchor)));
  return linksOf(root, page).flatMap((link) => (resolves(link) ? [] : link.href));
}

function unreachablePages(root) {
  const pages = pagesOf(root);
  const reached = new Set([CONTENTS]);
  for (const page of reached) {
    for (const { target } of linksOf(root, page)) if (pages.includes(target)) reached.add(target);
  }
  return pages.filter((page) => !reached.has(page));
}

for (const page of pagesOf(PROJECT)) {
  test(`the links of ${page} resolve`, () => assert.deepEqual(brokenLinks(PROJECT, page), []));
}

test('the contents lead to every page', () => assert.deepEqual(unreachablePages(PROJECT), []));

test('a missing file, a missing anchor and an unlinked page are noticed', () => {
  const root = temporaryDirectory({
    [CONTENTS]: [
      '# Top',
      '[ok](a.md#the-x-flag) [ok](a.md#the-x-flag-1) [ok](#top) [ok](https://example.com/) `[code](no.md)`',
      '| In a table |\n| --- |\n| [bad](gone.md) |',
      '[bad](a.md#the-x-flag-2) [bad](#bottom) ![bad](gone.png)',
    ].join('\n\n'),
    'docs/a.md': '# The `x` flag?\n\n## The [x](b/c.md) flag',
    'docs/b/c.md': '',
    'docs/orphan.md': '[Contents](README.md)',
  });
  assert.deepEqual(brokenLinks(root, CONTENTS), ['gone.md', 'a.md#the-x-flag-2', '#bottom', 'gone.png']);
  assert.deepEqual(unreachablePages(root), ['docs/orphan.md']);
});
