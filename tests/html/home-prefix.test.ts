import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { packageFolders } from '../../src/render/plan/paths.ts';
import { readFiles, temporaryDirectory, temporaryModule, writeFiles } from '../support/files.ts';
import { commit, temporaryRepository } from '../support/git.ts';
import { gosurface, run, start } from '../support/run.ts';
import { builtSite, firstMatch } from '../support/site.ts';
import { crawl } from './crawl.ts';
import { HUGE, VARIED } from './modules.ts';

const HOME = ['--home', 'example.com/m', '--no-search'];
const SMALL = {
  'm.go':
    '// Package m is on top.\npackage m\n\nimport "example.com/m/sub"\n\nfunc Top(sub.T) {}\n\nfunc readme() {}\n',
  'sub/sub.go': '// Package sub is below.\npackage sub\n\ntype T int\n',
  'sub/README.md': '## Usage\n\nOf sub.\n',
  'other/other.go': '// Package other is beside.\npackage other\n',
  'README.md': '## Usage\n\nOf the module.\n',
  LICENSE: 'Do as you like.\n',
};

test('folders lose the prefix, and give way to our own files and to packages inside it', () => {
  const folders = {
    fmt: 'fmt~2',
    'x.org/m': '',
    'x.org/m/fmt': 'fmt',
    'x.org/m/-': '-~',
    'x.org/m/404.html': '404.html~',
    'x.org/m/llms.txt/a': 'llms.txt~/a',
    'x.org/m/sitemap-1.xml': 'sitemap-1.xml~',
    'x.org/more': 'x.org/more',
  };
  assert.deepEqual(Object.fromEntries(packageFolders(Object.keys(folders), 'x.org/m')), folders);
});

test('the package at the prefix shares the root with the home page', () => {
  const site = builtSite(SMALL, [...HOME, '--source', '--unexported']);
  const files = readFiles(site);
  for (const text of [
    'id="Top"',
    'href="sub/index.html#T"',
    'Of the module.',
    'Do as you like.',
    'go get example.com/m',
  ])
    assert.ok(files['index.html'].includes(text), text);
  assert.match(files['index.md'], /\(sub\/index\.md\)/);
  assert.match(files['llms.txt'], /\(index\.md\)/);
  assert.match(files['-/preview/@0.js'], /func Top/);
  assert.deepEqual(crawl(site), []);
});

test('unexported names at the root keep their anchors, and the home content stays within reach', () => {
  const source = 'package m\n\nfunc readme() {}\n\nfunc license() {}\n';
  const site = builtSite({ ...SMALL, 'm.go': source }, [...HOME, '--unexported']);
  const { 'index.html': root, 'sub/index.html': sub } = readFiles(site);
  for (const name of ['readme', 'license']) assert.match(root, new RegExp(`<h3[^>]* id="${name}"`));
  assert.match(root, /<h2 id="home-license">Licence/);
  assert.match(sub, /href="\.\.\/index\.html#home-license"/);
  assert.match(root, /<span id="packages">/);
  assert.equal(root.match(/<main[^]*<\/main>/)[0].match(/>Licence<\/a>/g).length, 1);
  assert.deepEqual(crawl(site), []);
});

test('the home content counts towards the size of the root page', () => {
  const functions = Array.from({ length: 150 }, (_, i) => `// ${'word '.repeat(1800)}\nfunc F${i}() {}\n`);
  const files = {
    'm.go': `package m\n\n${functions.join('\n')}`,
    'README.md': '![a](a.svg)\n',
    'a.svg': `<svg>${' '.repeat(600_000)}</svg>`,
  };
  const site = builtSite(files, HOME);
  assert.ok('part-2.html' in readFiles(site));
  assert.deepEqual(crawl(site), []);
});

test('a package outside the prefix keeps its path, and a rebuild shows its new synopsis at the root', () => {
  const cwd = temporaryModule(SMALL);
  const build = () => gosurface(['build', '--home', 'example.com/m/sub/', '--no-search'], { cwd });
  build();
  writeFiles(cwd, { 'other/other.go': '// Package other has changed.\npackage other\n' });
  build();
  const files = readFiles(join(cwd, '_site'));
  assert.match(files['index.html'], /Of the module\.[^]*Of sub\./);
  assert.match(files['index.html'], /Package other has changed/);
  assert.match(files['example.com/m/index.html'], /href="\.\.\/\.\.\/index\.html#T"/);
  assert.deepEqual(crawl(join(cwd, '_site')), []);
});

test('a prefix that no package has gets a warning', () => {
  const { stderr } = run(['build', '--home', 'example.com/n', '--no-search'], { cwd: temporaryModule(SMALL) });
  assert.match(stderr, /no package is at or below the home example\.com\/n/);
});

test('versions keep the place under a prefix', () => {
  const cwd = temporaryRepository({ 'go.mod': 'module example.com/m\n', 'pipe/old.go': 'package pipe\n' }, 'v1.0.0');
  commit(cwd, VARIED, 'v1.1.0');
  gosurface(['build', ...HOME, '--versions', '2', '--default-version', 'latest'], { cwd });
  assert.match(readFiles(join(cwd, '_site'))['pipe/index.html'], /href="\.\.\/-\/v\/v1\.0\.0\/pipe\/index\.html"/);
  assert.deepEqual(crawl(join(cwd, '_site')), []);
});

test('a split package at the root has its parts beside it', () => {
  const site = builtSite({ 'api.go': HUGE['api/api.go'] }, HOME);
  assert.match(readFiles(site)['-/parts/0.js'], /\["part-2\.html",/);
  assert.deepEqual(crawl(site), []);
});

test('in Markdown, README.md has the package at the prefix and the list', () => {
  const out = temporaryDirectory();
  gosurface(['build', ...HOME, '--format', 'markdown', '--out', out], { cwd: temporaryModule(SMALL) });
  const { 'README.md': readme, '.gosurface-files.json': _, ...others } = readFiles(out);
  assert.deepEqual(Object.keys(others), ['-/modules/example.com/m.md', 'other.md', 'sub.md']);
  assert.match(readme, /func Top[^]*## Packages\n\n- \[example\.com\/m\]\(README\.md\)/);
});

test('the preview serves the same paths', async (t) => {
  const server = start(['serve', ...HOME, '--port', '0'], { cwd: temporaryModule(SMALL) });
  t.after(() => server.kill());
  const url = await firstMatch(server, /http:\/\/127\.0\.0\.1:\d+\//);
  const expected = { '': /id="Top"/, 'sub/': /id="T"/, '-/preview/@0.js': /func Top/, '-/src/m.go.html': /Top/ };
  for (const [path, pattern] of Object.entries(expected)) assert.match(await (await fetch(url + path)).text(), pattern);
});
