import assert from 'node:assert/strict';
import { test } from 'node:test';
import { analysed } from './analysed.ts';

async function links(files) {
  const { model, findings } = await analysed({ a: 'type T struct{ F int }', ...files });
  const all = [...(model.findings ?? []), ...findings('broken-doc-link')];
  return all.map(({ file, line, column, message }) => `${file}:${line}:${column} ${message.split(' ')[0]}`);
}

test("a broken link in a package's README or a note is found where it stands", async () => {
  const found = await links({
    'a/README.md': '# a\n\n- See [a.T], [a.T.F], [`a.T.G`]\n    and é [io.Nothing] or [io.Reader].\n',
    'docs/rationale/why.md': '---\nsymbols: [a.T]\n---\n\nAs [example.com/m/a.Gone].\n',
  });
  assert.deepEqual(found, [
    'docs/rationale/why.md:5:4 [example.com/m/a.Gone]',
    'a/README.md:3:23 [a.T.G]',
    'a/README.md:4:12 [io.Nothing]',
  ]);
});

test("a module's README is checked too", async () => {
  assert.deepEqual(await links({ 'README.md': 'See [a.T] and [a.Gone].\n' }), ['README.md:1:15 [a.Gone]']);
});

test("code, HTML, Markdown's own links and unknown qualifiers are no doc links", async () => {
  const text = [
    '```go\nm [a.One]\n\n~~~\n[a.Two]\n```',
    '    [a.Three]',
    '`x [a.Four] y`, m[a.Five], [a.Six](x), [a.Seven][r], [r][a.Eight], \\[a.Nine], [see [a.Ten] here](x)',
    '<!--\n\n[a.Eleven]\n\n-->',
    '<div>\n[a.Twelve]\n</div>',
    '[a.Defined], [other.Name], [README.md], [Gone]',
    '[a.Defined]: https://example.org',
    '[a.Last]',
  ];
  assert.deepEqual(await links({ 'a/README.md': text.join('\n\n') }), ['a/README.md:26:1 [a.Last]']);
});
