import assert from 'node:assert/strict';
import { test } from 'node:test';
import { whyName } from '../../src/analysis/why/name.ts';
import { whyPair } from '../../src/analysis/why/pair.ts';
import { temporaryDirectory } from '../support/files.ts';
import { run } from '../support/run.ts';
import { analysed } from './analysed.ts';

const { program } = await analysed({
  'internal/wire': 'type Frame struct{}\ntype Shared struct{}\ntype Secret struct{}\nfunc Parse()',
  'cmd/tool/a.go': 'package main\ntype Flags struct{}',
  'one/util': 'func Trim()\nfunc Only()',
  'two/util': 'func Trim()',
  'yaml.v3/a.go': 'package yaml\ntype Node struct{}',
  store: `import ("io"; "example.com/m/internal/wire")
    type cache struct{ Hits, misses int }
    type index struct{}
    type base struct{ ID int }
    var 名前 int
    type DB struct{ base }
    func (*DB) Cache() *cache
    func (*DB) Next() wire.Frame
    func (DB) Open() *DB
    func (*DB) Close() error
    type Shared = wire.Shared
    type Opener interface{ Open() io.Closer }
    type Getter[T comparable] interface{ Get() T }
    type Box[T any] struct{}
    func (Box[T]) Get() T`,
});

function check({ yes, lines }, expected, pattern) {
  assert.match(lines.join('\n'), pattern);
  assert.equal(yes, expected, lines.join('\n'));
}

for (const [name, expected, pattern] of [
  ['store.DB', true, /is exported/],
  ['example.com/m/store.DB.Close', true, /is exported/],
  ['DB', true, /store\.DB is exported/],
  ['store.cache', true, /Route: store\.DB\.Cache/],
  ['store.cache.Hits', true, /is exported/],
  ['store.cache.misses', false, /rename it Misses/],
  ['store.index', false, /No exported declaration/],
  ['store.base.ID', true, /as store\.DB\.ID/],
  ['store.名前', false, /prefix: X名前/],
  ['wire.Frame', true, /Route: store\.DB\.Next/],
  ['wire.Shared', true, /alias store\.Shared/],
  ['wire.Secret', false, /only packages in and below example\.com\/m may/],
  ['wire', false, /cannot import/],
  ['tool.Flags', false, /package main/],
  ['util.Only', true, /one\/util/],
  ['example.com/m/yaml.v3.Node', true, /yaml\.Node/],
  ['http.Client.Do', true, /net\/http/],
  ['error', true, /predeclared/],
]) {
  test(`why ${name}`, () => check(whyName(program, name), expected, pattern));
}

for (const [type, target, expected, pattern] of [
  ['*store.DB', 'io.Closer', true, /^\*store\.DB implements io\.Closer/],
  ['store.DB', 'io.Closer', false, /method Close has pointer receiver\n.*Only \*store\.DB does/],
  ['*bytes.Buffer', 'io.Closer', false, /missing method Close \(missing-method\)\n {2}want Close\(\) error\n {2}fix/],
  ['store.DB', 'store.Opener', false, /\(result-type\)\n {2}have Open\(\) \*DB\n {2}want Open\(\) io\.Closer/],
  ['*store.DB', 'interface{ Close() }', false, /\(signature\)/],
  ['*io.Reader', 'io.Reader', false, /pointer to interface/],
  ['store.Box[time.Time]', 'store.Getter', true, /Getter\[time\.Time\]/],
  ['store.Box[int]', 'store.Getter[string]', false, /have Get\(\) int/],
  ['store.Box[[]int]', 'store.Getter', false, /\[\]int does not satisfy comparable/],
  ['time.Duration', 'cmp.Ordered', true, /satisfies/],
  ['[]byte', 'comparable', false, /not comparable/],
  ['bool', 'cmp.Ordered', false, /bool is missing in ~int/],
  ['*net/url.Error', 'error', true, /implements error/],
]) {
  test(`why ${type} ${target}`, () => check(whyPair(program, type, target), expected, pattern));
}

test('a typo gets a suggestion, and a short name that fits twice gets the choices', () => {
  assert.throws(() => whyName(program, 'store.Opner'), /Did you mean store\.Opener\?/);
  assert.throws(() => whyName(program, 'stroe.DB'), /Did you mean store\.DB\?/);
  assert.throws(() => whyName(program, 'store.DB.Clsoe'), /Did you mean store\.DB\.Close\?/);
  assert.throws(() => whyName(program, 'util.Trim'), /one\/util\.Trim or .*two\/util\.Trim/);
  assert.throws(() => whyPair(program, 'store.DB', 'bytes.Buffer'), /not an interface/);
  assert.throws(() => whyPair(program, 'io.ReadAll', 'error'), /not a type/);
});

test('the command exits 0, 1 or 2, and needs no Go code to answer for the standard library', () => {
  const status = (...args) => run(['why', ...args], { cwd: temporaryDirectory() }).status;
  assert.deepEqual(
    [status('*os.File', 'io.Closer'), status('*bytes.Buffer', 'io.Closer'), status('io.Raeder')],
    [0, 1, 2],
  );
});
