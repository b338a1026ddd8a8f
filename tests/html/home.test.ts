import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { repositoryOf } from '../../src/render/plan/forge.ts';
import { homeRows, installCommands } from '../../src/render/plan/home.ts';
import { SiteContext } from '../../src/render/plan/site.ts';
import { readFiles } from '../support/files.ts';
import { git, temporaryRepository } from '../support/git.ts';
import { gosurface } from '../support/run.ts';
import { builtSite } from '../support/site.ts';
import { attributesOf, crawl, textOf } from './crawl.ts';

const M = 'example.com/m';

/** A site whose packages are given by path. A `!` after one makes it a command. */
function siteOf(paths, modules = [{ path: M }]) {
  const packages = paths.map((written) => {
    const path = written.replace('!', '').replace(/^\./, M);
    const module = modules.findLast((each) => `${path}/`.startsWith(`${each.path}/`)).path;
    const library = path.includes('/internal') ? 'internal' : 'public';
    return { path, module, name: 'p', synopsis: '', visibility: written.endsWith('!') ? 'command' : library };
  });
  return new SiteContext({ outline: { modules, packages, platforms: [] }, settings: {} });
}

const outlineOf = (items) =>
  items.map(({ label, children }) => (children ? `${label}(${outlineOf(children)})` : label)).join(' ');
const menuOf = (...args) => outlineOf(siteOf(...args).menu().packages.items);

test('the outermost module names the site, whatever the others are called', () => {
  const titleOf = (...modules) => siteOf([], modules).title;
  assert.equal(titleOf({ path: 'examples', directory: 'examples' }, { path: `${M}/v2` }), `${M}/v2`);
  assert.equal(titleOf({ path: 'a.example/dep', version: 'v1.0.0' }, { path: M }), M);
  assert.equal(titleOf({ path: M }, { path: `${M}/sub` }), M);
  const beside = ['a', 'b'].map((name) => ({ path: `${M}/${name}`, directory: name }));
  assert.equal(titleOf(...beside), 'Go packages');
  const sourceUrl = 'https://github.com/o/r/blob/main/{file}';
  assert.equal(titleOf(...beside.map((module) => ({ ...module, sourceUrl }))), 'github.com/o/r');
});

test('one tree holds every module, with libraries first and shared prefixes dropped', () => {
  const modules = [{ path: M }, { path: `${M}/sdk`, directory: 'sdk' }, { path: 'demo', directory: 'examples' }];
  const paths = ['.', './a/b/c', './cmd/x!', 'demo/one!', 'demo/two!', './internal/i', './sdk', './sdk/trace', './z'];
  assert.equal(menuOf(paths, modules), 'm a/b/c sdk(trace) z cmd/x examples(one two) internal/i');
  assert.equal(menuOf(['./pkg/api/a', './pkg/api/b']), 'a b');
  assert.equal(menuOf(['./v1.9.0', './v1.10.0', './v2alpha1', './v2beta1']), 'v1.10.0 v1.9.0 v2beta1 v2alpha1');
});

test('examples, tools, internal packages and a long run of versions are folded', () => {
  const versions = [1, 2, 9, 10].map((minor) => `./conv/v1.${minor}.0`);
  const paths = [
    '.',
    ...versions,
    './api/v1',
    './api/v2',
    './cmd/x!',
    './example/e',
    './hack/gen!',
    './tools',
    './internal',
  ];
  assert.deepEqual(
    homeRows(siteOf(paths).places(), true).map(({ path, fold }) => (fold ? `${fold}: ${path}` : path)),
    [
      '',
      'api/v2',
      'api/v1',
      'conv/v1.10.0',
      'tools',
      'Commands: cmd/x',
      ...[9, 2, 1].map((minor) => `Earlier versions: conv/v1.${minor}.0`),
      'Examples: example/e',
      'Tools: hack/gen',
      'Internal packages: internal',
    ],
  );
});

test('above a README stand the highest and most imported packages', () => {
  const site = siteOf(['.', ...Array.from({ length: 30 }, (_, index) => `./a/p${index}`), './z/used', './zz']);
  site.outline.packages.at(-2).importedBy = ['x', 'y'];
  const inView = (isAboveReadme) =>
    homeRows(site.places(), isAboveReadme).flatMap(({ path, fold }) => (fold ? [] : path));
  assert.equal(inView(true).length, 10);
  assert.deepEqual([inView(true)[0], ...inView(true).slice(-2)], ['', 'z/used', 'zz']);
  assert.equal(inView(false).length, 33);
});

