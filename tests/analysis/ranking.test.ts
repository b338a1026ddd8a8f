import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { analyseSource } from '../../src/build/open.ts';
import { viewOf } from '../../src/model/view.ts';
import { planPackage } from '../../src/render/plan/package.ts';
import { SiteContext } from '../../src/render/plan/site.ts';
import { go, withoutGo } from '../support/go.ts';
import { analysed } from './analysed.ts';
import { MODULES, STANDARD, STILL_FOLDED } from './well-known-types.ts';

/** The lists on the page of a package, by `Symbol kind`: all the names, and those in view. */
function listsOf(view, path) {
  const site = new SiteContext({ outline: view.outline, settings: {} });
  const lists = new Map();
  for (const { symbol, relations } of planPackage(site, view.package(path)).entries) {
    for (const { kind, items, inView } of relations) {
      const all = items.map(({ text }) => text.replace('*', '').replace(/^.*\//, ''));
      lists.set(`${symbol.name} ${kind}`, { all, inView: all.slice(0, inView), items });
    }
  }
  return lists;
}

async function checkWellKnown(t, options, packages) {
  const view = await analyseSource({ platforms: ['linux/amd64'], ...options });
  for (const [path, expectations] of Object.entries(packages)) {
    const lists = listsOf(view, path);
    for (const [key, expected] of Object.entries(expectations)) {
      await t.test(`${path}.${key}`, () => {
        const { inView } = lists.get(key.replace('implementers', 'implemented-by'));
        const isWrong = (name) => inView.includes(name.replace('!', '')) === name.startsWith('!');
        assert.deepEqual(
          expected.split(' ').filter(isWrong),
          STILL_FOLDED[`${path}.${key}`] ?? [],
          `in view: ${inView.join(' ')}`,
        );
      });
    }
  }
}

test('well-known standard types show what readers expect', { skip: withoutGo() }, (t) =>
  checkWellKnown(t, { directory: join(go(['env', 'GOROOT']).trim(), 'src'), targets: ['std'] }, STANDARD),
);

for (const [module, packages] of Object.entries(MODULES)) {
  const directory = withoutGo() ? '' : join(go(['env', 'GOMODCACHE']).trim(), module);
  const skip = !existsSync(directory) && `${module} is not in the module cache`;
  test(`the types of ${module} show what readers expect`, { skip }, (t) => checkWellKnown(t, { directory }, packages));
}

const listsIn = async (sources, path) => listsOf(viewOf((await analysed(sources)).model), `example.com/m/${path}`);

/** Interfaces that are alike but for their names and methods, and a type that has them all. */
const alike = (...names) => names.map((name) => `type ${name} interface{ Do${name}() }`).join('\n');
const methods = (...names) => names.map((name) => `func (T) Do${name}() {}`).join('\n');

test('an assertion beats a mention, which beats nearness, which beats use', async () => {
  const lists = await listsIn(
    {
      far: `${alike('A', 'B', 'C', 'D')}\nfunc Take(B)\nfunc Give() B`,
      p: `import other "example.com/m/far"
        ${alike('E')}
        // T is an [other.C].
        type T struct{}
        var _ other.D = (*T)(nil)
        ${methods('A', 'B', 'C', 'D', 'E')}`,
    },
    'p',
  );
  assert.deepEqual(lists.get('T implements').all, ['far.D', 'far.C', 'E', 'far.B', 'far.A']);
});

test('every way of writing an assertion counts, and an ordinary variable does not', async () => {
  for (const [declaration, first] of [
    ['var _ Z = T{}', 'Z'],
    ['var _ Z = &T{}', 'Z'],
    ['var _ Z = new(T)', 'Z'],
    ['var (\n_, _ Z = U(0), (T)(U(0))\n)', 'Z'],
    ['// DoZ implements Z.\nfunc (T) Other()', 'Z'],
    ['var z Z = T{}', 'A'],
  ]) {
    const lists = await listsIn(
      { p: `${alike('A', 'Z')}\ntype T struct{}\n${methods('A', 'Z')}\n${declaration}` },
      'p',
    );
    assert.equal(lists.get('T implements').all[0], first, declaration);
  }
});

test('a twin is folded under the better-known interface, unless the author names it', async () => {
  const lists = await listsIn(
    {
      p: `import "expvar"
        type T int
        func (T) String() string
        type V int
        func (V) String() string
        var _ expvar.Var = V(0)`,
    },
    'p',
  );
  assert.deepEqual(lists.get('T implements').inView, ['fmt.Stringer']);
  assert.deepEqual(lists.get('T implements').items[1].qualifiers, ['same methods as fmt.Stringer']);
  assert.deepEqual(lists.get('T.String satisfies').inView, ['fmt.Stringer.String']);
  assert.deepEqual(lists.get('V implements').inView, ['expvar.Var', 'fmt.Stringer']);
});

test('an interface lists concrete types first, apart from those that extend it, and discouraged ones last', async () => {
  const lists = await listsIn(
    {
      p: `type I interface{ Do() }
        type Bigger interface{ I; More() }
        // Deprecated: use Used.
        type Aged int
        func (Aged) Do()
        type Rare int
        func (Rare) Do()
        type Used int
        func (Used) Do()
        func Take(Used)`,
      'internal/q': 'type Hidden int\nfunc (Hidden) Do()',
    },
    'p',
  );
  assert.deepEqual(lists.get('I implemented-by').all, ['Used', 'Rare', 'Aged', 'q.Hidden']);
  assert.deepEqual(lists.get('I implemented-by').inView, ['Used', 'Rare', 'Aged']);
  assert.deepEqual(lists.get('I extended-by').all, ['Bigger']);
});
