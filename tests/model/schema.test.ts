import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Ajv } from 'ajv';
import { makeId, splitId } from '../../src/model/id.ts';
import { findViolation } from '../../src/support/json-schema.ts';
import { withoutGo } from '../support/go.ts';
import { rounds, seededRandom } from '../support/random.ts';
import { EXAMPLE, gosurface } from '../support/run.ts';
import schema from '../../src/model/model.schema.json' with { type: 'json' };

const ajv = new Ajv({ allowUnionTypes: true });
const validate = ajv.compile(schema);
const modelOf = (...args) => JSON.parse(gosurface(['model', ...args]));

/** Every list and object at or below a value. */
function* containers(value) {
  if (typeof value !== 'object' || value === null) return;
  yield value;
  for (const child of Object.values(value)) yield* containers(child);
}

function idsIn(container) {
  if (Array.isArray(container)) return container[0] === 'link' && container.length === 3 ? [container[2]] : [];
  const { id, origin, target, from, satisfies = [], returnedBy = [], acceptedBy = [], subjects = [] } = container;
  const link = container.kind === 'ref' && container.name ? makeId(container.path, container.name) : undefined;
  return [id, origin, target, from, link, ...satisfies, ...returnedBy, ...acceptedBy, ...subjects].filter((text) =>
    text?.includes('#'),
  );
}

function anchorsOf({ name, methodSet = [], promotedFields = [], alias = {} }) {
  const members = [...methodSet, ...promotedFields, ...(alias.methods ?? []), ...(alias.fields ?? [])];
  return [name, ...members.map((member) => `${name}.${member.name}`)];
}

function assertSound(model) {
  assert.ok(validate(model), ajv.errorsText(validate.errors));
  const anchors = new Map(model.packages.map(({ path, symbols = [] }) => [path, new Set(symbols.flatMap(anchorsOf))]));
  const ids = [...new Set([...containers(model)].flatMap(idsIn))].map(splitId).filter(({ path }) => anchors.has(path));
  assert.ok(ids.length > 10);
  assert.deepEqual(
    ids.filter(({ path, name }) => !anchors.get(path).has(name)),
    [],
  );
}

test("the example's model is valid, and no id dangles", () => {
  for (const flags of [[], ['--unexported'], ['--no-internal']]) assertSound(modelOf(EXAMPLE, ...flags));
});

test("the standard library's model is valid, and no id dangles", { skip: withoutGo() }, () => {
  assertSound(modelOf('io/...', 'os/...', 'go/...', 'net/...', 'sync/...', 'reflect', 'testing', 'internal/abi'));
});

test('the schema allows fields that a later release adds', () => {
  const model = modelOf(EXAMPLE);
  for (const container of containers(model)) if (!Array.isArray(container)) container.addedLater = true;
  assert.ok(validate(model), ajv.errorsText(validate.errors));
  assert.equal(findViolation(model, schema), undefined);
});

test('our validator agrees with Ajv on damaged models', () => {
  const model = modelOf(EXAMPLE);
  const places = [...containers(model)].flatMap((container) => Object.keys(container).map((key) => [container, key]));
  const random = seededRandom(2);
  const verdicts = new Set();
  for (let round = 0; round < rounds(400); round++) {
    const [container, key] = random.pick(places);
    const original = container[key];
    container[key] = random.pick([undefined, null, true, false, 1, 'text', 'link', [], ['link', 'x'], [[]], {}]);
    const isValid = validate(model);
    assert.equal(findViolation(model, schema) === undefined, isValid, `${key}: ${JSON.stringify(container[key])}`);
    verdicts.add(isValid);
    container[key] = original;
  }
  assert.equal(verdicts.size, 2);
});
