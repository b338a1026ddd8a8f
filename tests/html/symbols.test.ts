// How a package's page shows declarations, options and badges.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { buildSite } from 'gosurface';
import { leastWeight } from '../../src/render/plan/least-weight.ts';
import { planPackage } from '../../src/render/plan/package.ts';
import { SiteContext } from '../../src/render/plan/site.ts';
import { filesOf, moduleOf } from '../analysis/analysed.ts';
import { siteOf as inputOf } from '../search/model.ts';
import { temporaryDirectory } from '../support/files.ts';
import { builtSite } from '../support/site.ts';
import { attributesOf, crawl, textOf } from './crawl.ts';

const siteOf = (sources) => builtSite(filesOf(sources), ['--no-search']);
const read = (site, file) => readFileSync(join(site, file), 'utf8');
const pageOf = (site, name = 'p', file = 'index.html') => read(site, `example.com/m/${name}/${file}`);
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

/** The HTML from one anchor to another. */
function between(html, from, to) {
  const [start, end] = [from, to].map((anchor) => html.indexOf(`id="${anchor}"`));
  assert.ok(start >= 0 && end > start, `no #${from} before #${to}`);
  return html.slice(start, end);
}

const READING = {
  p: `// Long has its doc in view.
type Long struct {
${lines(12, (index) => `\tF${index} int`)}
}
type Opts struct {
	// Zone comes first.
	Zone string
	Area int
	hidden int
}
type OptsAlias = Opts
type OptsDefined Opts
type Router interface {
	// HTTP-method routing.
	Connect()
	Delete()

	Apart()
	Start(...Option)
}
// Short has its doc below. See [OptsDefined.Area].
type Short struct{ A int }
type Option interface{ apply() }
type Wide interface{ Option; more() }
func WithWide() Wide
type Zed int`,
};

test('a long declaration follows its doc, and a short one leads, in HTML and Markdown', () => {
  for (const file of ['index.html', 'index.md']) {
    const page = pageOf(siteOf(READING), 'p', file);
    const text = file === 'index.md' ? page : textOf(between(page, 'pkg-types', 'Zed'));
    assert.ok(text.indexOf('Long has its doc') < text.indexOf('type Long struct'), file);
    assert.ok(text.indexOf('Short has its doc') > text.indexOf('type Short struct'), file);
  }
});

test('a name in a declaration leads to its doc, and a comment over a run covers the run', () => {
  const page = pageOf(siteOf(READING));
  const links = attributesOf(between(page, 'Router', 'Router.Connect'), 'href');
  assert.deepEqual(
    ['Connect', 'Delete', 'Apart'].map((name) => links.includes(`#Router.${name}`)),
    [true, true, false],
  );
  assert.match(between(page, 'Router.Connect', 'Router.Start'), /<\/dt><dt id="Router.Delete">.*<dd><p>HTTP-method/);
  assert.match(pageOf(siteOf(READING), 'p', 'index.md'), /`Connect`, .*`Delete`: HTTP-method/);
});

test('a comment over a run covers it in a type that inherits the members too', () => {
  const page = pageOf(siteOf({ p: 'type A B\ntype B struct {\n// Name parts.\nFirst string\nLast string\n}' }));
  assert.match(between(page, 'A.Last', 'B'), /Name parts/);
});

test("a defined type shows its source type's fields in their order, and an alias folds them", () => {
  const page = pageOf(siteOf(READING));
  const defined = between(page, 'OptsDefined', 'Router');
  assert.deepEqual(attributesOf(`<a ${defined}`, 'id').slice(1), ['OptsDefined.Zone', 'OptsDefined.Area']);
  assert.match(defined, /<details class="fold" open><summary>Fields.*Zone comes first/);
  assert.match(between(page, 'OptsAlias', 'OptsDefined'), /<details class="fold"><summary>Fields/);
  assert.ok(page.includes('href="#OptsDefined.Area"'));
  assert.deepEqual(crawl(siteOf(READING)), []);
});

test("an interface's method and the type of its options both lead to what fits", () => {
  const page = pageOf(siteOf(READING));
  assert.match(between(page, 'Router.Start', 'Short'), /What to pass.*href="#WithWide"/);
  assert.match(between(page, 'Option', 'Opts'), /Provided by.*href="#WithWide"/);
  assert.match(pageOf(siteOf(READING), 'p', 'index.md'), /What to pass \(as Option\): \[WithWide\]/);
});

