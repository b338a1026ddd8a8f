// Imports the built package by its name, as a user would.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { temporaryModule } from '../support/files.ts';
import { gosurface } from '../support/run.ts';
import * as library from 'gosurface';

const { buildSite, createModel, diffModels, readModel, InputError, StrictError } = library;
const moduleWith = (source) => temporaryModule({ 'm.go': `package m\n\n${source}\n` });

test('the entry point exports what it promises, and no more', () => {
  assert.deepEqual(Object.keys(library), [
    'InputError',
    'StrictError',
    'buildSite',
    'createModel',
    'diffModels',
    'readModel',
  ]);
});

test('a made model is the one that the command saves', async () => {
  const directory = moduleWith('func F() {}');
  gosurface(['model', '--out', 'api.json'], { cwd: directory });
  const made = JSON.parse(JSON.stringify(await createModel({ directory })));
  assert.deepEqual(made, await readModel(join(directory, 'api.json')));
});

test('a site is built from targets or from a model', async () => {
  const directory = moduleWith('func F() {}');
  const first = await buildSite({ directory, search: false });
  assert.deepEqual([first.out, first.written], [join(directory, '_site'), first.files]);
  const model = await createModel({ directory: moduleWith('func Other() {}') });
  await buildSite({ directory, model, search: false });
  assert.match(readFileSync(join(first.out, 'example.com/m/index.html'), 'utf8'), /id="Other"/);
});

test('two models are compared', async () => {
  const old = await createModel({ directory: moduleWith('func F() {}') });
  const { step, changes } = diffModels(old, await createModel({ directory: moduleWith('func F(int) {}') }));
  assert.deepEqual([step, changes.map(({ symbol }) => symbol)], ['major', ['F']]);
});

test('faults are warnings, or errors of the exported classes', async () => {
  const directory = moduleWith('func F( {');
  const warnings = [];
  await assert.rejects(
    buildSite({ directory, strict: true, onWarning: (warning) => warnings.push(warning) }),
    StrictError,
  );
  const [{ file, line, lossy }] = warnings;
  assert.deepEqual([file, line, lossy], [join(directory, 'm.go'), 3, true]);
  assert.ok(!existsSync(join(directory, '_site')));
  await assert.rejects(readModel(join(directory, 'go.mod')), InputError);
  await assert.rejects(createModel({ directory, targets: ['./gone'] }), InputError);
});

test('a wrong option is an InputError that names it, and nothing is built', async () => {
  const directory = moduleWith('func F() {}');
  const mistakes = [
    [{ tags: 'purego' }, 'tags should be a list'],
    [{ platforms: [1] }, 'platforms[0] should be a string'],
    [{ format: 'md' }, 'format should be "html" or "markdown"'],
    [{ internal: 'false' }, 'internal should be true or false'],
    [{ headerLinks: [{ text: 'Home' }] }, 'headerLinks[0].url is missing'],
    [{ workers: 0 }, 'workers should be a whole number from 1 up'],
    [{ onWarning: true }, 'onWarning should be a function'],
    [{ sourceUrl: 'nowhere' }, 'sourceUrl should be a template such as https://example.com/src/{file}#L{line}'],
  ];
  for (const [options, message] of mistakes) {
    for (const make of [buildSite, createModel]) {
      await assert.rejects(make({ directory, ...options }), new InputError(`the option ${message}`));
    }
  }
  await assert.rejects(buildSite({ directory, model: 'api.json' }), /the option model should be an object/);
  await assert.rejects(createModel('./...'), new InputError('the options should be an object'));
  assert.ok(!existsSync(join(directory, '_site')));
});

test('an unknown option gets a warning, and null counts as not set', async () => {
  const warnings = [];
  const onWarning = ({ message }) => warnings.push(message);
  const model = await createModel({ directory: moduleWith('func f() {}'), unexproted: true, tags: null, onWarning });
  assert.deepEqual(warnings, ['the option unexproted is not known, and has no effect. Did you mean unexported?']);
  assert.equal(model.packages[0].symbols, undefined);
});

test("a model from before interfaces' methods were marked gives the same page, and is left as it was", async () => {
  const directory = moduleWith('type Closer interface {\n\t// Close ends it.\n\tClose()\n}');
  const model = await createModel({ directory });
  const unmarked = JSON.stringify(model, (key, value) => (key === 'interfaceMethod' ? undefined : value));
  const old = JSON.parse(unmarked);
  const pageOf = async (given) => {
    const { out } = await buildSite({ directory, model: given, search: false });
    return readFileSync(join(out, 'example.com/m/index.html'), 'utf8');
  };
  assert.notEqual(unmarked, JSON.stringify(model));
  assert.equal(await pageOf(old), await pageOf(model));
  assert.equal(JSON.stringify(old), unmarked);
});

test("nothing that the library loads can set its host's V8 flags", () => {
  const files = new Set(['gosurface', 'gosurface/astro'].map((entry) => import.meta.resolve(entry)));
  for (const file of files) {
    const code = readFileSync(new URL(file), 'utf8');
    assert.doesNotMatch(code, /setFlagsFromString/, file);
    for (const [, path] of code.matchAll(/"(\.\/[\w/-]+\.js)"/g)) files.add(new URL(path, file).href);
  }
  assert.ok(files.size > 5);
});
