import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseFragment } from 'parse5';
import { markdownImages } from '../../src/render/readme/images.ts';
import { parseMarkdown } from '../../src/render/readme/render.ts';
import { rounds, seededRandom } from '../support/random.ts';

const GUIDE = { file: 'docs/guide.md', text: '# Guide\n## Set up' };

const OPTIONS = {
  idPrefix: 'r-',
  topHeading: 3,
  imageUrl: (name) => `images/${name}`,
  linkToFile(path) {
    if (path === GUIDE.file) return { url: 'guide.html', inSite: true, shows: { markdown: GUIDE, idPrefix: 'g-' } };
    if (path === '' || path === 'store') return { url: `site/${path}`, inSite: true };
    return path.startsWith('..') ? undefined : { url: `https://forge.example/${path}`, inSite: false };
  },
};

const parse = (text, options = {}, images = []) =>
  parseMarkdown({ file: 'store/README.md', text, images }, { ...OPTIONS, ...options });
const render = async (...args) => (await parse(...args).html()).trim().replace(/^<p>([^\n]*)<\/p>$/, '$1');
const hrefs = async (...args) => [...(await render(...args)).matchAll(/href="([^"]*)"/g)].map((match) => match[1]);
const image = (reference, mediaType, text) => ({ reference, mediaType, base64: btoa(text) });
const LAZY = 'loading="lazy" referrerpolicy="no-referrer"';

test('headings nest from the top level, with unique prefixed ids', () => {
  assert.deepEqual(parse('## Use `it`!\n#### Use it\n## 使い方\n# ![Logo](https://a.example/l.png)').headings, [
    { level: 3, text: 'Use it!', id: 'r-use-it' },
    { level: 4, text: 'Use it', id: 'r-use-it-1' },
    { level: 3, text: '使い方', id: 'r-使い方' },
    { level: 3, text: 'Logo', id: 'r-section' },
  ]);
});

test('the title is dropped, and links to it still land', async () => {
  assert.equal(
    await render('# Store\n## Use\n[up](#store)', { title: 'Store' }),
    '<div id="r-store"></div>\n<h3 id="r-use">Use</h3>\n<p><a href="#r-store">up</a></p>',
  );
});

test('links within the document reach headings, anchors and footnotes, or are text', async () => {
  const text =
    '# Étape 1\n<a name="Old"></a>\n\n[a](#étape-1) [b](#user-content-Old) [c](README.md#old) [d](#gone) x[^n]\n\n[^n]: Note';
  assert.deepEqual(await hrefs(text), ['#r-%C3%A9tape-1', '#r-old', '#r-old', '#r-fn-n']);
  assert.match(await render(text), /<span id="r-old"><\/span>[^]* d x[^]*<p id="r-fn-n">/);
});

test('relative links go to the site, else the forge, else nowhere', async () => {
  const links = {
    './': 'site/store',
    '..#anything': 'site/',
    '/docs/guide.md#set-up': 'guide.html#g-set-up',
    '../docs/guide.md#gone': 'guide.html',
    'a%20b.go?plain=1#L3': 'https://forge.example/store/a b.go#L3',
    '//host.example/x': 'https://host.example/x',
    'mailto:a@example.org': 'mailto:a@example.org',
    '../../outside': undefined,
  };
  for (const [written, url] of Object.entries(links)) assert.equal((await hrefs(`[x](${written})`))[0], url, written);
});

test('doc links work where the page offers them, and yield to Markdown', async () => {
  const linkToName = (qualifier, name) => (qualifier === 'none' ? undefined : `../${qualifier}#${name}`);
  const text =
    '[*io.Reader] [`a.io/b.T.M`] [*a/b] [none.T] `[io.Code]` map[io.Key]int [io.Own](#x) [io.Def]\n\n[io.Def]: https://d.example';
  assert.deepEqual(await hrefs(text, { linkToName }), [
    '../io#Reader',
    '../a.io/b#T.M',
    '../a/b#undefined',
    'https://d.example/',
  ]);
  assert.equal(await render('[io.Reader]'), '[io.Reader]');
});

