import assert from 'node:assert/strict';
import { join, posix } from 'node:path';
import { test } from 'node:test';
import { crawl } from '../html/crawl.ts';
import { readFiles, temporaryModule } from '../support/files.ts';
import { commit, git, temporaryRepository } from '../support/git.ts';
import { gosurface, run } from '../support/run.ts';

const CONFIG = { 'gosurface.json': '{"guides": "guides", "search": false, "source": true}' };
const JARS = `package m

type Lid struct{ Width int }

func (Lid) Close() {}

type Jar struct{ Lid }
`;

test('a link to a name that its package lacks gets a warning, and stays text', () => {
  const cwd = temporaryModule({
    ...CONFIG,
    'm.go': JARS,
    'guides/a.md': '[m.Jar] [m.Jar.Close] [m.Jar.Width] [m.Jam] [m.Jam] [m.Lid.Unscrew] [io.Reader] `[m.Quoted]`',
  });
  const { stderr } = run(['build', '--quiet'], { cwd });
  assert.deepEqual(stderr.replaceAll('\\', '/').trimEnd().split('\n'), [
    'guides/a.md: [m.Jam] names nothing in example.com/m; did you mean Jar?',
    'guides/a.md: [m.Lid.Unscrew] names nothing in example.com/m',
  ]);
  const page = readFiles(join(cwd, '_site'))['-/guides/a/index.html'];
  assert.match(page, /#Jar\.Width">m\.Jar\.Width<\/a> \[m\.Jam\]/);
  assert.deepEqual(crawl(join(cwd, '_site')), []);
});

test('in an older version, a link to a newer name stays text', () => {
  const cwd = temporaryRepository({ 'go.mod': 'module example.com/m\n', 'm.go': JARS }, 'v1.0.0');
  commit(cwd, { ...CONFIG, 'tin.go': 'package m\n\ntype Tin int\n', 'guides/a.md': '[m.Tin]' }, 'v1.1.0');
  assert.equal(run(['build', '--quiet', '--versions', '2'], { cwd }).stderr, '');
  const files = readFiles(join(cwd, '_site'));
  assert.match(files['-/guides/a/index.html'], /#Tin">m\.Tin/);
  assert.match(files['-/v/v1.0.0/-/guides/a/index.html'], /\[m\.Tin\]/);
});

test('a title in the front matter that is no text gives way to the heading', () => {
  const titles = { map: '{toString: 1}', empty: '""', number: '2024' };
  const guides = Object.entries(titles).map(([name, title]) => [
    `guides/${name}.md`,
    `---\ntitle: ${title}\n---\n# Heading\n`,
  ]);
  const cwd = temporaryModule({ ...CONFIG, 'm.go': JARS, ...Object.fromEntries(guides) });
  gosurface(['build'], { cwd });
  const files = readFiles(join(cwd, '_site'));
  const shown = Object.keys(titles).map((name) => /<title>(\w+)/.exec(files[`-/guides/${name}/index.html`])?.[1]);
  assert.deepEqual(shown, ['Heading', 'Heading', '2024']);
});

const EXAMPLES =
  'package m_test\n\nimport "example.com/m"\n\nfunc ExampleLid() {\n\tm.Lid{}.Close()\n\t// Output: <b>\n}\n';

test('a guide embeds an example by name, and a name that does not exist is reported', () => {
  const cwd = temporaryModule({
    ...CONFIG,
    'm.go': JARS,
    'm_test.go': EXAMPLES,
    'guides/a.md': '![m.ExampleLid]\n\n![m.ExampleLad]\n![ExampleLid]\n![n.ExampleLid]\n\n```\n![m.ExampleQuoted]\n```',
  });
  assert.deepEqual(run(['build', '--quiet'], { cwd }).stderr.replaceAll('\\', '/').trimEnd().split('\n'), [
    'guides/a.md: ![m.ExampleLad] shows no example: example.com/m has no ExampleLad; did you mean ExampleLid?',
    'guides/a.md: ![ExampleLid] shows no example: write its package too, as in ![pkg.ExampleLid]',
    'guides/a.md: ![n.ExampleLid] shows no example: the site has no package n',
  ]);
  const page = readFiles(join(cwd, '_site'))['-/guides/a/index.html'];
  assert.match(page, /class="example".*#Lid\.Close">Close<\/a>.*&lt;b&gt;.*Whole program.*<p>!\[m\.ExampleLad\]/s);
  assert.deepEqual(crawl(join(cwd, '_site')), []);
  gosurface(['build', '--format', 'markdown', '--out', 'md'], { cwd });
  assert.ok(
    Object.values(readFiles(join(cwd, 'md'))).some((text) => /```go\nm\.Lid\{\}.*```go\npackage main/s.test(text)),
  );
  assert.notEqual(run(['build', '--strict'], { cwd }).status, 0);
});

test('each version links its own examples, source and uses, below a home too', () => {
  const user = 'package use\n\nimport "example.com/m"\n\nfunc F() { m.Lid{}.Close() }\n';
  const first = { 'go.mod': 'module example.com/m\n', 'm.go': JARS, 'm_test.go': EXAMPLES, 'use/use.go': user };
  const cwd = temporaryRepository(first, 'v1.0.0');
  const later = { 'm_test.go': EXAMPLES.replace('m.Lid', 'm.Jar'), 'use/use.go': user.replace('m.Lid', 'm.Jar') };
  commit(cwd, { ...CONFIG, ...later, 'guides/a.md': '![m.ExampleLid]' }, 'v1.1.0');
  gosurface(['build', '--versions', '2', '--uses', '--home', 'example.com/m'], { cwd });
  const files = readFiles(join(cwd, '_site'));
  for (const [base, type] of [
    ['', 'Jar'],
    ['-/v/v1.0.0/', 'Lid'],
  ]) {
    assert.match(files[`${base}-/guides/a/index.html`], new RegExp(`#${type}">${type}</a>`));
    assert.match(files[`${base}index.html`], new RegExp(`use\\.go\\.html#L5.*m\\.${type}\\{\\}`, 's'));
  }
  assert.deepEqual(crawl(join(cwd, '_site')), []);
});

test('a guide links to every kind of member that has an anchor', () => {
  const cwd = temporaryModule({
    ...CONFIG,
    'm.go': `${JARS}\ntype Cap Lid\n\ntype Top = Lid\n`,
    'guides/a.md': '[m.Cap.Width] [m.Top.Width] [m.Top.Close] [m.Jar.Close]',
  });
  assert.equal(run(['build', '--quiet'], { cwd }).stderr, '');
  assert.equal(readFiles(join(cwd, '_site'))['-/guides/a/index.html'].match(/index\.html#\w+\.\w+"/g).length, 4);
  assert.deepEqual(crawl(join(cwd, '_site')), []);
});

/** Builds a repository, and returns a function that gives the links in a page's Markdown, by their text. */
function linksIn(files, guides) {
  const cwd = temporaryRepository({ ...files, 'gosurface.json': JSON.stringify({ guides, search: false }) });
  git(cwd, 'remote', 'add', 'origin', 'https://github.com/o/r');
  gosurface(['build'], { cwd });
  assert.deepEqual(crawl(join(cwd, '_site')), []);
  const site = readFiles(join(cwd, '_site'));
  return (folder) => {
    const [, html] = /<div class="markdown">(.*?)<\/div>/s.exec(site[`${folder}index.html`]);
    const links = [...html.matchAll(/<a href="(.*?)">(.*?)</g)].map(([, url, text]) => [
      text,
      new URL(url, `site:/${folder}`).href.replace(/^https:.*\/blob\/\w+\//, 'forge:/'),
    ]);
    return Object.fromEntries(links);
  };
}

const moduleIn = (folder, readme = '# Read me') => ({
  [join(folder, 'go.mod')]: `module ${posix.join('example.com/m', folder)}\n`,
  [join(folder, 'a.go')]: 'package a\n',
  [join(folder, 'README.md')]: readme,
});

test('a nested module’s README reaches a guide by its path from that module', () => {
  const nested = moduleIn('sub', '[guide](../docs/a.md) [own](docs/a.md)');
  const links = linksIn({ ...moduleIn('.'), ...nested, 'docs/a.md': '# A', 'sub/docs/a.md': '# Own' }, 'docs');
  assert.deepEqual(links('-/modules/example.com/m/sub/'), {
    guide: 'site:/-/guides/a/index.html',
    own: 'forge:/sub/docs/a.md',
  });
});

test('guides in a nested module link from where they are', () => {
  const guides = { 'sub/docs/a.md': '[file](../a.go) [top](../../README.md) [next](b.md)', 'sub/docs/b.md': '# B' };
  const links = linksIn({ ...moduleIn('.', '[guide](sub/docs/a.md)'), ...moduleIn('sub'), ...guides }, 'sub/docs');
  assert.deepEqual(links('-/guides/a/'), {
    file: 'forge:/sub/a.go',
    top: 'site:/index.html',
    next: 'site:/-/guides/b/index.html',
  });
  assert.deepEqual(links(''), { guide: 'site:/-/guides/a/index.html' });
});

test('guides beside the modules link from where they are', () => {
  const text = '[file](../x/a.go) [other](../y/README.md) [top](/NOTES.txt) [next](b.md)';
  const modules = { ...moduleIn('x'), ...moduleIn('y', '[guide](../docs/a.md)'), 'go.work': 'use ./x\nuse ./y\n' };
  const links = linksIn({ ...modules, 'docs/a.md': text, 'docs/b.md': '# B' }, 'docs');
  assert.deepEqual(links('-/guides/a/'), {
    file: 'forge:/x/a.go',
    other: 'site:/-/modules/example.com/m/y/index.html',
    top: 'forge:/NOTES.txt',
    next: 'site:/-/guides/b/index.html',
  });
  assert.deepEqual(links('-/modules/example.com/m/y/'), { guide: 'site:/-/guides/a/index.html' });
});

test('two guides that differ only in their extension are refused by name', () => {
  const cwd = temporaryModule({ ...CONFIG, 'm.go': JARS, 'guides/a.md': '# A', 'guides/a.markdown': '# B' });
  const { status, stderr } = run(['build', '--quiet'], { cwd });
  assert.equal(status, 2);
  assert.match(stderr, /guides\/a\.markdown and guides\/a\.md would share a page/);
});
