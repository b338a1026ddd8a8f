import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readModel } from '../../src/model/read.ts';
import { viewOf, wholeModel } from '../../src/model/view.ts';
import { writeModel } from '../../src/model/write.ts';
import { rounds, seededRandom } from '../support/random.ts';

const AWKWARD = ['"', '\\', '\\"', '{', '}', '[', ']', '\n  ', '"packages":[', '成', '😀', ' ', ','];

function sampleModel(text = () => 'text', packageCount = 2) {
  const position = { file: 'a.go', line: 1, column: 1 };
  const packages = Array.from({ length: packageCount }, (_, index) => ({
    path: `m/p${index}`,
    name: 'p',
    visibility: 'public',
    module: 'm',
    directory: `p${index}`,
    synopsis: text(),
    doc: text(),
    symbols: [
      { name: 'F', kind: 'func', visibility: 'exported', position, declaration: [text(), ['link', 'T', 'm#T']] },
    ],
  }));
  return { formatVersion: 1, go: text(), platforms: [], modules: [{ path: 'm', packages: [{}] }], packages };
}

const read = (value) => wholeModel(readModel([typeof value === 'string' ? value : JSON.stringify(value)], 'm.json'));

test('a model is read back in any formatting, key order and chunks', () => {
  const random = seededRandom(1);
  for (let round = 0; round < rounds(300); round++) {
    const model = sampleModel(() => random.list(0, 5, () => random.pick(AWKWARD)).join(''), random.integer(0, 3));
    const reversed = Object.fromEntries(Object.entries(model).reverse());
    const json = random.pick([
      [...writeModel(viewOf(model))].join(''),
      JSON.stringify(reversed),
      JSON.stringify(model, null, '\t').replaceAll('\n', '\r\n'),
    ]);
    const chunks = [];
    for (let at = 0; at < json.length; at += chunks.at(-1).length)
      chunks.push(json.slice(at, at + random.integer(0, 9)));
    assert.deepEqual(wholeModel(readModel(chunks, 'm.json')), model);
  }
});

test('writing asks for one package at a time', () => {
  const view = viewOf(sampleModel());
  const asked = [];
  const chunks = writeModel({ ...view, package: (path) => asked.push(path) && view.package(path) });
  chunks.next();
  chunks.next();
  assert.deepEqual(asked, ['m/p0']);
});

test('a model that was cut short anywhere is refused', () => {
  const json = JSON.stringify(sampleModel());
  for (let length = 0; length < json.length; length++) {
    assert.throws(() => read(json.slice(0, length)), /m.json is not a gosurface model: it is not valid JSON/);
  }
});

test('a newer format is refused as that, whatever else has changed', () => {
  assert.throws(() => read({ packages: [{ id: 1 }], formatVersion: 2 }), {
    name: 'InputError',
    message: /^m.json has formatVersion 2, and this gosurface reads only 1: upgrade/,
  });
});

const DAMAGE = {
  'it has no formatVersion': (model) => delete model.formatVersion,
  'formatVersion should be 1': (model) => (model.formatVersion = '1'),
  'modules is missing': (model) => delete model.modules,
  'packages should be a list of objects': (model) => model.packages.push(null),
  'packages[1].path should be a string': (model) => (model.packages[1].path = 7),
  'packages[0].module should be a string': (model) => (model.packages[0].module = {}),
  'packages[0].symbols[0] should be an object': (model) => (model.packages[0].symbols = [null]),
  'packages[0].symbols[0].position.line should be a number': (model) =>
    (model.packages[0].symbols[0].position.line = '<b>'),
  'packages[0].symbols[0].declaration[0] has none of the forms that it may take': (model) =>
    (model.packages[0].symbols[0].declaration = [['"><b>', 'x']]),
  'it has the package m/p0 twice': (model) => model.packages.push(model.packages[0]),
};

for (const [cause, damage] of Object.entries(DAMAGE)) {
  test(`refuses a model where ${cause}`, () => {
    const model = sampleModel();
    damage(model);
    assert.throws(() => read(model), { name: 'InputError', message: `m.json is not a gosurface model: ${cause}` });
  });
}

test('other JSON is refused', () => {
  for (const json of ['null', '[{"a":[{}]}]', '"text"', '{"name":"x"}'])
    assert.throws(() => read(json), /no formatVersion/);
});

test('source that the model lacks is a lossy warning', () => {
  const model = sampleModel();
  model.packages[1].problems = [{ position: { file: 'a.go', line: 4, column: 1 }, message: 'syntax error' }];
  const warnings = [];
  readModel([JSON.stringify(model)], 'm.json', (warning) => warnings.push(warning));
  assert.deepEqual(warnings, [
    { message: 'm.json was made from broken source: m/p1/a.go:4: syntax error', lossy: true },
  ]);
});
