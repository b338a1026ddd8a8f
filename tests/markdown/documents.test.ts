// READMEs and guides in Markdown output.
import assert from 'node:assert/strict';
import { posix } from 'node:path';
import { test } from 'node:test';
import { documentMarkdown } from '../../src/render/markdown/document.ts';
import { parseMarkdown } from '../../src/render/readme/render.ts';
import { textOf } from '../../src/render/readme/tree.ts';
import { readFiles } from '../support/files.ts';
import { rounds, seededRandom } from '../support/random.ts';
import { builtSite } from '../support/site.ts';
import { checkLinks, readMarkdown } from './read.ts';

const open = (text: string) =>
  parseMarkdown({ file: 'a.md', text }, { idPrefix: '', topHeading: 2, linkToFile: () => undefined, imageUrl: String });
const print = (text: string) => documentMarkdown(open(text)).join('\n\n');

test('plain Markdown comes out as it went in', () => {
  for (const text of [
    'Some **bold**, *slanted* and `coded` words, and [a link](https://example.com/).',
    '- one\n  - inner\n- [x] done',
    '3. three\n\n   ```go\n   x := 1\n\n   y := 2\n   ```\n4. four',
    '> Quoted\n>\n> twice.',
    '| a | b |\n| :-- | --: |\n| `x \\| y` | 1 \\| 2 |',
    '[![Badge](https://example.com/b.svg)](https://example.com/)',
    '<details>\n\n<summary>More</summary>\n\nPress <kbd>C</kbd>.\n\n</details>',
  ])
    assert.equal(print(text), text);
});

test('what only some readers know is put in plain terms', () => {
  assert.equal(print('> [!TIP]\n> Rest :smile:'), '> **Tip**\n>\n> Rest 😄');
  assert.equal(print('# Top\n\n[up](#top)'), '## <a id="top"></a>Top\n\n[up](#top)');
  assert.equal(print('a <!--more--> <span onclick="e">b</span> [c](javascript:d)'), 'a b c');
});

test('any document keeps its text, and gains no tag and no syntax of Hugo', () => {
  const pieces = [
    ...'\\`*_[]|!#&-> \n',
    ...'\n\n·\n- ·\n1. ·\n> ·\n```\n·\n|a|b|\n|-|-|\n|·**·a·lt;·{{< x >}}·{{%'.split('·'),
    ...'&lt;!--more-->·&lt;video>·&#96;·<a href="https://x.org/">·<table><tr><td>·<td colspan=2>'.split('·'),
    ...['b', 'i', 'code', 'pre', 'span', 'h2', 'details', 'summary', 'p'].flatMap((tag) => [`<${tag}>`, `</${tag}>`]),
  ];
  const random = seededRandom(1);
  const letters = (text: string) => text.replace(/\s/g, '');
  for (let round = 0; round < rounds(1500); round++) {
    const text = random.list(1, 12, () => random.pick(pieces)).join('');
    const printed = print(text);
    const page = readMarkdown(printed);
    assert.equal(letters(page.text), letters(open(text).nodes.map(textOf).join('')), JSON.stringify([text, printed]));
    assert.ok(!page.tags.has('video'), printed);
    assert.doesNotMatch(printed, /\{\{[<%]|<!--more-->/);
  }
});

const MODULE = {
  'gosurface.json': '{ "guides": "docs" }',
  'README.md':
    '# M\n\n![Logo](.assets/logo.png)\n\n## Usage\n\nRead [the guide](docs/start.md#first) and [sub](sub).\n',
  '.assets/logo.png': 'logo',
  'docs/index.md': '# Overview\n\n[Start](start.md)\n',
  'docs/start.md': '# Start\n\n## First\n\n![Plan](plan.png) Call [sub.F], as [the README](../README.md#usage) says.\n',
  'docs/show.md': '![sub.ExampleF]\n',
  'sub/sub_test.go':
    'package sub_test\n\nimport "example.com/m/sub"\n\nfunc ExampleF() {\n\tsub.F()\n\t// Output: done\n}\n',
  'docs/plan.png': 'plan',
  'm.go': '// Package m is used so:\n//\n//\tx := m.New()\n//\n// Get it so:\n//\n//\t$ go get m\npackage m\n',
  'sub/sub.go': 'package sub\n\nfunc F() {}\n',
  'sub/README.md': 'Of sub: ![Chart](chart.png), [guide](../docs/start.md).\n',
  'sub/chart.png': 'chart',
};

const LAYOUTS = [
  { args: ['--no-search'], list: 'llms.txt', ending: '/index.md' },
  { args: ['--format', 'markdown'], list: 'README.md', ending: '.md' },
];

for (const { args, list, ending } of LAYOUTS) {
  test(`${list} leads to guides and READMEs, whose links and images work`, () => {
    const files = readFiles(builtSite(MODULE, args));
    const [readme, guide, sub] = ['-/modules/example.com/m', '-/guides/start', 'example.com/m/sub'].map(
      (it) => it + ending,
    );
    const targets = (file: string, urls: string[]) => urls.map((url) => posix.join(posix.dirname(file), url));
    const linksOf = (file: string) => targets(file, readMarkdown(files[file]).links);
    for (const file of [readme, guide, sub]) assert.ok(linksOf(list).includes(file), file);
    assert.deepEqual(linksOf(readme), [`${guide}#first`, sub]);
    assert.deepEqual(linksOf(guide), [`${sub}#F`, `${readme}#readme-usage`]);
    assert.ok(linksOf(sub).includes(guide));
    const images = [readme, guide, sub].flatMap((file) => targets(file, readMarkdown(files[file]).images));
    assert.deepEqual(
      images.map((path) => files[path]),
      ['logo', 'plan', 'chart'],
    );
    assert.deepEqual(checkLinks(files).broken, []);
  });

  test(`a guide's embedded example has its code, output and program, in *${ending}`, () => {
    const text = readFiles(builtSite(MODULE, args))[`-/guides/show${ending}`];
    assert.match(text, /```go\nsub\.F\(\)\n```\n\nOutput\n\n```text\ndone\n```[^]*```go\npackage main/);
  });

  test(`a doc comment's code is fenced as Go only if it is Go, in *${ending}`, () => {
    const text = readFiles(builtSite(MODULE, args))[`example.com/m${ending}`];
    assert.match(text, /```go\nx := m\.New\(\)\n```[^]*```text\n\$ go get m\n```/);
  });
}
