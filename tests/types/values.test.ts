import assert from 'node:assert/strict';
import { test } from 'node:test';
import { codeText } from '../../src/model/code.ts';
import { analysed } from '../analysis/analysed.ts';

const field = (m, key) => Object.fromEntries([...m.symbols].map(([name, symbol]) => [name.slice(2), symbol[key]]));

test('a variable has the type of its initialiser', async () => {
  const m = await analysed({
    a: `import ("errors"; "os"; "regexp"; "sync"; "time")
      func pair() (int, []byte)
      func first[T any](a, b T) T
      var (
        Err = errors.New("x")
        Pattern = regexp.MustCompile("x")
        Ratio = 1.5
        Wait = 2 * time.Second
        Bytes = []byte("x")
        Table = [...]string{4: "e", "f"}
        Lock = new(sync.Mutex)
        Port = new(80)
        Queue = make(chan<- int)
        Write = os.Stdout.Write
        Once = sync.OnceValue(func() int { return 1 })
        Count, Rest = pair()
        Mixed = first(1, 2.5)
        Loop = Loop
      )`,
  });
  assert.deepEqual(field(m, 'type'), {
    Err: 'builtin#error',
    Pattern: '*regexp#Regexp',
    Ratio: 'float64',
    Wait: 'time#Duration',
    Bytes: '[]uint8',
    Table: '[6]string',
    Lock: '*sync#Mutex',
    Port: '*int',
    Queue: 'chan<- int',
    Write: 'func([]uint8) (int, builtin#error)',
    Once: 'func() int',
    Count: 'int',
    Rest: '[]uint8',
    Mixed: 'float64',
    Loop: undefined,
  });
});

test('a type that rests on a missing package or a syntax error is not guessed', async () => {
  const m = await analysed({
    a: `import "example.com/gone"
type inner struct{}
type outer struct{ inner }
func (inner) Get() int
func (outer) Get(a int,,) string
func max(a, b int,,) float32
func first[T any](a, b T) T
func count[T any](T) int
func head[S ~[]E, E any](S) E
func only[T gone.Constraint](T) T
var (n int; far gone.List)
var (
  Sum, Compared, Counted, Same = n + gone.N, gone.A < gone.B, count(gone.X), first(far, far)
  Written = first[int8](gone.X, 1)
  Entry, Found = gone.Table[0]
  Scaled, Called, Made, Cast, Indexed, Field = 2 * gone.N, gone.F(1), new(gone.X), (*gone.T)(nil), far[0], far.Len
  Swayed, Literal, Head, Only = first(1, gone.N), first([]int{}, far), head(far), only(1)
  Hidden, Shadowed, Mismatched = outer{}.Get(), max(1, 2), n + int8(n)
)
const Converted, Unknown = gone.Level(1), gone.N + 1`,
  });
  const known = Object.entries(field(m, 'type')).filter(([name, type]) => type && /^[A-Z]/.test(name));
  assert.deepEqual(Object.fromEntries(known), {
    Sum: 'int',
    Compared: 'bool',
    Counted: 'int',
    Same: 'example.com/gone#List',
    Written: 'int8',
    Found: 'bool',
    Converted: 'example.com/gone#Level',
  });
});

test('a constant that does not compile, or needs a size, has no value', async () => {
  const m = await analysed({
    a: `import "unsafe"
      func len(string) int
      const (Over uint8 = 256; Zero = 1 / 0; Frac int = 1.5; Size = unsafe.Sizeof(0); Mine = len("x"); A, B = B, A; Fine = 1)`,
  });
  assert.deepEqual(
    Object.entries(field(m, 'value')).filter(([, value]) => value !== undefined),
    [['Fine', '1']],
  );
});

test('a value that differs by platform through an import shows each form', async () => {
  const m = await analysed(
    { a: 'import "os"\nconst Separator = string(os.PathSeparator)' },
    { platforms: ['linux/amd64', 'windows/amd64'] },
  );
  const [{ forms }] = m.model.packages[0].valueGroups;
  assert.deepEqual(
    forms.map(({ declaration }) => codeText(declaration).split('= ').at(-1)),
    ['"/"', '"\\\\"'],
  );
});

test("the platform's word size decides", async () => {
  const m = await analysed({ a: 'const Max = ^uint(0)' }, { platforms: ['linux/386'] });
  assert.equal(m.symbol('a.Max').value, '4294967295');
});
