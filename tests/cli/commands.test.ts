import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import manifest from '../../package.json' with { type: 'json' };
import { readFiles, temporaryDirectory, temporaryModule, writeFiles } from '../support/files.ts';
import { gosurface, run, start } from '../support/run.ts';

const GOOD = { 'a/a.go': '// Package a is fine.\npackage a\n\nfunc F() {}\n' };
const BROKEN = { 'a/b.go': 'package a\n\nfunc G( {\n' };

test('--version prints that of the package', () => {
  assert.equal(gosurface(['--version']), `gosurface ${manifest.version}\n`);
});

test('bad usage or input gets one line and exit 2', () => {
  const cwd = temporaryModule({ ...GOOD, 'empty/notes.txt': 'notes', 'new.json': '{"formatVersion":2}' });
  const mistakes = [
    [['build', '--otu'], /--out/],
    [['model', '-C', 'gone'], /cannot enter gone/],
    [['model', 'empty'], /empty/],
    [['model', 'a/a.go'], /it is a file; name the folder/],
    [['model', 'gone.json'], /cannot read gone.json/],
    [['model', 'empty/notes.txt'], /not a gosurface model/],
    [['build', 'new.json'], /formatVersion 2/],
    [['serve', 'new.json', '--port', '0'], /formatVersion 2/],
    [['check', 'new.json', 'a'], /only target/],
    [['model', '--out', 'a'], /cannot write a/],
    [['model', '--platform', 'linux'], /linux/],
    [['build', '--site-url', 'here'], /siteUrl/],
    [['build', '--out', 'go.mod'], /go.mod/],
    [['\x1b[2J\n'], /unknown command \\u001b/],
  ];
  for (const [args, cause] of mistakes) {
    const { status, stdout, stderr } = run(args, { cwd });
    assert.deepEqual([status, stdout], [2, ''], `${args}: ${stderr}`);
    assert.match(stderr, /^gosurface: .*\n$/);
    assert.match(stderr, cause);
  }
});

test('-C moves targets, output and the paths in warnings', () => {
  const cwd = temporaryDirectory({ 'm/go.mod': 'module m\n', 'm/a/b.go': BROKEN['a/b.go'] });
  const { status, stderr } = run(['-C', 'm', 'model', './a', '--out', 'api/model.json'], { cwd });
  assert.equal(status, 0);
  assert.match(stderr, /^a.b\.go:3:\d+: /);
  assert.equal(JSON.parse(readFileSync(join(cwd, 'm/api/model.json'), 'utf8')).packages[0].path, 'm/a');
});

test('--strict exits 1 on broken source, and keeps the old site and model', () => {
  const cwd = temporaryModule(GOOD);
  const commands = [
    ['build', '--strict', '--no-search'],
    ['model', '--strict', '--out', 'api.json'],
    ['check', '--strict'],
  ];
  for (const args of commands) gosurface(args, { cwd });
  writeFiles(cwd, BROKEN);
  const before = readFiles(cwd);
  for (const args of commands) assert.equal(run(args, { cwd }).status, 1);
  assert.deepEqual(readFiles(cwd), before);
});

test('a reader that stops early causes no noise', async () => {
  const child = start(['model'], { cwd: temporaryModule(GOOD) });
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  assert.deepEqual([status, stderr], [0, '']);
});

test('a build says once how to get source links, unless it has them', () => {
  const cwd = temporaryModule(GOOD);
  const hints = (...args) => run(['build', '--no-search', ...args], { cwd }).stderr.split('no source links').length - 1;
  const template = '--source-url=https://example.com/{file}';
  assert.deepEqual([hints(), hints('--source'), hints(template), hints('--quiet')], [1, 0, 0, 0]);
});

test('--no-cache leaves the cache alone, and --timings prints JSON', () => {
  const options = { cwd: temporaryModule(GOOD), env: { GOSURFACE_CACHE: temporaryDirectory() } };
  const { timings } = JSON.parse(run(['build', '--no-search', '--no-cache', '--quiet', '--timings'], options).stderr);
  for (const stage of ['load', 'resolve', 'render']) assert.ok(timings[stage] < timings.total, stage);
  assert.deepEqual(readdirSync(options.env.GOSURFACE_CACHE), []);
  assert.ok(!existsSync(join(options.cwd, '_site/-/pagefind')));
  gosurface(['build', '--no-search'], options);
  assert.notDeepEqual(readdirSync(options.env.GOSURFACE_CACHE), []);
});

test("the owner's touches reach the site", () => {
  const config = {
    title: 'Our API',
    logo: 'logo.svg',
    css: 'extra.css',
    guides: 'guides',
    out: 'public',
    search: false,
  };
  const cwd = temporaryModule({
    ...GOOD,
    'gosurface.json': JSON.stringify(config),
    'logo.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    'extra.css': '\uFEFF.ours { color: red }',
    'guides/a.md': '# Second `guide`\n\nCall [a.F].\n',
    'guides/b.md': '---\ntitle: First guide\norder: 1\n---\nText.\n',
  });
  gosurface(['build'], { cwd });
  const files = readFiles(join(cwd, 'public'));
  assert.match(files['index.html'], /Our API.*First guide.*Second guide/s);
  assert.match(files['index.html'], /<img /);
  assert.ok(Object.entries(files).some(([path, css]) => path.endsWith('.css') && css.includes('.ours { color: red }')));
});

test('a config cannot pass another file off as a style sheet', () => {
  const cwd = temporaryModule({ ...GOOD, 'gosurface.json': '{"css": ".env"}', '.env': 'SECRET=1' });
  const { status, stderr } = run(['build'], { cwd });
  assert.equal(status, 2);
  assert.match(stderr, /should be a .css file/);
});

test('serve follows the config, and ends cleanly', { timeout: 120_000 }, async (t) => {
  const cwd = temporaryModule(GOOD);
  const child = start(['serve', '--port', '0', '--no-search'], { cwd });
  t.after(() => child.kill('SIGKILL'));
  const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(await once(child.stdout, 'data'));
  const home = async () => (await fetch(url)).text();
  assert.match(await home(), /Package a is fine/);
  writeFiles(cwd, { 'gosurface.json': '{"title": "Renamed"}' });
  while (!(await home()).includes('Renamed')) await setTimeout(50);
  child.kill('SIGINT');
  if (process.platform !== 'win32') assert.deepEqual(await once(child, 'exit'), [0, null]);
});