test('a local image is a file named by its bytes, and an SVG is never a file', async () => {
  const images = [
    image('a b.png', 'image/png', 'one'),
    image('copy\\_.png', 'image/png', 'one'),
    image('v.svg', 'image/svg+xml', '<svg/>'),
    image('x.png', 'text/html', '<script>'),
    { reference: 'y.svg', mediaType: 'image/svg+xml', base64: '"><script>' },
  ];
  const files = markdownImages({ file: 'README.md', text: '', images });
  assert.deepEqual(files, [{ fileName: '7692c3ad3540bb80.png', bytes: Buffer.from('one') }]);
  const html = await render('![](<./a b.png>) ![](copy\\_.png) ![](v.svg) ![gone](x.png) ![](y.svg)', {}, images);
  const sources = [...html.matchAll(/src="([^"]*)"/g)].map((match) => match[1]);
  assert.deepEqual(sources.slice(0, 2), ['images/7692c3ad3540bb80.png', 'images/7692c3ad3540bb80.png']);
  assert.equal(sources[2], `data:image/svg+xml;base64,${btoa('<svg/>')}`);
  assert.match(sources[3], /^data:image\/svg\+xml;base64,[\w+/=]*$/);
  assert.match(html, /<a href="https:\/\/forge.example\/store\/x.png">gone<\/a>/);
});

test('remote images are lazy and send no referrer, or are links', async () => {
  const text = '![Chart](http://i.example/c.png) [![](https://i.example/b.svg)](https://ci.example/job)';
  assert.equal(
    await render(text),
    `<img alt="Chart" src="https://i.example/c.png" ${LAZY}> ` +
      `<a href="https://ci.example/job"><img alt="ci.example/job" src="https://i.example/b.svg" ${LAZY}></a>`,
  );
  assert.equal(
    await render(text, { remoteImages: 'link' }),
    '<a href="http://i.example/c.png">Chart</a> <a href="https://ci.example/job"><span>i.example/b.svg</span></a>',
  );
});

test('a picture becomes an image for each theme', async () => {
  const text =
    '<picture><source media="(prefers-color-scheme: dark)" srcset="https://i.example/d.png 2x">' +
    '<img alt="Logo" src="https://i.example/l.png"></picture>';
  assert.equal(
    await render(text),
    `<img alt="Logo" class="light-only" src="https://i.example/l.png" ${LAZY}>` +
      `<img alt="Logo" class="dark-only" src="https://i.example/d.png" ${LAZY}>`,
  );
});

test('keeps the HTML that READMEs use, and repairs what a screen reader would trip on', async () => {
  const cases = {
    '<p align="center" style="color:red" class="tag">a</p>': '<p align="center">a</p>',
    '<details open><summary></summary>a</details>': '<details open=""><summary>Details</summary>a</details>',
    '<ul>a<li>b</li><ul><li>c</li></ul></ul>': '<ul><li>a</li><li>b<ul><li>c</li></ul></li></ul>',
    '<li>a</li><dl><dd>b</dd></dl>': '<div>a</div><div><div>b</div></div>',
    '<a href="https://a.example"> </a>a': ' a',
    '- [x] a': '<ul><li><input type="checkbox" disabled="" aria-label="Done" checked=""> a\n</li></ul>',
    '> [!TIP]\n> a': '<div class="alert alert-tip" role="note"><p class="alert-title">Tip</p>\n<p>a</p>\n</div>',
    '```go\nvar a\n```': '<pre tabindex="0"><code><span class="k">var</span> a</code></pre>',
    'Set the <title> first': 'Set the &lt;title&gt; first',
    '---\r\ntitle: x\r\n---\r\na': 'a',
    '<style>\np{}\n</style>\n\na': 'a',
    '</div></main>a': 'a',
  };
  for (const [text, html] of Object.entries(cases)) assert.equal(await render(text), html);
});

test('the prose for search has headings and words, but no code blocks', () => {
  assert.equal(
    parse('Hi *there* &lt;\n# Use\n- a\n- b\n\n```\ncode\n```').proseHtml(),
    '<p>Hi there &lt;</p><h3 id="r-use">Use</h3><p>a</p><p>b</p>',
  );
});

