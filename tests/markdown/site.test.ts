import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Package } from '../../src/model/model.ts';
import type { Block } from '../../src/model/prose.ts';
import { PART_SIZE } from '../../src/render/markdown/package.ts';
import { createSite, llmsFile } from '../../src/render/markdown/site.ts';
import { SiteContext } from '../../src/render/plan/site.ts';
import { pkg, siteOf, symbol } from '../search/model.ts';
import { checkLinks, readMarkdown } from './read.ts';

async function render(packages: Package[]) {
  const site = createSite(siteOf(packages));
  const files: Record<string, string> = {};
  for (const file of site.sharedFiles().files) files[file.path] = String(await file.render());
  for (const each of packages) {
    for (const file of site.packageFiles(each).files) {
      assert.equal(site.ownerOf(file.path), each.path);
      files[file.path] = String(await file.render());
    }
  }
  return files;
}

const refTo = (path: string, name?: string): Block[] => [
  { kind: 'paragraph', text: [{ kind: 'ref', text: 'it', path, name }] },
];

test('the pages of a deprecated module say so, and those of its neighbours do not', async () => {
  const packages = [pkg('m/a', ['F']), pkg('old/b', ['G'], { module: 'old' })];
  const input = siteOf(packages);
  input.outline.modules.push({ path: 'old', deprecated: 'use *m*\ninstead' });
  const site = createSite(input);
  const [kept, old] = await Promise.all(
    packages.map(async (each) => String(await site.packageFiles(each).files[0].render())),
  );
  assert.ok(old.includes('\n\n**The module old is deprecated:** use \\*m\\* instead\n\n'), old);
  assert.doesNotMatch(kept, /deprecated/);
});

test('awkward package paths get files of their own, inside the site, and links reach them', async () => {
  const paths = ['README', 'm/../../up', 'm/Case', 'm/a', 'm/a b#c%(d', 'm/a.md/x', 'm/case', 'm/index'];
  const files = await render(
    paths.map((path, i) => pkg(path, ['func F'], { docBlocks: refTo(paths.at(i - 1)!, 'F') })),
  );
  const names = Object.keys(files).map((name) => name.toLowerCase());
  assert.equal(new Set(names).size, paths.length + 1);
  for (const name of names) assert.doesNotMatch(name, /(^|\/)\.\.\/|\.md\/|\/index\.md$/);
  assert.deepEqual(checkLinks(files), { broken: [], followed: paths.length * 3 });
});

test('a huge package is cut into parts, and links from inside and outside still land', async () => {
  const doc = 'word '.repeat(2000);
  const functions = Array.from({ length: 400 }, (_, i) => symbol(`func F${i}`, { doc }));
  const files = await render([
    pkg('m/big', [symbol('func A', { docBlocks: refTo('m/big', 'F399') }), ...functions]),
    pkg('m/user', [], { docBlocks: refTo('m/big', 'F200') }),
  ]);
  assert.deepEqual(Object.keys(files).slice(1, -1), [
    'm/big.md',
    'm/big@part-1.md',
    'm/big@part-2.md',
    'm/big@part-3.md',
  ]);
  for (const text of Object.values(files)) assert.ok(text.length < PART_SIZE * 1.1);
  assert.ok(readMarkdown(files['m/big@part-1.md']).links.includes('big@part-3.md#F399'));
  assert.deepEqual(checkLinks(files).broken, []);
});

test("a field's code block stays inside its list item, and inside its fence", async () => {
  const docBlocks: Block[] = [{ kind: 'code', text: 'a\r<img src=x>\n\n```\n<img src=y>' }];
  const files = await render([pkg('m/p', ['type T', symbol('field T.F', { doc: 'x', docBlocks })])]);
  const page = readMarkdown(files['m/p.md']);
  assert.ok(page.ids.includes('T.F') && page.text.includes('<img src=y>') && !page.tags.has('img'));
});

test('llms.txt lists the Markdown files, with internal packages as optional, by absolute URL where the site has one', async () => {
  const site = siteOf([pkg('m/a', [], { synopsis: 'Package a adds.' }), pkg('m/internal/b', [])]);
  const text = String(
    await llmsFile(new SiteContext({ ...site, settings: { siteUrl: 'https://example.com/api/' } })).render(),
  );
  assert.match(text, /^# m\n\n> /);
  assert.ok(text.includes('## Packages\n\n- [m/a](https://example.com/api/m/a/index.md): Package a adds.\n'));
  assert.ok(text.includes('## Optional\n\n- [m/internal/b](https://example.com/api/m/internal/b/index.md)\n'));
});
