import assert from 'node:assert/strict';
import { test } from 'node:test';
import { analysed } from '../analysed.ts';

test('cgo-type: in what callers see, not in bodies or private fields', async () => {
  const m = await analysed({
    a: `import "C"
      func Len(s *C.char) int
      type Handle struct{ Raw C.int; raw C.int }
      type size = C.size_t
      func Size() size
      func Fine() int { return int(C.one()) }
      func private(C.int)`,
  });
  assert.deepEqual(m.badged('cgo-type'), ['a.Handle.Raw', 'a.Len', 'a.Size']);
  assert.equal(m.findings('cgo-type').length, 3);
});

test('leaks-internal: unless a public alias offers the type, or it is only an alias itself', async () => {
  const m = await analysed({
    'internal/x':
      'type Secret struct{}\ntype Shared struct{}\ntype Text = string\ntype Veil = Secret\nfunc Make() Secret',
    other: 'import "example.com/m/internal/x"\ntype Shared = x.Shared',
    a: `import "example.com/m/internal/x"
      func Get() map[string]*x.Secret
      func Veiled() x.Veil
      var Made = x.Make()
      type Box struct{ In x.Secret; in x.Secret }
      func Offered() x.Shared
      func Plain() x.Text
      type Own x.Secret`,
  });
  assert.deepEqual(m.badged('leaks-internal'), ['a.Box.In', 'a.Get', 'a.Made', 'a.Veiled']);
  const { file, line, message } = m.findings('leaks-internal')[0];
  assert.deepEqual([file, line], ['a/code.go', 3]);
  assert.match(message, /^Get names the internal type x\.Secret/);
});

test('needs-unexported: only where no value can be had or written', async () => {
  const m = await analysed({
    a: `type (lock struct{ id int }; pass struct{ id int }; speed int; hook func(); point struct{ X int }; doer interface{ Do() })
      func Open(lock)
      func OpenAll(...*lock)
      func Pass() pass
      func Enter(pass, speed, hook, point, doer)`,
  });
  assert.deepEqual(m.badged('needs-unexported'), ['a.Open', 'a.OpenAll']);
});

test('hidden-tag: an encoding tag on an unexported field', async () => {
  const m = await analysed({
    a: [
      'type Bad struct {\n Good int `json:"good"`\n lost int `db:"x" yaml:"lost,omitempty"`\n}',
      'type inner struct{}',
      'type Fine struct{ a int `json:"-"`; b int `db:"b"`; _ int `xml:"c"`; inner `json:"d"`; e int `myjson:"e"` }',
    ].join('\n'),
  });
  assert.deepEqual(m.badged('hidden-tag'), ['a.Bad']);
  assert.deepEqual(
    m.findings('hidden-tag').map(({ line }) => line),
    [4],
  );
});

test('exposes-dependency: another module, found or not, but not the standard library', async () => {
  const m = await analysed({
    'go.mod':
      'module example.com/m\ngo 1.26\nrequire (\nexample.org/near v1.0.0\nexample.org/far v1.0.0\nexample.org/quiet v1.0.0\n)\nreplace example.org/near => ./_near\n',
    '_near/go.mod': 'module example.org/near\n',
    '_near/a.go': 'package near\ntype Thing struct{}',
    b: 'type Own struct{}',
    a: `import ("io"; "example.com/m/b"; "example.org/far"; "example.org/near"; "example.org/quiet")
      func Near() []near.Thing
      func Far(far.Thing)
      func Home(io.Reader, b.Own)
      type Keeps struct{ q quiet.Thing }`,
  });
  assert.deepEqual(m.badged('exposes-dependency'), ['a.Far', 'a.Near']);
  assert.deepEqual(m.model.packages[0].exposedModules, ['example.org/far', 'example.org/near']);
});

test('import-cycle: each edge with its place, and not for a package that only imports the cycle', async () => {
  const imports = (name) => `import _ "example.com/m/${name}"`;
  const m = await analysed({
    a: imports('b'),
    b: `\n${imports('c')}`,
    c: `${imports('a')}\n${imports('leaf')}`,
    user: imports('a'),
    leaf: '',
  });
  const edges = m.model.packages[0].importCycle.map(({ to, position }) => `${to.slice(-1)} ${position.line}`);
  assert.deepEqual(edges, ['b 2', 'c 3', 'a 2']);
  assert.deepEqual(
    m.findings('import-cycle').map(({ file }) => file),
    ['a/code.go', 'b/code.go', 'c/code.go'],
  );
});

test('import-cycle: not from files that are never built together', async () => {
  const m = await analysed(
    {
      'a/a_linux.go': 'package a\nimport _ "example.com/m/b"',
      'b/b_windows.go': 'package b\nimport _ "example.com/m/a"',
      a: '',
      b: '',
    },
    { platforms: [] },
  );
  assert.deepEqual(m.findings('import-cycle'), []);
});
