import assert from 'node:assert/strict';
import { test } from 'node:test';
import { analysed, shortId } from './analysed.ts';

/** Analyses a module, and gives a function that lists what can be passed to one of its functions. */
async function passable(sources) {
  const m = await analysed(sources);
  return (name) => {
    const pkg = m.model.packages.find(({ path }) => path.endsWith(`/${name.split('.')[0]}`));
    const types = m.symbol(name).takesOptions?.map((id) => pkg.optionTypes.find((it) => it.id === id));
    return types?.flatMap(({ providers }) => providers.map(shortId));
  };
}

test('an interface is given by whatever fits it, from the whole site, nearest first', async () => {
  const options = await passable({
    p: `type Start interface{ start() }
      type End interface{ end() }
      type Both interface{ Start; End }
      type Level int
      func (Level) start()
      type byPointer struct{}
      func (*byPointer) start()
      const Loud Level = 1
      var Default = WithKind()
      func WithKind() Start
      func WithTime() Both
      func WithStack() End
      func WithPointer() *byPointer
      func WithValue() byPointer
      func WithPointerToInterface() *Both
      func WithLiteral() interface{ Start; End }
      func Load() (Start, error)
      func Many() []Start
      func hidden() Start
      func Begin(string, ...Start)
      type Tracer interface{ Stop(...End) }`,
    a: 'import "example.com/m/p"\nfunc WithMore() p.Both\nfunc Wrap(...p.End)',
    'internal/x': 'import "example.com/m/p"\nfunc Secret() p.Start',
  });
  assert.equal(
    options('p.Begin').join(' '),
    'p.Default p.Load p.Loud p.Many p.WithKind p.WithLiteral p.WithPointer p.WithTime a.WithMore',
  );
  assert.deepEqual(options('p.Tracer.Stop'), ['p.WithLiteral', 'p.WithStack', 'p.WithTime', 'a.WithMore']);
  assert.deepEqual(options('a.Wrap'), ['a.WithMore', 'p.WithLiteral', 'p.WithStack', 'p.WithTime']);
});

test('a function type is also given by unnamed functions of its shape, and not by another named type', async () => {
  const options = await passable({
    p: `type Config struct{}
      type Setting func(*Config)
      type Other func(*Config)
      func Named() Setting
      func Unnamed() func(*Config)
      func Verbose(*Config)
      func Wrong() Other
      func New(...Setting)`,
  });
  assert.deepEqual(options('p.New'), ['p.Named', 'p.Unnamed', 'p.Verbose']);
});

test('a generic option is given only by instances that fit', async () => {
  const options = await passable({
    p: `type Option[T any] func(*T)
      func Any[T any]() Option[T]
      func Int() Option[int]
      func Text() Option[string]
      func New(...Option[int])`,
  });
  assert.deepEqual(options('p.New'), ['p.Any', 'p.Int']);
});

test('a struct, a slice or a single parameter counts by its name, and general types never do', async () => {
  const options = await passable({
    p: `import "io"
      type FindOptions struct{}
      type Option struct{}
      type Pair struct{}
      func Pointer() *FindOptions
      func Value() FindOptions
      func With() Option
      func MakePair() Pair
      func Open() io.Reader
      func Find(...*FindOptions)
      func Slice([]Option)
      func One(Option)
      func Settings(FindOptions)
      func Pairs(...Pair)
      func Join(...io.Reader)
      func Print(...any)
      func Wrap(...error)`,
  });
  assert.deepEqual(['p.Find', 'p.Slice', 'p.One'].map(options), [['p.Pointer'], ['p.With'], ['p.With']]);
  for (const name of ['Settings', 'Pairs', 'Join', 'Print', 'Wrap'])
    assert.equal(options(`p.${name}`), undefined, name);
});

test("a dependency's options are given by the site's functions, also through an alias", async () => {
  const options = await passable({
    'go.mod': 'module example.com/m\ngo 1.26\nrequire example.org/kit v1.0.0\nreplace example.org/kit => ./_kit\n',
    '_kit/go.mod': 'module example.org/kit\n',
    '_kit/a.go': 'package kit\ntype Option interface{ Apply() }\nfunc Theirs() Option',
    p: 'import "example.org/kit"\ntype Option = kit.Option\nfunc Dial(...Option)',
    q: 'import "example.com/m/p"\nfunc Direct() p.Option',
    r: 'type Mine struct{}\nfunc (Mine) Apply()\nfunc Fits() Mine',
  });
  assert.deepEqual(options('p.Dial'), ['q.Direct', 'r.Fits']);
});
