import assert from 'node:assert/strict';
import { mkdirSync, renameSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { isAllowedHost, serveSite } from '../../src/serve/server.ts';
import { viewWith } from '../build/support/model.ts';
import { readFiles, temporaryDirectory, writeFiles } from '../support/files.ts';

/** Previews a folder in which each `NAME/p.go` holds only the doc comment of package NAME. */
async function preview(t, files = { 'a/p.go': 'Apples.', 'b/p.go': 'Berries.' }, watchToo = []) {
  const folder = temporaryDirectory(files);
  const seen = { loads: 0, asked: [], warnings: [] };
  async function load() {
    seen.loads++;
    const sources = Object.entries(readFiles(folder)).filter(([path]) => path.endsWith('/p.go'));
    if (sources.some(([, doc]) => doc === 'fatal')) throw new Error('go.mod is broken');
    const whole = viewWith(Object.fromEntries(sources.map(([path, doc]) => [path.slice(0, -5), doc])));
    const view = { ...whole, package: (path) => (seen.asked.push(path), whole.package(path)) };
    return { view, settings: {}, warnings: [], watch: [folder, ...watchToo] };
  }
  const server = await serveSite({ port: 0, load, warn: ({ message }) => seen.warnings.push(message) });
  t.after(() => server.close());
  // Unlike fetch, this sends the path and the Host header as they are.
  const get = (path, options = {}) =>
    new Promise((resolve, reject) => {
      const onAnswer = async (answer) =>
        resolve({ status: answer.statusCode, headers: answer.headers, body: await text(answer) });
      request(server.url, { path, ...options }, onAnswer)
        .on('error', reject)
        .end();
    });
  return { folder, seen, server, get };
}

/** Some systems report a change only after a delay. */
async function eventually(isDone) {
  for (let tries = 0; !(await isDone()); tries++) {
    assert.ok(tries < 400, `never came true: ${isDone}`);
    await sleep(25);
  }
}

test('a page is served on loopback, under the policy, from its own package alone', async (t) => {
  // Holds back the work that begins when the server is idle.
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const { server, seen, get } = await preview(t);
  assert.match(server.url, /^http:\/\/127\.0\.0\.1:\d+\/$/);
  const { status, headers, body } = await get('/example.com/m/a/');
  assert.deepEqual(seen.asked, ['example.com/m/a']);
  assert.equal(status, 200);
  assert.match(body, /<script defer src="\/-\/live\.js".*Apples\./s);
  assert.equal(
    headers['content-security-policy'],
    "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' data: https:",
  );
  assert.equal((await get('/example.com/m/a')).headers.location, './a/');
});

test('it listens before the source is loaded, and reports a first load that fails', async (t) => {
  const loading = Promise.withResolvers();
  const server = await serveSite({ port: 0, load: () => loading.promise, warn: assert.fail });
  t.after(() => server.close());
  assert.equal((await fetch(`${server.url}-/live.js`)).status, 200);
  loading.reject(new Error('no Go files'));
  await assert.rejects(server.ready, /no Go files/);
});

test('a port that is taken is one clear error', async (t) => {
  const port = Number(new URL((await preview(t)).server.url).port);
  const second = serveSite({ port, load: assert.fail, warn: assert.fail });
  await assert.rejects(second, { name: 'InputError', message: /the port is in use/ });
});

test("only the site's files are served, only for reading, and only under its own host names", async (t) => {
  const { folder, get } = await preview(t, { 'a/p.go': 'Apples.', 'notes.txt': 'private' });
  const outside = ['/notes.txt', '/../notes.txt', '/-/%2e%2e/package.json', `/${folder}/notes.txt`, '/a/p.go'];
  for (const path of outside) assert.equal((await get(path)).status, 404, path);
  assert.equal((await get('/%zz')).status, 400);
  assert.equal((await get('/', { method: 'POST' })).status, 405);
  assert.equal((await get('/', { headers: { host: 'other.example' } })).status, 403);
  assert.equal((await get('/-/live', { headers: { host: 'other.example' } })).status, 403);
  assert.equal((await get('/', { headers: { host: 'localhost:1' } })).status, 200);
});

test('the host names that are allowed depend on where it listens', () => {
  const allowed = (asked, bound, headers) => headers.filter((header) => isAllowedHost(header, asked, bound));
  const loopback = ['LOCALHOST', 'docs.localhost:80', '127.0.0.1:6060', '[::1]:6060'];
  const never = ['localhost.example', '127.0.0.1.example', 'x@localhost', '', undefined];
  const all = [...loopback, '192.0.2.1:6060', 'docs.example', ...never];
  assert.deepEqual(allowed('127.0.0.1', '127.0.0.1', all), loopback);
  assert.deepEqual(allowed('0.0.0.0', '0.0.0.0', all), [...loopback, '192.0.2.1:6060']);
  assert.deepEqual(allowed('docs.example', '192.0.2.1', all), [...loopback, '192.0.2.1:6060', 'docs.example']);
});

test('edited, added, moved and removed packages are picked up', async (t) => {
  const { folder, get } = await preview(t);
  const shows = async (name, doc) => (await get(`/example.com/m/${name}/`)).body.includes(doc);
  assert.ok(await shows('a', 'Apples.'));
  writeFiles(folder, { 'a/p.go': 'Apricots.' });
  await eventually(() => shows('a', 'Apricots.'));
  writeFiles(folder, { 'new/deep/p.go': 'Dates.' });
  await eventually(() => shows('new/deep', 'Dates.'));
  renameSync(join(folder, 'new'), join(folder, 'moved'));
  await eventually(() => shows('moved/deep', 'Dates.'));
  writeFiles(folder, { 'moved/deep/p.go': 'Damsons.' });
  await eventually(() => shows('moved/deep', 'Damsons.'));
  rmSync(join(folder, 'b'), { recursive: true });
  await eventually(() => shows('b', 'no such page'));
  mkdirSync(join(folder, 'b'));
  assert.ok(await shows('b', 'no such page'));
  writeFiles(folder, { 'b/p.go': 'Bananas.' });
  await eventually(() => shows('b', 'Bananas.'));
});

test('each kind of source brings a new load, and other files do not', async (t) => {
  const config = join(temporaryDirectory(), 'not', 'yet', 'settings.jsonc');
  const { folder, seen, get } = await preview(t, { 'a/p.go': 'Apples.', '.git/a.go': '', '_site/a': '' }, [config]);
  const loadsAfter = async (directory, name) => {
    await sleep(100);
    await get('/');
    const before = seen.loads;
    writeFiles(directory, { [name]: 'text' });
    return async () => (await get('/')) && seen.loads > before;
  };
  for (const name of ['go.mod', 'README', 'a/README.md', 'docs/rationale/why.md', 'a/logo.svg', '_guides/a.md']) {
    await eventually(await loadsAfter(folder, name));
  }
  for (const name of [
    '.github/workflows/a.yml',
    '.github/README.md',
    'UNLICENSE',
    'LICENSES/a.txt',
    'LICENSES/b.txt',
  ]) {
    await eventually(await loadsAfter(folder, name));
  }
  await eventually(await loadsAfter(join(config, '..'), 'settings.jsonc'));
  for (const name of ['serve.log', 'a/.p.go.swp', '.git/a.go', '_site/index.md']) {
    assert.equal(await (await loadsAfter(folder, name))(), false, name);
  }
});

test('a failed reload keeps the site up, and is told to open pages', async (t) => {
  const { folder, seen, server, get } = await preview(t);
  await server.ready;
  writeFiles(folder, { 'a/p.go': 'fatal' });
  await eventually(() => seen.warnings.includes('cannot reload: go.mod is broken'));
  assert.match((await get('/example.com/m/a/')).body, /Apples\./);
  const events = (await fetch(`${server.url}-/live`)).body.getReader();
  assert.match(Buffer.from((await events.read()).value).toString(), /"problems":\["Cannot reload: go.mod is broken"\]/);
  await events.cancel();
});

test('the full-text index is made on demand, and anew after an edit', async (t) => {
  const { folder, get } = await preview(t);
  const entry = async () => (await get('/-/pagefind/pagefind-entry.json')).body;
  const first = await entry();
  assert.ok(JSON.parse(first).languages.en.page_count >= 2);
  writeFiles(folder, { 'a/p.go': 'Apricots.' });
  await eventually(async () => (await entry()) !== first);
});
