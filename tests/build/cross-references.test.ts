// Links in source pages, "Used by" and call sites, through the bin.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readFiles, temporaryDirectory, temporaryModule, writeFiles } from '../support/files.ts';
import { gosurface, start } from '../support/run.ts';
import { firstMatch } from '../support/site.ts';

const FILES = {
  'go.mod': 'module example.com/m\n\ngo 1.24\n',
  'm.go': `package m

import "strings"

type Store struct{ Size int; hidden }
type hidden struct{ Depth int }
func Open() *Store { return nil }
func (s *Store) Put(key string) { _ = "é😀" + strings.ToUpper(key); helper() }
func Shown(int) {}
func shadow(Open func()) { Open() }
`,
  'm_linux.go': 'package m\n\nfunc helper() {}\n',
  'm_windows.go': 'package m\n\nimport "syscall"\n\nfunc helper() {}\nfunc win() { helper(); syscall.LoadDLL("") }\n',
  'example_test.go': 'package m\n\nfunc ExampleShown() { Shown(1) }\n',
  'use/use.go': `package use

import "example.com/m"

func Fill() {
	s := m.Open()
	s.Put("<one>")
	s.Put("<one>")
	s.Put(
		"two)",
	)
	s.Put("three")
	s.Put("four")
	m.Shown(s.Size + s.Depth + 4711)
}
`,
};
const SOURCE = '-/src/example.com/m/';

function build(cwd, args, out = temporaryDirectory()) {
  gosurface(
    ['build', '--no-search', '--platform', 'linux/amd64', '--platform', 'windows/amd64', '--out', out, ...args],
    { cwd },
  );
  return Object.fromEntries(Object.entries(readFiles(out)).filter(([path]) => /\.(html|md)$/.test(path)));
}

/** The links on one line of a source page, without the way up to the site's root. */
function linksOn(html, line) {
  const [row] = new RegExp(`<span id="L${line}">.*`).exec(html);
  return [...row.matchAll(/<a href="(?:\.\.\/)*([^"]*)">([^<]*)/g)].map(([, url, text]) => `${text} ${url}`);
}

test('names in source pages lead to their docs, or else to their declaration', () => {
  const site = build(temporaryModule(FILES), ['--source']);
  assert.deepEqual(linksOn(site[`${SOURCE}m.go.html`], 8), [
    'Store example.com/m/index.html#Store',
    'Put example.com/m/index.html#Store.Put',
    'ToUpper https://pkg.go.dev/strings#ToUpper',
    'helper m_linux.go.html#L3',
  ]);
  assert.deepEqual(linksOn(site[`${SOURCE}m.go.html`], 10), []);
  assert.deepEqual(linksOn(site[`${SOURCE}m_windows.go.html`], 6), [
    'helper #L5',
    'LoadDLL https://pkg.go.dev/syscall?GOOS=windows#LoadDLL',
  ]);
  assert.deepEqual(linksOn(site[`${SOURCE}use/use.go.html`], 14), [
    'Shown example.com/m/index.html#Shown',
    'Size example.com/m/index.html#Store.Size',
    'Depth m.go.html#L6',
  ]);
  assert.doesNotMatch(site['example.com/m/index.html'], /Used by/);
});

test('a name lists its users, and different calls stand in for examples', () => {
  const site = build(temporaryModule(FILES), ['--source', '--uses']);
  const [html, markdown] = [site['example.com/m/index.html'], site['example.com/m/index.md']];
  assert.match(html, /Used by.*use\/use\.go\.html#L7">use\.go:7</);
  assert.match(html, /Call sites <small>3<.*&lt;one&gt;/);
  assert.match(markdown, /\[use\.go:9\]\(\S*use\.go\.html#L9\) and 2 more/);
  assert.match(markdown, /`Store\.Size` is used by/);
  const calls = [...markdown.matchAll(/^Called in .*\n\n```go\n([^`]*)\n```/gm)].map(([, code]) => code);
  assert.deepEqual(calls, ['s := m.Open()', 's.Put("<one>")', 's.Put(\n\t"two)",\n)', 's.Put("three")']);
  assert.doesNotMatch(html, /4711/);
});

test('a site of Markdown alone links to no source page', () => {
  const site = build(temporaryModule(FILES), ['--source', '--uses', '--format', 'markdown']);
  assert.match(site['example.com/m.md'], /: use\.go:6\n/);
});

for (const flags of [['--source'], ['--uses']]) {
  test(`with ${flags}, a warm build equals a cold one after edits in other packages`, () => {
    const [cwd, out] = [temporaryModule(FILES), temporaryDirectory()];
    build(cwd, flags, out);
    // Each edit moves lines that only the other package's pages link to.
    const file = flags[0] === '--source' ? 'm.go' : 'use/use.go';
    writeFiles(cwd, { [file]: FILES[file].replace('\n', '\n\n\n') });
    assert.deepEqual(build(cwd, flags, out), build(cwd, [...flags, '--no-cache']));
  });
}

test('serve links its source pages, and shows users', async (t) => {
  const server = start(['serve', '--uses', '--port', '0'], { cwd: temporaryModule(FILES) });
  t.after(() => server.kill());
  const root = await firstMatch(server, /http:\/\/\S+\//);
  const get = async (path) => (await fetch(root + path)).text();
  assert.deepEqual(linksOn(await get(`${SOURCE}use/use.go.html`), 7), ['Put example.com/m/index.html#Store.Put']);
  assert.match(await get('example.com/m/'), /Used by/);
});
