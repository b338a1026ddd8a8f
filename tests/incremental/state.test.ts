import assert from 'node:assert/strict';
import { readFileSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { loadSource } from '../../src/analysis/analyse.ts';
import { PackageContext } from '../../src/analysis/context/package-context.ts';
import { analyseOptions, analyseSource } from '../../src/build/open.ts';
import { IncrementalAnalyser } from '../../src/incremental/analyser.ts';
import { wholeModel } from '../../src/model/view.ts';
import { filesOf, moduleOf } from '../analysis/analysed.ts';
import { temporaryModule, writeFiles } from '../support/files.ts';
import { rounds, seededRandom } from '../support/random.ts';
import { RandomModule } from './random-module.ts';

/** Makes the models that may have changed, as a build does. A model's JSON stands in for its hash. */
async function rebuild(options, earlier) {
  const warnings = [];
  const onWarning = ({ message }) => warnings.push(message);
  const analyser = earlier?.analyser ?? new IncrementalAnalyser();
  const analysing = analyseOptions({ ...options, onWarning });
  const view = await analyser.analyse(loadSource(analysing), analysing);
  const made = [];
  const packages = view.outline.packages.map(({ path }) => {
    if (!view.hashes.known(path)) {
      made.push(path.replace('example.com/m/', ''));
      view.hashes.keep(path, JSON.stringify(view.package(path)));
    }
    return JSON.parse(view.hashes.known(path));
  });
  Array.from(analyser.saveState());
  return { model: { ...view.outline, packages }, made, warnings, analyser };
}

const fresh = async (options) => JSON.parse(JSON.stringify(wholeModel(await analyseSource(options))));

test('after any edits, a rebuilt model is the model from scratch', async () => {
  let spared = 0;
  for (let seed = 0; seed < rounds(6); seed++) {
    const random = seededRandom(seed);
    const module = new RandomModule(random);
    const directory = temporaryModule(module.files());
    const platforms = ['linux/amd64', 'windows/amd64'];
    const options = { directory, platforms, exclude: seed % 2 ? ['./left'] : [], unexported: seed % 3 === 2 };
    let last = await rebuild(options);
    for (let step = 0; step < 25; step++) {
      random.list(1, 2, () => module.edit());
      writeFiles(directory, module.files());
      last = await rebuild(options, last);
      assert.deepEqual(last.model, await fresh(options), `seed ${seed}, step ${step}`);
      spared += last.model.packages.length - last.made.length;
    }
  }
  assert.ok(spared > rounds(6) * 25 * 2, `only ${spared} models were spared`);
});

test('likewise where only some packages were ever asked for, as in a preview', async () => {
  for (let seed = 0; seed < rounds(4); seed++) {
    const random = seededRandom(100 + seed);
    const module = new RandomModule(random);
    const options = { directory: temporaryModule(module.files()), platforms: ['linux/amd64', 'windows/amd64'] };
    const [analyser, analysing] = [new IncrementalAnalyser(), analyseOptions(options)];
    for (let step = 0; step < 25; step++) {
      module.edit();
      writeFiles(options.directory, module.files());
      const view = await analyser.analyse(analyser.load(analysing), analysing);
      for (const expected of (await fresh(options)).packages.filter(() => random.chance(0.4))) {
        const made = JSON.parse(JSON.stringify(view.package(expected.path)));
        assert.deepEqual(made, expected, `seed ${seed}, step ${step}`);
      }
    }
  }
});

const SOURCES = {
  base: 'type Base struct{}\n// Close ends it.\nfunc (Base) Close() {}\nfunc New() Base { return Base{} }',
  embeds: 'import "example.com/m/base"\ntype Outer struct{ base.Base }',
  takes: 'import "example.com/m/base"\nfunc Take(base.Base) {}',
  imports: 'import "example.com/m/base"\nfunc Run() { base.New() }',
  wants: 'type Opener interface{ Open() }',
  links: '// See [example.com/m/base.Later] too.\nfunc Doc() {}',
};
const ALL = Object.keys(SOURCES).sort();

const code = (name, from, to) => ({ [`${name}/code.go`]: `package ${name}\n${SOURCES[name].replace(from, to)}\n` });

const EDITS = {
  nothing: [{}, []],
  'a body': [code('base', 'return', '\n\nreturn'), ['base']],
  'a new function': [code('base', /$/, '\nfunc Other() {}'), ['base']],
  'a function that a doc links to': [code('base', /$/, '\nfunc Later() {}'), ['base', 'links']],
  'the doc of a promoted method': [code('base', 'ends', 'shuts'), ['base', 'embeds']],
  'a new use of a type': [code('takes', /$/, '\nfunc Give() base.Base'), ['base', 'takes']],
  'a new method': [code('base', /$/, '\nfunc (Base) Open() {}'), ['base', 'embeds', 'takes', 'wants']],
  'a README': [{ 'wants/README.md': 'Wants.' }, ['wants']],
  'a rationale note': [{ 'docs/rationale/a.md': '---\nsymbols: takes.Take\n---\nSo.' }, ['takes']],
  'a file for another system': [{ 'base/code_plan9.go': 'package base\nfunc Later() {}' }, ['links']],
  'an import': [code('wants', /^/, 'import _ "example.com/m/takes"\n'), ['takes', 'wants']],
  'an import that no package had': [code('wants', /^/, 'import _ "io"\n'), ALL],
};

for (const [name, [files, expected]] of Object.entries(EDITS)) {
  test(`an edit of ${name} costs only the packages that it bears on`, async () => {
    const options = { directory: moduleOf(SOURCES) };
    const first = await rebuild(options);
    writeFiles(options.directory, files);
    const { made, model } = await rebuild(options, first);
    assert.deepEqual(made, expected);
    assert.deepEqual(model, await fresh(options));
  });
}

test('an example is resolved again only if it names what changed', async () => {
  const example = 'package wants\nimport "example.com/m/base"\nfunc Example() { base.New().Close() }';
  const options = { directory: moduleOf({ ...SOURCES, 'wants/example_test.go': example }) };
  let earlier = await rebuild(options);
  for (const [edit, isMade] of [
    [code('base', /$/, '\nfunc Other() {}'), false],
    [code('base', 'New() Base', 'New() error'), true],
  ]) {
    writeFiles(options.directory, edit);
    earlier = await rebuild(options, earlier);
    assert.equal(earlier.made.includes('wants'), isMade);
    assert.deepEqual(earlier.model, await fresh(options));
  }
});

/** Sources, then edits of one package each. The last edit changes the model of `far`, which is never edited. */
const FAR_REACHING = {
  'a public alias of an internal type': [
    { 'internal/in': 'type T int', far: 'import "example.com/m/internal/in"\nvar V in.T' },
    { near: 'import _ "example.com/m/internal/in"' },
    { near: 'import "example.com/m/internal/in"\ntype T = in.T' },
  ],
  'an interface that a later type fits': [
    { far: 'import "example.com/m/other"\ntype I interface{ other.U }', other: 'type U interface{ Get() }', near: '' },
    { other: 'type U interface{ Put() }' },
    { near: 'type T int\nfunc (T) Put() {}' },
  ],
  'a method on one platform': [
    { far: 'type I interface{ Get() }', near: '', 'near/code_windows.go': 'package near\n' },
    { 'near/code_windows.go': 'package near\ntype T int\nfunc (T) Get() {}\n' },
  ],
  'a name that a dot import brings to a doc link': [
    { far: 'import . "example.com/m/near"\n// See [Later] too.\nfunc F() {}', near: '' },
    { near: 'func Later() {}' },
  ],
  "a package's own copy of a sealed interface": [
    { far: 'type I interface{ seal() }', near: 'type T int\nfunc (T) seal() {}' },
    { near: 'type T int\nfunc (T) seal() {}\ntype I interface{ Other() }' },
  ],
  'a method that is declared on an alias': [
    { far: 'type I interface{ Get() }', near: 'type T int\ntype A = T' },
    { near: 'type T int\ntype A = T\nfunc (A) Get() {}' },
  ],
  'an error that may hide a linked name': [
    { far: '// See [example.com/m/near.Later] too.\nfunc F() {}', near: '' },
    { near: 'func (' },
  ],
};

for (const [name, [sources, ...edits]] of Object.entries(FAR_REACHING)) {
  test(`${name} reaches a package that is not edited`, async () => {
    const options = { directory: moduleOf(sources) };
    const builds = [await rebuild(options)];
    for (const edit of edits) {
      writeFiles(options.directory, filesOf(edit));
      builds.push(await rebuild(options, builds.at(-1)));
      assert.deepEqual(builds.at(-1).model, await fresh(options));
    }
    const [before, after] = builds.slice(-2).map(({ model }) => model.packages.find(({ name }) => name === 'far'));
    assert.notDeepEqual(after, before);
  });
}

const NEAR = 'type T int\n// Get gets.\nfunc (T) Get() {}';
const nearType = (context) => context.scope().objects.get('V').file.imported('near').scope.type('T');

/** What a new rule might ask while `far` is described, and an edit of `near` that changes the answer. */
const NEW_READS = {
  'a name': [(context) => context.declares('example.com/m/near', 'Later'), `${NEAR}\nfunc Later() {}`],
  'a comment': [(context) => context.docOf(nearType(context).methods[0]), NEAR.replace('gets', 'fetches')],
  "the relations of another package's type": [
    (context) => context.interfacesOf(nearType(context)).relations.length,
    `${NEAR}\ntype I interface{ Get() }`,
  ],
  'the whole program': [(context) => context.wholeProgram().documented[1].files[0].syntax.declarations.length, ''],
};

for (const [name, [read, edited]] of Object.entries(NEW_READS)) {
  for (const memoized of [false, true]) {
    test(`a rule that reads ${name}${memoized ? ' in a memoised result' : ''} is run again when that changes`, async (t) => {
      const answers = [];
      // Every model asks this once, so it stands in for the new rule.
      t.mock.method(PackageContext.prototype, 'usesOfTypes', function () {
        const ask = () => (memoized ? this.memoize(this.scope().type('I'), 'new', () => read(this)) : read(this));
        if (this.pkg.name === 'far') answers.push(ask());
        return new Map();
      });
      const far = 'import "example.com/m/near"\nvar V int\ntype I interface{ Other() }';
      const options = { directory: moduleOf({ far, near: NEAR }) };
      const first = await rebuild(options);
      writeFiles(options.directory, filesOf({ near: edited }));
      await rebuild(options, first);
      assert.equal(answers.length, 2);
      assert.notEqual(answers[1], answers[0]);
    });
  }
}

test('rules and facts do not go round their context', () => {
  // A resolved type leads to its syntax and its package's scope, where a read would not be recorded.
  const unrecorded =
    /program\/program\.ts|exportData|syntax\??\.(doc|comment)\b|\.package\.(objects|types?|files)\b|\.lookup\(/;
  for (const folder of ['rules', 'facts']) {
    const directory = new URL(`../../src/analysis/${folder}/`, import.meta.url);
    for (const name of readdirSync(directory)) {
      const found = unrecorded.exec(readFileSync(new URL(name, directory), 'utf8'));
      assert.equal(found?.[0], undefined, `${folder}/${name} must ask its PackageContext instead`);
    }
  }
});

test('a dependency that changes or goes is noticed', async () => {
  const directory = moduleOf({
    'go.mod': 'module example.com/m\ngo 1.26\nrequire example.com/dep v1.0.0\nreplace example.com/dep => ./_dep\n',
    '_dep/go.mod': 'module example.com/dep\n',
    '_dep/dep.go': 'package dep\nconst Size = 1\n',
    a: 'import "example.com/dep"\nconst Size = dep.Size',
  });
  const sizeIn = ({ model }) => model.packages[0].symbols[0].value;
  const first = await rebuild({ directory });
  writeFiles(directory, { '_dep/dep.go': 'package dep\nconst Size = 2\n' });
  const second = await rebuild({ directory }, first);
  rmSync(join(directory, '_dep/dep.go'));
  assert.deepEqual([first, second, await rebuild({ directory }, second)].map(sizeIn), ['1', '2', undefined]);
});

test('warnings come again where no model is made', async () => {
  const directory = moduleOf({ a: 'import "example.com/gone"\nvar V gone.T', b: 'func (' });
  const first = await rebuild({ directory });
  const second = await rebuild({ directory }, first);
  assert.equal(first.warnings.length, 2);
  assert.deepEqual([second.made, second.warnings], [[], first.warnings]);
});
