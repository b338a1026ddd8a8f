import assert from 'node:assert/strict';
import { test } from 'node:test';
import { continuation, owningFolder, packageFile, safeFolder, uniqueNames } from '../../src/render/plan/paths.ts';
import { Links, relativeUrl, safeUrl, SiteUrls } from '../../src/render/plan/urls.ts';

function urlsOf(paths, modules = [], settings = {}) {
  return new SiteUrls({ modules, packages: paths.map((path) => ({ path })) }, settings);
}

test('an ordinary import path is its own folder', () => {
  for (const path of ['net/http', 'gopkg.in/yaml.v3', 'example.com/größe/a b#c%d', 'github.com/x/nats.js']) {
    assert.equal(safeFolder(path), path);
  }
});

test('a hostile path stays inside the site and clear of its files', () => {
  const folders = {
    '../../etc': '~2e~2e/~2e~2e/etc',
    '/root': '~/root',
    'C:\\x': 'C~3a~5cx',
    '.git': '~2egit',
    '-/rules': '-~/rules',
    'a/index.html': 'a/index.html~',
    'a/INDEX.md': 'a/INDEX.md~',
    'a/part-2.html': 'a/part-2.html~',
    'sitemap.xml': 'sitemap.xml~',
    'a/con': 'a/~con',
  };
  for (const [path, folder] of Object.entries(folders)) assert.equal(safeFolder(path), folder);
  assert.ok(Buffer.byteLength(safeFolder('成'.repeat(500))) < 200);
});

test('names that a file system would confuse get a suffix, all but the first', () => {
  const names = uniqueNames(['m/DB', 'm/Db', 'm/db', 'm/db~2', 'é', 'e\u0301'], safeFolder);
  assert.deepEqual([...names.values()], ['m/DB', 'm/Db~2', 'm/db~3', 'm/db~2~2', 'é', 'e\u0301~2']);
});

test('links are relative, encoded, and name a file', () => {
  assert.equal(relativeUrl('net/http/index.html', 'net/http2/index.html'), '../http2/index.html');
  assert.equal(relativeUrl('net/index.html', 'net/index.html'), 'index.html');
  assert.equal(relativeUrl('index.html', 'a b/#%/index.html'), 'a%20b/%23%25/index.html');
  const links = new Links(urlsOf(['a', 'b/c']), 'b/c/index.html');
  assert.equal(links.symbol('a#Größe'), '../../a/index.html#Gr%C3%B6%C3%9Fe');
});

test('a link that leaves the site names the version that its own module requires', () => {
  const requiring = (path, version) => ({
    path,
    dependencies: [
      { path: 'x.org/lib', version },
      { path: 'x.org/lib/sub', version: 'v2.0.0+incompatible' },
    ],
  });
  const urls = urlsOf([], [requiring('one', 'v1.0.0'), requiring('two', 'v1.5.0')]);
  assert.equal(urls.externalUrl('x.org/lib/p', 'T', 'two'), 'https://pkg.go.dev/x.org/lib/p@v1.5.0#T');
  assert.equal(urls.externalUrl('x.org/lib/sub/p'), 'https://pkg.go.dev/x.org/lib/sub/p@v2.0.0+incompatible');
  assert.equal(urls.externalUrl('x.org/library'), 'https://pkg.go.dev/x.org/library');
  assert.equal(urls.externalUrl('io', 'Reader'), 'https://pkg.go.dev/io#Reader');
  assert.equal(urls.externalUrl('C', 'int'), undefined);
});

test('the longest prefix chooses the template', () => {
  const externalDocs = { 'x.org/': 'https://a.test/{path}', 'x.org/b': 'https://b.test/{path}/{version}' };
  const urls = urlsOf([], [], { externalDocs });
  assert.equal(urls.externalUrl('x.org/bb'), 'https://a.test/x.org/bb');
  assert.equal(urls.externalUrl('x.org/b/c', 'T'), 'https://b.test/x.org/b/c/latest#T');
});

test('only harmless, well-formed URLs are links', () => {
  for (const url of ['javascript:x', ' JaVa\tScript:x', 'data:text/html,x', 'vbscript:x', 'http://host:port']) {
    assert.equal(safeUrl(url), undefined, url);
  }
  for (const url of ['https://go.dev/a:b', 'mailto:a@example.com', '../a:b', '#x']) assert.equal(safeUrl(url), url);
});

test('a continued page lies beside its first, and belongs to the same package', () => {
  assert.equal(continuation('a/index.html', 1), 'a/part-2.html');
  assert.equal(continuation('a/reindex.html', 2), 'a/reindex.part-3.html');
  assert.equal(owningFolder(continuation(packageFile('src', 'a/b', 'c.go.html'), 1)), 'a/b');
});

test('a link that leaves the site follows the build, and never holds a placeholder version', () => {
  const dependencies = [
    { path: 'x.org/raised', version: 'v1.0.0', selected: 'v1.1.0' },
    { path: 'x.org/pinned', version: 'v0.0.0', replacement: { path: 'x.org/pinned', version: 'v0.30.0' } },
    { path: 'x.org/forked', version: 'v1.0.0', replacement: { path: 'y.org/fork/v2', version: 'v2.0.0' } },
    { path: 'x.org/local', version: 'v1.0.0', local: true },
    { path: 'x.org/saved/v2', version: 'v2.0.0-00010101000000-000000000000' },
  ];
  const modules = [{ path: 'm', dependencies }];
  assert.deepEqual(
    dependencies.map(({ path }) => urlsOf([], modules).externalUrl(`${path}/p`).replace('https://pkg.go.dev/', '')),
    ['x.org/raised/p@v1.1.0', 'x.org/pinned/p@v0.30.0', 'y.org/fork/v2/p@v2.0.0', 'x.org/local/p', 'x.org/saved/v2/p'],
  );
  const own = urlsOf([], modules, { externalDocs: { 'x.org': 'https://a.test/{path}/{version}' } });
  assert.equal(own.externalUrl('x.org/forked'), 'https://a.test/x.org/forked/v1.0.0');
  assert.equal(own.externalUrl('x.org/pinned'), 'https://a.test/x.org/pinned/v0.30.0');
});

test('a name that linux lacks links to a system that pkg.go.dev has', () => {
  const platforms = {
    'syscall#Handle': ['windows/arm64'],
    'syscall#Kqueue': ['freebsd/amd64', 'darwin/arm64'],
    'syscall#Dir': ['plan9/386'],
  };
  const links = new Links(urlsOf([]), 'index.html', { platforms });
  assert.deepEqual(
    ['Handle', 'Kqueue', 'Dir', 'Errno'].map((name) =>
      links.package('syscall', name).replace('https://pkg.go.dev/syscall', ''),
    ),
    ['?GOOS=windows#Handle', '?GOOS=darwin#Kqueue', '#Dir', '#Errno'],
  );
});