const HOSTILE = [
  '<script>run()</script>',
  '<SCRIPT/src=x>',
  '<img src=x onerror=run()>',
  '<b onclick="run()">',
  '<style>',
  '[a](javascript:run())',
  '[a](<java\tscript:run()>)',
  '<a href=" JaVa&#10;Script&colon;run()">a',
  '<vbscript:x>',
  '<a href="data:text/html,x">a',
  '![a](javascript:run())',
  '![a](data:text/html,x)',
  '<a href="doc-link:0">a',
  '<svg onload=run()>',
  '<svg><a xlink:href="javascript:run()">',
  '<math><mtext><table><mglyph>',
  '</svg>',
  '<iframe srcdoc=x>',
  '<object data=x>',
  '<embed src=x>',
  '<form action=x><button formaction=x>',
  '<base href=x>',
  '<meta http-equiv=refresh>',
  '<link rel=stylesheet>',
  '<noscript><p title="</noscript><img src=x onerror=y>">',
  '<p id="pkg-index" style="x">',
  '<img name=cookie src="https://i.example/" srcset=x>',
  '<input autofocus>',
  '<video src="javascript:x" poster=x>',
  '<picture><source media="(prefers-color-scheme:dark)" srcset=data:,x>',
  '```"><script>\n',
  '<!--',
  '-->',
  '<![CDATA[',
  '"',
  '<',
  '>',
  '`',
  '\n',
  '\n\n',
  '# ',
  '<table>',
  '</p>',
  '\0',
];

function assertHarmless(node, source) {
  if (node.tagName) {
    const unsafe = /^(?:script|style|svg|math|iframe|object|embed|form|button|base|meta|link|noscript|video|source)$/;
    assert.doesNotMatch(node.tagName, unsafe, source);
  }
  for (const { name, value } of node.attrs ?? []) {
    assert.match(name, /^(?:href|src|alt|id|title|class|tabindex|loading|referrerpolicy)$/, source);
    if (name === 'href') assert.match(value, /^(?:https:|site\/|#r-)/, source);
    if (name === 'src') assert.match(value, /^https:/, source);
    if (name === 'id') assert.match(value, /^r-/, source);
  }
  for (const child of node.childNodes ?? []) assertHarmless(child, source);
}

test('nothing that could run survives, however the pieces are combined', async () => {
  const random = seededRandom(1);
  const mixtures = Array.from({ length: rounds(1000) }, () => random.list(2, 8, () => random.pick(HOSTILE)).join(''));
  for (const text of [...HOSTILE, ...mixtures]) assertHarmless(parseFragment(await parse(text).html()), text);
});

test('Markdown that would take minutes, or overflow the stack, is shown as typed', async () => {
  for (const unit of ['*a_', 'http://a(', '> a\nb\n', '> ', '- ', '<div>']) {
    assert.match(await render(`${unit.repeat(20_000)}x`), /^<pre tabindex="0">[^<]*<\/pre>$/, unit);
  }
  assert.match(await render('a '.repeat(600_000)), /^<pre/);
});

test('shortcodes become emoji, except in code and URLs, and ids keep the name', async () => {
  assert.deepEqual(parse('# :rocket: Start').headings, [{ level: 3, text: '🚀 Start', id: 'r-rocket-start' }]);
  assert.equal(
    await render(':+1::tada: :constructor: 10:100:5 `:tada:` <https://a.example/:tada:>'),
    '👍🎉 :constructor: 10:100:5 <code>:tada:</code> <a href="https://a.example/:tada:">https://a.example/:tada:</a>',
  );
});

test('a forge’s page about an image stands for the image', async () => {
  const urls = {
    'github.com/o/r/blob/main/a.png?raw=true': 'github.com/o/r/raw/main/a.png',
    'gitlab.com/g/s/r/-/blob/main/a.png': 'gitlab.com/g/s/r/-/raw/main/a.png',
    'codeberg.org/o/r/src/branch/main/a.png': 'codeberg.org/o/r/raw/branch/main/a.png',
    'a.example/o/r/blob/main/a.png': 'a.example/o/r/blob/main/a.png',
  };
  for (const [page, raw] of Object.entries(urls))
    assert.equal(await render(`![a](https://${page})`), `<img alt="a" src="https://${raw}" ${LAZY}>`);
});

test('an image may be named by srcset, with an entity, or from the repository’s top', async () => {
  for (const [reference, html] of [
    ['a.png', '<img srcset="a.png 2x">'],
    ['a&amp;b.png', '<img src="a&amp;b.png">'],
    ['/a.png', '<img src="../../a.png">'],
  ])
    assert.match(await render(html, { moduleFolder: 'v2' }, [image(reference, 'image/png', 'x')]), /src="images\//);
});
