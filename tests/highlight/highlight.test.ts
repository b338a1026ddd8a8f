import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { SCOPES_BY_CLASS, SPAN_CLASSES } from '../../src/render/highlight/classes.ts';
import { highlight, highlightDocCode, highlightLines } from '../../src/render/highlight/highlight.ts';
import { rounds, seededRandom } from '../support/random.ts';
import dark from 'shiki/themes/github-dark-default.mjs';
import light from 'shiki/themes/github-light-default.mjs';

/** Spans as `k‹func›`, and text unescaped. */
const brief = (html: string) =>
  html
    .replace(/<span class="(\w)">([^<]*)<\/span>/g, '$1‹$2›')
    .replaceAll('&quot;', '"')
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&amp;', '&');

test("colours Go's tokens", async () => {
  const cases = {
    'func f() { return nil }': 'k‹func› f‹f›() { k‹return› n‹nil› }',
    'if(x) { format, géo2, 成go }': 'k‹if›(x) { format, géo2, 成go }',
    '"a\\"//" + `"\n` // "c': 's‹"a\\"//"› + s‹`"\n`› c‹// "c›',
    "'\\'' '\"' '\\u00e9' '😀' it's": "s‹'\\''› s‹'\"'› s‹'\\u00e9'› s‹'😀'› it's",
    '1_000 .5 1e-3 0xe+1 0x1p-2 x.y1 2i': 'n‹1_000› n‹.5› n‹1e-3› n‹0xe›+n‹1› n‹0x1p-2› x.y1 n‹2i›',
    '/* a\nfunc */ go': 'c‹/* a\nfunc */› k‹go›',
    '"open\nvar': 's‹"open›\nk‹var›',
  };
  for (const [code, expected] of Object.entries(cases)) assert.equal(brief(await highlight(code, 'go')), expected);
});

test('colours the languages of READMEs', async () => {
  const samples = {
    sh: 'echo "a"',
    bash: '$ echo "a"\noutput',
    console: '$ echo "a"',
    powershell: 'echo "a"',
    JSON: '{"k": "a"}',
    yml: 'k: "a"',
    toml: 'k = "a"',
    ini: 'k = "a"',
    html: '<p k="a">',
    proto: 'option k = "a";',
    sql: 'SELECT "a"',
    hcl: 'k = "a"',
    dockerfile: 'CMD ["a"]',
    c: 'f("a");',
    python: 'f("a")',
    js: 'f("a")',
  };
  for (const [language, code] of Object.entries(samples)) {
    assert.ok(brief(await highlight(code, language)).includes('s‹"a"›'), language);
  }
  assert.equal(brief(await highlight('-a\n+b', 'diff')), 'k‹-a›\nt‹+b›');
  assert.equal(brief(await highlight('all: # c', 'make')), 'f‹all›: c‹# c›');
});

test('leaves plain, and escaped, what it does not know or is too large', async () => {
  assert.equal(await highlight('<b> & "', 'constructor'), '&lt;b&gt; &amp; &quot;');
  assert.doesNotMatch(await highlight(`[${'1,'.repeat(1000)}]`, 'json'), /</);
  assert.doesNotMatch(await highlight('var <\n'.repeat(200_000), 'go'), /</);
});

test("a doc comment's code is coloured only where it looks like Go", async () => {
  const go = ['x, err := f(1)', 'import "io"', 'type T struct{}', 'for i < 3 {\n}', 'log.Fatal(err)', 'v = p.T{A: 1}'];
  const other = ['$ go test -run "x := y"', 'go get example.com/m', '%d\tbase 10, if any', 'expr ::= term "+" 1'];
  for (const code of go) assert.match(await highlightDocCode(code), /<span/, code);
  for (const code of other) assert.doesNotMatch(await highlightDocCode(code), /<span/, code);
});

test('each line of a source file is whole by itself', async () => {
  const lines = highlightLines('var s = `a\r\n\r\nb`\r\n');
  assert.deepEqual(lines.map(brief), ['k‹var› s = s‹`a›', '', 's‹b`›']);
});

test('no text is lost or let through as markup', async () => {
  const random = seededRandom(1);
  const pieces = [...'"\'`\\/*\n <>&é😀.1(#:-$', '//', '/*', '*/', 'func', '</span>'];
  for (let round = 0; round < rounds(300); round++) {
    const code = random.list(0, 30, () => random.pick(pieces)).join('');
    const html = await highlight(code, random.pick(['go', 'go', 'sh', 'yaml']));
    const text = html.replace(/<span class="\w">|<\/span>/g, '');
    assert.doesNotMatch(text, /[<>]/);
    assert.equal(brief(text), code);
  }
});

function luminance(colour: string): number {
  const [red, green, blue] = [1, 3, 5].map((at) => {
    const channel = parseInt(colour.slice(at, at + 2), 16) / 255;
    return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

test("every class has a colour from Shiki's themes, with the contrast of WCAG AA", () => {
  const css = readFileSync(new URL('../../src/render/highlight/highlight.css', import.meta.url), 'utf8');
  for (const name of [...Object.values(SPAN_CLASSES), ...Object.keys(SCOPES_BY_CLASS)].filter(Boolean)) {
    const [, onLight, onDark] = new RegExp(String.raw`\.${name} \{\s*color: light-dark\((#\w+), (#\w+)\)`).exec(css)!;
    assert.ok(JSON.stringify(light).includes(onLight), onLight);
    assert.ok(JSON.stringify(dark).includes(onDark), onDark);
    assert.ok((luminance('#f0f2f5') + 0.05) / (luminance(onLight) + 0.05) >= 4.5, onLight);
    assert.ok((luminance(onDark) + 0.05) / (luminance('#1c2128') + 0.05) >= 4.5, onDark);
  }
});
