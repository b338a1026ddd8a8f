// The uses of an internal type that are only information, and their neighbours that stay errors.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { analysed } from '../analysed.ts';

const X = 'import "example.com/m/internal/x"\n';

async function leaks(sources) {
  const findings = (await analysed(sources)).findings('leaks-internal');
  const symbols = (isInformation) =>
    findings.flatMap(({ symbol, informational = false }) => (informational === isInformation ? symbol : [])).sort();
  return { information: symbols(true), errors: symbols(false), findings };
}

test('options that the API supplies, in any package, are information', async () => {
  const { information, errors, findings } = await leaks({
    'internal/x': 'type Options struct{ Quiet bool }\ntype Conn struct{ n int }',
    a: `${X}func New(...func(*x.Options))
      func Dial(x.Conn, ...func(*x.Options))
      func Configure(*x.Options)
      func Defaults() x.Options
      func OnConn(...func(*x.Conn))`,
    with: `${X}func Quiet() func(*x.Options)\nvar Loud = func(*x.Options) {}`,
  });
  assert.deepEqual(information, ['Loud', 'New', 'Quiet']);
  assert.deepEqual(errors, ['Configure', 'Defaults', 'Dial', 'OnConn']);
  assert.deepEqual(findings.find(({ symbol }) => symbol === 'Dial').causes, ['example.com/m/internal/x#Conn']);
});

test('an option may be a named function type, an interface, or internal itself', async () => {
  const { information, errors } = await leaks({
    'internal/x': 'type A struct{}\ntype B struct{}\ntype c struct{}\ntype Option func(c) c',
    a: `${X}type Func func(*x.A) error
      func NewA(...Func)
      func WithA() Func
      type Applier interface{ Apply(*x.B) }
      type Named string
      func (Named) Apply(*x.B)
      func (Named) Other(*x.B)
      func NewB(options []Applier)
      func WithB() Applier
      func NewC(...x.Option)
      func WithC() x.Option`,
  });
  assert.deepEqual(information, ['Applier.Apply', 'Func', 'Named.Apply', 'NewC', 'WithC']);
  assert.deepEqual(errors, ['Named.Other']);
});

test('a callback, a list of values, and an option that only internal code gives stay errors', async () => {
  const { information, errors } = await leaks({
    'internal/x': 'type Frame struct{}\ntype Item struct{}\ntype O struct{}\nfunc With() func(*O)',
    a: `${X}func OnFrame(func(*x.Frame))
      func Handler() func(*x.Frame)
      func Merge(...x.Item)
      func NewItem() x.Item
      func New(...func(*x.O))`,
  });
  assert.deepEqual([information, errors], [[], ['Handler', 'Merge', 'New', 'NewItem', 'OnFrame']]);
});

test('an embedded marker is information, and an embedded type with data or behaviour is not', async () => {
  const { information, errors } = await leaks({
    'internal/x': `type Safe interface{ safe() }
      type Empty struct{}
      func (Empty) IsEmpty() {}
      type NoCompare [0]func()
      type Data struct{ n int }
      type Closer interface{ Close() }
      type Acts struct{}
      func (Acts) Do() { println() }`,
    a: `${X}type T struct{ x.Safe; *x.Empty; x.NoCompare; x.Data; x.Closer; x.Acts; Field x.Safe }`,
  });
  assert.deepEqual(information, ['T.Empty', 'T.NoCompare', 'T.Safe']);
  assert.deepEqual(errors, ['T.Acts', 'T.Closer', 'T.Data', 'T.Field']);
});

test('a module of the same site is no dependency', async () => {
  const m = await analysed({
    'go.mod': 'module example.com/m\nrequire example.com/m/api v0.0.0\nreplace example.com/m/api => ./api\n',
    'api/go.mod': 'module example.com/m/api\n',
    api: 'type Request struct{}',
    a: 'import "example.com/m/api"\nfunc Send(api.Request)',
  });
  assert.deepEqual([m.badged('exposes-dependency'), m.findings('exposes-dependency')], [[], []]);
  assert.deepEqual(m.model.packages[0].exposedModules, ['example.com/m/api']);
});