test('a library is fetched and a program installed, where the go command would do it', () => {
  const commandsOf = (paths, module = {}) => {
    const site = siteOf(paths, [{ path: M, ...module }]);
    return installCommands(site.mainModule, site.places());
  };
  assert.deepEqual(commandsOf(['.', './examples/e!']), [`go get ${M}`]);
  assert.deepEqual(commandsOf(['.!', './src', './cmd/other!']), [`go install ${M}@latest`]);
  assert.deepEqual(commandsOf(['./cmd/x!', './cmd/x/flags', './internal']), [`go install ${M}/cmd/x@latest`]);
  assert.deepEqual(commandsOf(['.', './cmd/x!'], { version: 'v1.2.0' }), [
    `go get ${M}@v1.2.0`,
    `go install ${M}/cmd/x@v1.2.0`,
  ]);
  assert.deepEqual(commandsOf(['.!'], { overridesDependencies: true }), []);
  assert.deepEqual(commandsOf(['local'], { path: 'local' }), []);
  assert.deepEqual(commandsOf(['.'], { version: 'v1; echo' }), []);
});

test('the repository is read from the source links of each forge', () => {
  const layouts = {
    'github.com/o/src': 'blob/abc1234/sub',
    'gitlab.com/group/sub/r': '-/blob/abc1234',
    'codeberg.org/o/r': 'src/commit/abc1234',
    'bitbucket.org/o/r': 'src/abc1234',
    'git.sr.ht/~o/r': 'tree/abc1234/item',
  };
  for (const [name, rest] of Object.entries(layouts)) {
    const url = `https://${name}`;
    assert.deepEqual(repositoryOf({ sourceUrl: `${url}/${rest}/{file}#L{line}` }), { url, name, commit: 'abc1234' });
  }
  assert.equal(repositoryOf({ sourceUrl: 'https://code.example.com/{file}' }), undefined);
});

test('the site of a repository with nested modules', () => {
  const cwd = temporaryRepository({
    'go.mod': `module ${M}\n\ngo 1.21\n`,
    'm.go': 'package m\n',
    '.github/README.md': '# Hi\n## One\n### Deep\n## Two\n[demo](/examples/hello) [all](../examples)\n```\nls\n```\n',
    'examples/go.mod': '// Deprecated: Read the guides.\nmodule demo\n',
    'examples/hello/main.go': 'package main\n',
    'examples/README.md': '[top](/) [help](/HELP.md) [deep](/.github/README.md#deep) ![a](/a.png) ![b](/gone.png)',
    'a.png': 'PNG',
  });
  git(cwd, 'remote', 'add', 'origin', 'https://github.com/o/r');
  gosurface(['build', '--no-search'], { cwd });
  const files = readFiles(join(cwd, '_site'));
  const commit = git(cwd, 'rev-parse', 'HEAD').trim();
  assert.deepEqual(crawl(join(cwd, '_site')), []);

  const home = files['index.html'];
  assert.ok(textOf(home).includes(`github.com/o/rCommit ${commit.slice(0, 7)}Go 1.21go get ${M}`));
  assert.match(home, /href="demo\/hello\/index.html">demo<.*href="-\/modules\/demo\/index.html">all</);
  assert.match(home, /"#readme-one">One<\/a><ul><li><a href="#readme-deep">/);
  assert.match(home, /<\/pre><button class="copy"/);
  assert.doesNotMatch(home, /Read the guides|wasm/);
  assert.match(files[`-/modules/${M}/index.html`], /url=\.\.\/\.\.\/\.\.\/\.\.\/index.html/);

  const nested = files['-/modules/demo/index.html'].split('class="markdown"')[1];
  assert.deepEqual(
    attributesOf(nested, 'href', 'src')
      .slice(0, 5)
      .map((url) => url.replace(/^(\.\.\/)+|\w{16}(?=\.png)/g, '')),
    [
      `${M}/index.html`,
      `https://github.com/o/r/blob/${commit}/HELP.md`,
      'index.html#readme-deep',
      'images/-/.png',
      `https://github.com/o/r/raw/${commit}/gone.png`,
    ],
  );
  for (const page of ['-/modules/demo', 'demo/hello', '-/surface/demo'])
    assert.match(files[`${page}/index.html`], /Read the guides/);
});

test('an application’s README comes before its packages, and pkg.go.dev’s anchors are there', () => {
  const files = readFiles(
    builtSite({ 'm.go': 'package main\n', 'a/a.go': 'package a\n', README: 'Hi' }, ['--no-search']),
  );
  const sections = (page) => attributesOf(files[page], 'id').filter((id) => id.startsWith('section-'));
  assert.deepEqual(sections('index.html'), ['section-readme', 'section-directories']);
  assert.deepEqual(sections(`${M}/index.html`).sort(), [
    'section-directories',
    'section-documentation',
    'section-readme',
    'section-sourcefiles',
  ]);
});
