import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { crawl } from '../html/crawl.ts';
import { readFiles, temporaryModule } from '../support/files.ts';
import { commit, temporaryRepository } from '../support/git.ts';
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
