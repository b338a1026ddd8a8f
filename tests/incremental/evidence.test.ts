// Ranks and lists of options rest on other packages, which need not be the model's imports.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { analyseOptions, analyseSource } from '../../src/build/open.ts';
import { IncrementalAnalyser } from '../../src/incremental/analyser.ts';
import { wholeModel } from '../../src/model/view.ts';
import { filesOf, moduleOf } from '../analysis/analysed.ts';
import { writeFiles } from '../support/files.ts';
import { rounds, seededRandom } from '../support/random.ts';

/** Gives a function that writes packages, checks a rebuild against a fresh model, and says which models it made. */
async function rebuilder(sources, more = {}) {
  const options = { directory: moduleOf(sources), platforms: ['linux/amd64'], ...more };
  const [analyser, analysing] = [new IncrementalAnalyser(), analyseOptions(options)];
  async function rebuild(edited) {
    writeFiles(options.directory, filesOf(edited));
    const view = await analyser.analyse(analyser.load(analysing), analysing);
    const paths = view.outline.packages.map(({ path }) => path);
    const made = paths.filter((path) => !view.hashes.known(path));
    for (const path of made) view.hashes.keep(path, JSON.stringify(view.package(path)));
    Array.from(analyser.saveState());
    const fresh = JSON.parse(JSON.stringify(wholeModel(await analyseSource(options)).packages));
    assert.deepEqual(
      paths.map((path) => JSON.parse(view.hashes.known(path))),
      fresh,
    );
    return made.map((path) => path.replace('example.com/m/', ''));
  }
  await rebuild({});
  return rebuild;
}

const takers = (count) =>
  `import "example.com/m/wants"\n${Array.from({ length: count }, (_, i) => `func Take${i}(wants.Z)`).join('\n')}`;

test('a new use remakes the models that rank the type only when its level of use changes', async () => {
  const rebuild = await rebuilder({
    wants: 'type A interface{ First() }\ntype Z interface{ Last() }',
    has: 'type T struct{}\nfunc (T) First()\nfunc (T) Last()',
    takes: takers(0),
    apart: 'func Other()',
  });
  assert.deepEqual(await rebuild({ takes: takers(20) }), ['has', 'takes', 'wants']);
  assert.deepEqual(await rebuild({ takes: takers(21) }), ['takes', 'wants']);
});

test('after any edits of options, assertions and docs, a rebuilt model is the model from scratch', async () => {
  const IMPORT = 'import "example.com/m/api"';
  const LINES = [
    'func New(...api.Option)',
    'func Run(...api.Step)',
    'func With() api.Option',
    'func WithBoth() api.Both',
    'func Mine() *T',
    'func Shaped(*api.Config)',
    'var Default = With()',
    'func (T) Apply()',
    'func (*T) Close()',
    '// Run implements api.Closer.\nfunc (T) Run()',
    'var _ api.Closer = (*T)(nil)',
    'var _ api.Option = T{}',
    'func Take(api.Closer, T)',
  ];
  const api = (random) => `type Config struct{}
    type Step func(${random.pick(['*Config', 'Config'])})
    // Option is ${random.pick(['one', 'an a.T', 'a b.T'])}.
    type Option interface{ Apply() }
    type Closer interface{ Close() }
    type Both interface{ ${random.pick(['Option; Closer', 'Closer'])} }
    ${random.pick(['', 'func Own(...Option)'])}`;
  for (let seed = 0; seed < rounds(3); seed++) {
    const random = seededRandom(seed);
    const user = () =>
      random.chance(0.2)
        ? `type T struct{}\nfunc Mine() T\n${random.pick(['', 'func (T) Apply()'])}`
        : [IMPORT, 'type T struct{}', ...LINES.filter(() => random.chance(0.4))].join('\n');
    const sources = { api: api(random), keeps: IMPORT, a: user(), b: user(), c: user() };
    const rebuild = await rebuilder(sources, { exclude: seed % 3 === 2 ? ['./api'] : [] });
    for (let step = 0; step < 15; step++) {
      await rebuild(random.chance(0.2) ? { api: api(random) } : { [random.pick(['a', 'b', 'c'])]: user() });
    }
  }
});
