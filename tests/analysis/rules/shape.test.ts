import assert from 'node:assert/strict';
import { test } from 'node:test';
import { codeText } from '../../../src/model/code.ts';
import { analysed } from '../analysed.ts';

test('opaque and hidden-fields', async () => {
  const m = await analysed({
    a: `type Key struct{ bits int }
      func ParseKey() (Key, error)
      type Half struct{ Seen, unseen int }
      type Plain struct{ Seen int; _ struct{} }
      type None struct{}
      type core struct{ Seen int }
      type Shell struct{ core }`,
  });
  assert.deepEqual(m.badged('opaque'), ['a.Key']);
  assert.match(m.explanation('a.Key', 'opaque'), /Get one from ParseKey/);
  assert.deepEqual(m.badged('hidden-fields'), ['a.Half']);
});

test('sealed: an unexported method, own or embedded', async () => {
  const m = await analysed({
    a: `type Token interface{ token() }
      type Word interface{ Token; Text() string }
      type texter interface{ Text() string }
      type Open interface{ texter }`,
  });
  assert.deepEqual(m.badged('sealed'), ['a.Token', 'a.Word']);
  assert.match(m.explanation('a.Word', 'sealed'), /method token is unexported/);
});

test('marker: every known implementation is empty, unexported types included', async () => {
  const m = await analysed({
    a: `type Event interface{ IsEvent(); Ack(); Name() string }
      type Unused interface{ Nobody() }
      type Tick struct{}
      func (Tick) IsEvent() {}
      func (Tick) Ack() {}
      func (Tick) Name() (s string) { return }
      type tock struct{ Tick }
      func (tock) Ack() { println() }`,
  });
  assert.deepEqual(m.badged('marker'), ['a.Event.IsEvent']);
});

test('promoted: with the path, the origin and the doc', async () => {
  const m = await analysed({
    a: `type Base struct{}
      // Run starts it. It returns at once.
      func (*Base) Run() {}
      type middle[T any] struct{
        Base
        // Value is the payload.
        Value T
      }
      type Top struct{ middle[int] }
      func (Top) Own() {}`,
  });
  const { methodSet, promotedFields } = m.symbol('a.Top');
  assert.deepEqual(methodSet[0], { name: 'Own' });
  const { via, origin, pointer, synopsis } = methodSet[1];
  assert.deepEqual(
    [via, origin, pointer, synopsis],
    [['middle', 'Base'], 'example.com/m/a#Base.Run', true, 'Run starts it.'],
  );
  const value = promotedFields.find(({ name }) => name === 'Value');
  assert.deepEqual(
    [codeText(value.declaration), value.origin, value.doc],
    ['Value int', undefined, 'Value is the payload.\n'],
  );
});

test("alias: offers its target's members, and repeats none of its lists", async () => {
  const m = await analysed({
    'internal/x': 'type Pump struct{ Rate int }\n// Close stops it.\nfunc (Pump) Close() error',
    a: 'import "example.com/m/internal/x"\ntype Pump = x.Pump\ntype Other int',
  });
  assert.deepEqual(m.badged('alias'), ['a.Pump']);
  const { alias, methodSet, implements: implemented } = m.symbol('a.Pump');
  assert.deepEqual(
    [alias.target, alias.fields[0].name, alias.methods[0].doc],
    ['example.com/m/internal/x#Pump', 'Rate', 'Close stops it.\n'],
  );
  assert.deepEqual([methodSet, implemented], [undefined, undefined]);
});

test('defined-from: only where methods are left behind', async () => {
  const m = await analysed({
    a: `import ("io"; "time")
      type Delay time.Duration
      type Source io.Reader
      type Bare struct{}
      type Barer Bare
      type One struct{}
      func (One) Do()
      type Again One
      func (Again) Do()`,
  });
  assert.deepEqual(m.badged('defined-from'), ['a.Delay']);
  assert.match(m.explanation('a.Delay', 'defined-from'), /time\.Duration.*String/);
});

test('closed-set: an exported constant of an unexported type', async () => {
  const m = await analysed({
    a: 'type mode int\ntype Mode int\nconst (Fast mode = iota; Slow)\nconst Both = Fast | Slow\nconst Open Mode = 1\nconst Free = 1',
  });
  assert.deepEqual(m.badged('closed-set'), ['a.Both', 'a.Fast', 'a.Slow']);
});

test('constraint: type terms or comparable, however they arrive', async () => {
  const m = await analysed({
    a: `import "cmp"
      type Whole interface{ ~int }
      type Sorted interface{ cmp.Ordered; Len() int }
      type Hashed interface{ comparable }
      type Anything interface{ int | any }
      type Sized interface{ Len() int }`,
  });
  assert.deepEqual(m.badged('constraint'), ['a.Hashed', 'a.Sorted', 'a.Whole']);
  assert.deepEqual(m.implemented('a.Sized', 'implementedBy'), []);
});

test('twin: the same methods, in a documented package or an import', async () => {
  const m = await analysed({
    a: 'import _ "io"\ntype Shutter interface{ Close() error }\ntype Label interface{ String() string }\ntype Any interface{}',
    b: 'type Left interface{ Turn(int) }\ntype Right interface{ Turn(degrees int) }\ntype Far interface{ Turn(uint) }\ntype Any interface{}',
  });
  assert.deepEqual(m.badged('twin'), ['a.Shutter', 'b.Left', 'b.Right']);
  assert.match(m.explanation('a.Shutter', 'twin'), /io\.Closer has the same methods/);
});
