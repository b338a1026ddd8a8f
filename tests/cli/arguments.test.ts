import assert from 'node:assert/strict';
import { test } from 'node:test';
import { OPTIONS } from '../../src/build/options.ts';
import { parseArguments } from '../../src/cli/arguments.ts';
import schema from '../../src/cli/config.schema.json' with { type: 'json' };
import { helpText } from '../../src/cli/help.ts';
import { COMMANDS, SHARED_FLAGS, spelling } from '../../src/cli/usage.ts';

const parse = (line) => parseArguments(line.split(' ').filter(Boolean));

test('flags stand anywhere, and lists add up', () => {
  assert.deepEqual(parse('-C sub build ./a --tags x,y ./b --tags=z --no-internal --source --workers 2 -- --odd'), {
    kind: 'run',
    command: 'build',
    operands: ['./a', './b', '--odd'],
    flags: { C: 'sub', tags: ['x', 'y', 'z'], internal: false, source: true, workers: 2 },
  });
});

test('-C is read as git and go read it', () => {
  for (const line of ['-C dir model', 'model -Cdir', 'model -C=dir']) assert.equal(parse(line).flags.C, 'dir');
});

test('an empty list clears what a config sets', () => {
  assert.deepEqual(parse('model --tags=').flags, { tags: [] });
});

test('help and the version are asked for in the usual ways', () => {
  for (const line of ['', '--help', '-h', 'help']) assert.deepEqual(parse(line), { kind: 'help', command: undefined });
  for (const line of ['why -h', 'help why', '--help why'])
    assert.deepEqual(parse(line), { kind: 'help', command: 'why' });
  for (const line of ['--version', 'version']) assert.deepEqual(parse(line), { kind: 'version' });
});

const MISTAKES = {
  biuld: 'unknown command biuld. Did you mean build?',
  './pkg': 'unknown command ./pkg. The commands are build, serve, model, why, check, diff.',
  constructor: /^unknown command constructor/,
  '--quiet': /^no command was given/,
  'build --otu x': 'unknown flag --otu. Did you mean --out?',
  'build -out x': 'unknown flag -out. Did you mean --out?',
  'build -tags=x': 'unknown flag -tags. Did you mean --tags?',
  'build --nocache': 'unknown flag --nocache. Did you mean --no-cache?',
  'build --zzzzzz': 'unknown flag --zzzzzz. See gosurface build --help.',
  'build --no-out': /^unknown flag --no-out/,
  'build --port 1': 'build has no flag --port, which belongs to serve',
  'build --out': '--out needs a value: --out DIR',
  'build --out --strict': '--out needs a value: --out DIR',
  'build --out=': '--out needs a value: --out DIR',
  'build --strict=false': '--strict takes no value',
  'build --workers 1.5': '--workers takes a whole number from 1 to 256, not 1.5',
  'serve --port 70000': '--port takes a whole number from 0 to 65535, not 70000',
  'diff a --format jsno': '--format takes text or markdown or json, not jsno. Did you mean json?',
  why: 'usage: gosurface why NAME [INTERFACE]',
  'diff a b c': 'usage: gosurface diff [OLD [NEW]]',
};

for (const [line, message] of Object.entries(MISTAKES)) {
  test(`refuses: gosurface ${line}`, () => assert.throws(() => parse(line), { name: 'InputError', message }));
}

test('every flag is in its help', () => {
  for (const [command, { flags }] of Object.entries(COMMANDS)) {
    for (const [name, flag] of Object.entries({ ...SHARED_FLAGS, ...flags })) {
      assert.ok(helpText(command).includes(`  ${spelling(name, flag)} `), name);
    }
  }
});

test("help's examples are valid", () => {
  for (const [command, { examples }] of Object.entries(COMMANDS)) {
    for (const example of examples) assert.equal(parse(example.split(' | ')[0]).command, command);
  }
});

test("each option's flag takes what its config key does", () => {
  for (const [key, { flag }] of OPTIONS.filter(([, option]) => option.flag)) {
    const { type, enum: choices } = schema.properties[key];
    const valueType = flag.list ? 'array' : 'string';
    assert.deepEqual([flag.value ? valueType : 'boolean', flag.choices], [type, choices], key);
  }
});
