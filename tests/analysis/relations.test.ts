import assert from 'node:assert/strict';
import { test } from 'node:test';
import { analyseSource } from '../../src/build/open.ts';
import { moduleOf, analysed, shortId } from './analysed.ts';

test('lists go nearest first, and the standard library is in scope without being imported', async () => {
  const m = await analysed({
    z: 'type Door interface{ Close() error }\ntype Gate struct{}\nfunc (*Gate) Close() error\nfunc (Gate) Error() string',
    a: 'type Lid interface{ Close() error }',
  });
  assert.deepEqual(m.implemented('z.Gate'), ['*z.Door', '*a.Lid', 'builtin.error', '*io.Closer']);
  assert.deepEqual(m.implemented('a.Lid', 'implementedBy'), ['z.Door', '*z.Gate']);
  assert.ok(m.implemented('a.Lid', 'implementedByStandard').includes('*os.File'));
});

test('a method names the interface methods that it satisfies, once each, and borrows a doc only if it has none', async () => {
  const m = await analysed({
    a: `type Starter interface {
        // Start begins the [Job].
        Start()
      }
      type Runner interface{ Starter; Stop() }
      type Job struct{}
      func (Job) Start()
      func (Job) Stop()
      func (Job) String() string
      type Task struct{}
      // Start is its own.
      func (Task) Start()
      func (Task) Stop(force bool)`,
  });
  const { satisfies, borrowedDoc, doc } = m.symbol('a.Job.Start');
  assert.deepEqual(satisfies.map(shortId), ['a.Starter.Start']);
  assert.deepEqual(
    [doc, borrowedDoc.doc, shortId(borrowedDoc.from)],
    [undefined, 'Start begins the [Job].\n', 'a.Starter.Start'],
  );
  assert.equal(borrowedDoc.docBlocks[0].text[1].name, 'Job');
  assert.equal(m.symbol('a.Task.Start').borrowedDoc, undefined);
  assert.equal(m.symbol('a.Task.Stop').satisfies, undefined);
  assert.equal(m.symbol('a.Job.String').borrowedDoc, undefined, 'expvar.Var is satisfied by chance');
});

test('a type lists what returns it and what accepts it', async () => {
  const m = await analysed({
    b: 'import "example.com/m/a"\ntype Ref = a.Item\nfunc Wrap(Ref) []a.Item\nfunc hidden() a.Item',
    a: 'type Item struct{}\nfunc (Item) Clone() Item\nfunc New() *Item\ntype Store interface{ Put(map[string]Item) }',
  });
  assert.deepEqual(m.symbol('a.Item').returnedBy.map(shortId), ['a.New', 'b.Wrap']);
  assert.deepEqual(m.symbol('a.Item').acceptedBy.map(shortId), ['a.Store.Put', 'b.Wrap']);
});

test('a method or a relation that only some platforms have says so', async () => {
  const m = await analysed(
    {
      a: 'type Port struct{}\nfunc (Port) Open()\ntype Opener interface{ Open() }\ntype Locker interface{ Lock() }',
      'a/a_windows.go': 'package a\nfunc (Port) Lock()\ntype Device interface{ Open() }',
    },
    { platforms: [] },
  );
  const { methodSet, implements: implemented } = m.symbol('a.Port');
  assert.deepEqual(methodSet, [{ name: 'Lock', platforms: ['windows/amd64'] }, { name: 'Open' }]);
  assert.deepEqual(
    implemented.map(({ id, platforms }) => [shortId(id), platforms]),
    [
      ['a.Device', ['windows/amd64']],
      ['a.Locker', ['windows/amd64']],
      ['a.Opener', undefined],
    ],
  );
});

test("the interfaces of a dependency's imported packages are in scope, whatever the package is called", async () => {
  const m = await analysed({
    'go.mod':
      'module example.com/m\ngo 1.26\nrequire example.org/go-kit/v2 v2.0.0\nreplace example.org/go-kit/v2 => ./_kit\n',
    '_kit/go.mod': 'module example.org/go-kit/v2\n',
    '_kit/a.go':
      'package surprise\nimport "example.org/go-kit/v2/deep"\ntype ID = deep.ID\ntype Finder interface{ Find(ID) }',
    '_kit/deep/a.go': 'package deep\ntype ID = int64\ntype Unseen interface{ Find(ID) }',
    a: 'import "example.org/go-kit/v2"\ntype T struct{}\nfunc (T) Find(int64)\nvar Last surprise.ID',
  });
  assert.deepEqual(m.implemented('a.T'), ['example.org/go-kit/v2.Finder']);
  assert.equal(m.symbol('a.Last').type, 'int64');
});

test('what a missing package may hide is marked incomplete, never claimed', async () => {
  const m = await analysed({
    'go.mod': 'module example.com/m\ngo 1.26\nrequire (\nexample.org/lost v1.0.0\nexample.org/yaml.v3 v3.0.0\n)\n',
    a: `import ("example.org/lost"; "example.org/yaml.v3"; "os")
      type Mixed struct{ lost.Base; *os.File }
      func (Mixed) Load(yaml.Node)
      type Loader interface{ Load(yaml.Node) }
      type Wrong interface{ Load(lost.Node) }
      type Partial interface{ lost.Base; Load(yaml.Node) }
      const Size = lost.Size + 1`,
  });
  assert.deepEqual(m.implemented('a.Mixed'), ['a.Loader']);
  assert.deepEqual(
    [...m.symbols].filter(([, it]) => it.incomplete).map(([name]) => name),
    ['a.Mixed', 'a.Partial'],
  );
  assert.equal(m.symbol('a.Size').value, undefined);
  assert.equal(m.warnings.length, 1);
  assert.match(m.warnings[0].message, /example\.org\/lost@\S+, example\.org\/yaml\.v3@.*mod download/);
});

test('two package names in one folder cost only the stray file', async () => {
  const m = await analysed({ a: 'func Kept()', 'a/gen.go': 'package main\nfunc Stray()' });
  assert.deepEqual([...m.symbols.keys()], ['a.Kept']);
  assert.match(m.warnings[0].file, /gen\.go$/);
  assert.match(m.warnings[0].message, /package main.*package a/);
});

test('interfaces that embed each other have the same methods whichever is asked for first', async () => {
  const directory = moduleOf({
    a: 'import "example.com/m/b"\ntype A interface{ b.B; First() }',
    b: 'import "example.com/m/a"\ntype B interface{ a.A; Second() }',
  });
  const methodsAfter = async (...paths) => {
    const view = await analyseSource({ directory });
    return paths.map((path) => view.package(`example.com/m/${path}`).symbols[0].methodSet.map(({ name }) => name));
  };
  assert.deepEqual(await methodsAfter('a', 'b'), [['First'], ['Second']]);
  assert.deepEqual(await methodsAfter('b', 'a'), [['Second'], ['First']]);
});
