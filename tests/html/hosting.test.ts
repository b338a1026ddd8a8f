import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { sitemapFiles } from '../../src/render/html/sitemap.ts';
import { locateImportRoots } from '../../src/render/plan/go-import.ts';
import { temporaryDirectory, temporaryModule } from '../support/files.ts';
import { git, temporaryRepository } from '../support/git.ts';
import { withoutGo } from '../support/go.ts';
import { gosurface, run } from '../support/run.ts';
import { crawl } from './crawl.ts';

test('a sitemap is split past 50,000 URLs', async () => {
  const urls = Array.from({ length: 50_001 }, (_, index) => `https://x.org/d/${index}/`);
  assert.equal(sitemapFiles('https://x.org/d/', urls.slice(1)).length, 1);
  const files = sitemapFiles('https://x.org/d/', urls);
  const [index, ...parts] = await Promise.all(files.map((file) => file.render()));
  const locations = (xml) => xml.match(/(?<=<loc>)[^<]+/g);
  assert.match(index, /<sitemapindex /);
  assert.deepEqual(locations(index), ['https://x.org/d/sitemap-1.xml', 'https://x.org/d/sitemap-2.xml']);
  assert.deepEqual(parts.map(locations), [urls.slice(0, -1), urls.slice(-1)]);
});

test("a module's import root follows from its folder in the repository", () => {
  const rootOf = (path, folder, repositoryFolder = folder) => {
    const sourceUrl = `https://github.com/o/r/blob/abc1234/${folder && `${folder}/`}{file}#L{line}`;
    return locateImportRoots([{ path, sourceUrl, repositoryFolder }]).get(path);
  };
  const repository = 'https://github.com/o/r';
  assert.equal(rootOf('x.org/m/v2', '').goImport, `x.org/m/v2 git ${repository}`);
  assert.equal(rootOf('x.org/m/v2', 'v2').goImport, `x.org/m git ${repository}`);
  assert.equal(rootOf('x.org/m/a/b/v3', 'a/b').goImport, `x.org/m git ${repository}`);
  assert.equal(rootOf('x.org/m', 'go').goImport, `x.org/m git ${repository} go`);
  assert.equal(
    rootOf('x.org/m/a', 'a').goSource,
    `x.org/m ${repository} ${repository}/blob/abc1234{/dir} ${repository}/blob/abc1234{/dir}/{file}#L{line}`,
  );
  assert.equal(rootOf('local', ''), undefined);
  assert.equal(rootOf('x.org/m/a', 'a', ''), undefined);
});

test('goImport without a known repository gets a warning', () => {
  const cwd = temporaryModule({ 'm.go': 'package m\n', 'gosurface.json': '{ "goImport": true }' });
  assert.match(run(['build', '--no-search'], { cwd }).stderr, /pages have no go-import tags/);
});

test('the go command fetches modules through the site', { skip: withoutGo() }, async (t) => {
  const config = {
    home: 'go.example.test',
    siteUrl: 'http://go.example.test',
    sourceUrl: 'http://git.example.test/o/r/blob/{commit}/{file}#L{line}',
    goImport: true,
  };
  const files = {
    'gosurface.json': JSON.stringify(config),
    'go.mod': 'module go.example.test/m\n',
    'sub/sub.go': 'package sub\n',
    'hidden/hidden.go': 'package hidden\n',
    'nested/go.mod': 'module go.example.test/m/nested/v2\n',
    'nested/nested.go': 'package nested\n',
  };
  const repository = temporaryRepository(files, 'v1.0.0', 'nested/v2.1.0');
  git(repository, 'update-server-info');
  gosurface(['build', '--no-search', '--exclude', './hidden'], { cwd: repository });
  const site = join(repository, '_site');
  assert.deepEqual(crawl(site, '/'), []);

  // The go command and git reach both hosts, and nothing else, through this proxy. It refuses HTTPS.
  const proxy = createServer((request, response) => {
    const { host, pathname } = new URL(request.url!);
    const file =
      host === 'go.example.test'
        ? join(site, pathname, 'index.html')
        : join(repository, '.git', pathname.replace('/o/r', ''));
    if (existsSync(file)) response.end(readFileSync(file));
    else response.writeHead(404).end(readFileSync(join(site, '404.html')));
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  t.after(() => proxy.close().closeAllConnections());
  const address = `http://127.0.0.1:${proxy.address().port}`;
  const env = {
    PATH: process.env.PATH,
    HOME: temporaryDirectory(),
    GOPATH: temporaryDirectory(),
    GOFLAGS: '-modcacherw',
    GOTOOLCHAIN: 'local',
    GOPROXY: 'direct',
    GOSUMDB: 'off',
    GOINSECURE: '*.example.test',
    GIT_CONFIG_NOSYSTEM: '1',
    http_proxy: address,
    https_proxy: address,
  };
  const cwd = temporaryDirectory({ 'go.mod': 'module user\n' });
  const packages = ['sub', 'hidden', 'nested/v2'].map((path) => `go.example.test/m/${path}`);
  await promisify(execFile)('go', ['get', ...packages], { cwd, env });
  const required = readFileSync(join(cwd, 'go.mod'), 'utf8');
  assert.match(required, /go\.example\.test\/m v1\.0\.0/);
  assert.match(required, /go\.example\.test\/m\/nested\/v2 v2\.1\.0/);
});
