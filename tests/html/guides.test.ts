import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { readFiles, temporaryModule } from '../support/files.ts';
import { run } from '../support/run.ts';
import { crawl, textOf } from './crawl.ts';

function build(guides, config = {}) {
  const pages = Object.entries(guides).map(([name, text]) => [`docs/${name}.md`, text]);
  const settings = JSON.stringify({ guides: 'docs', search: false, ...config });
  const cwd = temporaryModule({ 'm.go': 'package m\n', 'gosurface.json': settings, ...Object.fromEntries(pages) });
  const { stderr } = run(['build', '--quiet'], { cwd });
  assert.deepEqual(crawl(join(cwd, '_site')), []);
  const files = readFiles(join(cwd, '_site'));
  const tree = /Guides<\/p>(.*?)<p class="label">/s.exec(files['index.html'])[1];
  const menu = textOf(tree.replaceAll('<ul>', '(').replaceAll('</ul>', ')').replaceAll('</li><li>', ', '));
  return { files, stderr, menu };
}

const GUIDES = {
  faq: '# FAQ\n[start](start/)',
  index: '# Welcome',
  'start/conclusion': '# Conclusion',
  'start/index': '---\norder: 1\n---\n# Get started',
  'start/install': '# Install :rocket:',
  'deep-dives/tuning-up': 'Text.',
};

test('guides keep their folders, and index.md is a folder’s page', () => {
  const { files, menu } = build(GUIDES);
  assert.equal(menu, '(Welcome, Get started(Conclusion, Install 🚀), Deep dives(Tuning up), FAQ)');
  assert.match(files['-/guides/index.html'], /<h1>Welcome/);
  assert.match(files['-/guides/start/index.html'], /<h1>Get started.*Previous: Welcome.*Next: Conclusion/s);
  assert.match(files['-/guides/faq/index.html'], /href="\.\.\/start\/index.html">start</);
  for (const former of ['index', 'start/index'])
    assert.match(files[`-/guides/${former}/index.html`], /url=\.\.\/index.html/);
});

test('the config’s order wins, and a name that is no guide gets a warning', () => {
  const { menu, stderr } = build(GUIDES, { guideOrder: ['./faq.md', 'start/install', 'deep-dives/', 'fax'] });
  assert.equal(menu, '(Welcome, FAQ, Get started(Install 🚀, Conclusion), Deep dives(Tuning up))');
  assert.match(stderr, /^docs: guideOrder names fax, which is no guide; did you mean faq\?\n$/);
});

test('a guide that is named like a folder keeps its address', () => {
  const { files, menu } = build({ a: '# File', 'a/index': '# Index', 'a/README': '# Readme', 'a/b': '# B' });
  assert.equal(menu, '(File(Index, Readme, B))');
  assert.match(files['-/guides/a/index.html'], /<h1>File/);
  assert.match(files['-/guides/a/index/index.html'], /<h1>Index/);
});

test('a guide’s order places it in its own folder, and only a folder’s page places the folder', () => {
  const ordered = (order, title) => `---\norder: ${order}\n---\n# ${title}`;
  const { menu } = build({
    a: '# A',
    b: ordered(5, 'B'),
    'c/y': ordered(1, 'Y'),
    'c/x': '# X',
    'd/e/index': ordered(1, 'E'),
  });
  assert.equal(menu, '(B, A, C(Y, X), D(E))');
});

test('a title is its heading’s text, without the Markdown', () => {
  const titles = {
    '# [Links](https://example.com) and _stress_ <!-- omit in toc -->': 'Links and stress',
    '# `*T` &amp; a \\* b': '*T & a * b',
    '# About [m] [![Build](https://example.com/a.svg)](https://example.com)': 'About m',
    '# Tuning [![Build][badge]][runs]\n\n[badge]: https://example.com/a.svg\n[runs]: https://example.com': 'Tuning',
    'Use `:rocket:` :rocket:\n===': 'Use :rocket: 🚀',
  };
  const { files } = build(
    Object.fromEntries(Object.keys(titles).map((heading, index) => [index, `${heading}\n\nText.`])),
  );
  for (const [index, title] of Object.values(titles).entries()) {
    const main = /<main.*<\/main>/s.exec(files[`-/guides/${index}/index.html`])[0];
    const headings = [...main.matchAll(/<h\d.*?<\/h\d>/gs)].map(([html]) => textOf(html));
    assert.deepEqual(headings, [title]);
  }
});