test('a list of options that would be repeated too often has a page of its own', () => {
  const functions = lines(40, (index) => `func Take${index}(...Option)\nfunc With${index}() Option`);
  const site = siteOf({ p: `type Option func()\n${functions}` });
  const entry = between(pageOf(site), 'Take0', 'Take1');
  assert.equal(entry.match(/#With/g).length, 4);
  assert.match(entry, /See all 40/);
  assert.deepEqual(crawl(site), []);
});

const documented = (count) => ({
  p: lines(count, (index) => `// F${index} is ${'long '.repeat(400)}\nfunc F${index}(a int) {}`),
});

test('a package stays on one page for as long as that really fits, and the addresses of its parts forward', () => {
  const site = siteOf(documented(740));
  assert.ok(pageOf(site).length > 1_700_000);
  assert.match(pageOf(site), /<h3 id="F739">/);
  assert.match(pageOf(site, 'p', 'part-2.html'), /<a data-forward href="index.html">/);
  assert.deepEqual(crawl(site), []);
});

test('a package that is too large is split, and keeps its index', () => {
  const site = siteOf(documented(860));
  assert.match(pageOf(site), /<a href="part-\d.html#F859">func <b>F859<\/b>\(a int\)/);
  assert.ok(existsSync(join(site, 'example.com/m/p/part-3.html')));
  assert.deepEqual(crawl(site), []);
});

test('the low estimate of a page stays below its size, and close to it', () => {
  const type = (n) => `// Input${n} is "sent" to https://example.com/${n}, with:
    //   - a name
    //   - a [Input0]
    type Input${n} struct {
      // Name names it.
      Name *string \`json:"name"\`
      Body io.Reader
      sync.Mutex
    }
    // String describes it.
    func (Input${n}) String() string
    // SetNext chains it.
    func (s *Input${n}) SetNext(next *Input0, weights map[string]float64) *Input${n}`;
  const site = siteOf({ p: `import ("io"; "sync")\n${lines(200, type)}` });
  const pkg = { ...JSON.parse(pageOf(site, 'p', 'index.json')), module: 'm' };
  const least = leastWeight(planPackage(new SiteContext(inputOf([pkg])), pkg));
  const share = least / Buffer.byteLength(pageOf(site));
  assert.ok(share > 0.65 && share < 0.98, String(share));
});

const BADGED = {
  'go.mod': 'module example.com/m\ngo 1.26\nrequire example.org/kit v1.0.0\nreplace example.org/kit => ./_kit\n',
  '_kit/go.mod': 'module example.org/kit\n',
  '_kit/a.go': 'package kit\ntype T struct{}',
  'internal/x': 'type T struct{}',
  p: `import ("example.com/m/internal/x"; "example.org/kit")
    func Kept() x.T
    func Ignored() x.T
    //gosurface:ignore leaks-internal
    func Silenced() x.T
    func One(kit.T)
    func Two(kit.T)
    type Tagged struct{ Name string; age int \`json:"age"\` }
    type Sealed interface{ seal() }`,
};
const CHECK = { severities: { 'hidden-tag': 'off' }, ignore: { 'example.com/m/p#Ignored': ['leaks-internal'] } };
const badgesOn = (html) => attributesOf(html, 'data-filter');

test('a dependency has one badge on the package, and the filters stand with the index', () => {
  const page = pageOf(siteOf(BADGED));
  assert.equal(badgesOn(page).filter((badge) => badge === 'exposes-dependency').length, 1);
  assert.match(textOf(page), /2 declarations name types from example.org\/kit/);
  assert.match(between(page, 'pkg-index', 'pkg-functions'), /class="filter"/);
});

test('a finding that is off or ignored, and a hidden badge, are on no page', async () => {
  const out = temporaryDirectory();
  await buildSite({
    directory: moduleOf(BADGED),
    out,
    search: false,
    check: CHECK,
    hideBadges: ['sealed', 'internal', 'exposes-dependency'],
  });
  assert.deepEqual(badgesOn(pageOf(out)).sort(), ['hidden-fields', 'leaks-internal']);
  assert.deepEqual(badgesOn(pageOf(out, 'internal/x')), []);
  assert.doesNotMatch(pageOf(out, 'p', 'index.md'), /hidden-tag|\*\*sealed/);
  const leaking = textOf(read(out, '-/rules/leaks-internal/index.html'));
  assert.deepEqual(
    ['Kept', 'Ignored', 'Silenced'].filter((name) => leaking.includes(name)),
    ['Kept'],
  );
  assert.doesNotMatch(read(out, '-/search/names.js'), /hidden-tag/);
  assert.match(pageOf(out, 'p', 'index.json'), /hidden-tag/, 'the model keeps it');
});
