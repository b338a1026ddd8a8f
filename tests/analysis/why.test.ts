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
    func (Box[T]) Get() T
    type Count int
    func (Count) Add(a, b int)
    func (Count) Sum([4]byte)
    const Eight = 8
    type label struct{}
    type Labels = Box[label]`,
  part: `import ("unsafe"; "example.com/dep")
type Doer interface{ Do(int) }
type Far = dep.Face
type Wide interface{ dep.Face; Do(int) }
type X struct{}
func (X) Do(dep.ID)
func (X) Both(dep.ID, string)
func (X) Sum([unsafe.Sizeof(int32(0))]byte)
type U struct{ dep.Base }
func (U) Close()
type Key struct{ id dep.ID }
type Torn struct{}
func (Torn) Flush(a int,,) error
type Lost struct{ a,, }`,
  vague: 'import "example.com/dep"\ntype hidden struct{}\nvar Default = dep.Must(hidden{})',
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
  ['(*store.DB).Close', true, /store\.DB\.Close is exported/],
  ['store.Box[time.Time].Get', true, /store\.Box\.Get is exported/],
  ['store.label', true, /^Other modules cannot name store\.label, but it is a type argument in store\.Labels/],
  ['part.U.Get', undefined, /is not known to have.*\n.*example\.com\/dep/],
  ['part.Torn.Flush', undefined, /is not known to have/],
  ['part.Lost', undefined, /is not known to exist.*\n.*syntax error/],
  ['dep.Base', undefined, /example\.com\/dep could not be found/],
  ['vague.hidden', undefined, /type of vague\.Default is not known/],
]) {
  test(`why ${name}`, () => check(whyName(program, name), expected, pattern));
}

for (const [type, target, expected, pattern] of [
  ['*store.DB', 'io.Closer', true, /^\*store\.DB implements io\.Closer/],
  ['store.DB', 'io.Closer', false, /^[^\n]*: only \*store\.DB does\.\nmethod Close has pointer receiver\n/],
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
  ['os.File', 'io/fs.File', false, /only \*os\.File does\.\nmethods Stat, Read and Close have pointer receivers\n.*$/],
  ['store.Count', 'interface{ store.Count | int }', true, /satisfies/],
  ['store.Count', 'interface{ Add(store, DB int) }', true, /implements/],
  ['store.Count', 'interface{ Sum(b [store.Eight/2]byte) }', true, /implements/],
  ['struct{ *bytes.Buffer; n int `a:"b/c.D"` }', 'io.Reader', true, /implements/],
  ['store.Box[map[yaml.v3.Node]net/url.URL]', 'store.Getter[int]', false, /have Get\(\) map/],
  ['func(w int, rest ...io.Reader)', 'fmt.Stringer', false, /missing method String/],
  ['part.X', 'part.Doer', undefined, /^part\.X is not known to implement part\.Doer\.\n.*example\.com\/dep/],
  ['part.X', 'interface{ Sum([4]byte) }', undefined, /unknown length/],
  ['part.X', 'interface{ Both(int, int) }', false, /wrong type for method Both/],
  ['part.X', 'io.Closer', false, /missing method Close/],
  ['part.X', 'part.Far', undefined, /is not known to/],
  ['store.DB', 'part.Wide', false, /missing method Do/],
  ['part.U', 'part.Doer', undefined, /method Do may exist/],
  ['part.U', 'io.Closer', false, /wrong type for method Close/],
  ['part.Key', 'comparable', undefined, /is not known to satisfy/],
  ['part.Far', 'cmp.Ordered', undefined, /is not known to satisfy/],
  ['part.Torn', 'interface{ Flush(int) error }', undefined, /is not known to/],
  ['part.X', 'interface{ Flush(int) error }', false, /missing method Flush/],
  ['part.Lost', 'io.Closer', undefined, /syntax error/],
  ['store.Box[part.Key]', 'store.Getter[part.Key]', undefined, /part\.Key is not known to satisfy comparable/],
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

for (const [type, pattern] of [
  ['store.Box[int, int]', /too many type arguments for store\.Box: have 2, want 1/],
  ['iter.Seq2[int]', /not enough type arguments/],
  ['store.DB[int]', /not a generic type/],
  ['[]store.Getter[func()]', /func\(\) does not satisfy comparable/],
  ['[]store.Box', /needs type arguments/],
  ['store.Box[cmp.Ordered]', /only be used as a constraint/],
  ['map[[]int]int', /invalid map key/],
  ['int; type T int', /is not a type/],
  ['func(', /is not a type/],
]) {
  test(`why refuses ${type}`, () =>
    assert.throws(() => whyPair(program, type, 'any'), { name: 'InputError', message: pattern }));
}

test('a near miss is not claimed on a type that is not known', async () => {
  const m = await analysed({
    a: `import ("io"; "example.com/dep")
      type Source interface{ Name() string; Next() any }
      type Sure struct{}
      func (Sure) Name() string
      func (Sure) Next() io.Reader
      type Unsure struct{}
      func (Unsure) Name() string
      func (Unsure) Next() dep.Value`,
  });
  assert.deepEqual(m.misses(), ['a.Sure a.Source result-type']);
});

test('the command exits 0, 1 or 2, and needs no Go code to answer for the standard library', () => {
  const status = (...args) => run(['why', ...args], { cwd: temporaryDirectory() }).status;
  assert.deepEqual(
    [status('*os.File', 'io.Closer'), status('*bytes.Buffer', 'io.Closer'), status('io.Raeder')],
    [0, 1, 2],
  );
});
