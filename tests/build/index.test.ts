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
