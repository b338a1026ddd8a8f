import assert from 'node:assert/strict';
import { test } from 'node:test';
import { codeText } from '../../src/model/code.ts';
import { analysed } from '../analysis/analysed.ts';

const field = (m, key) => Object.fromEntries([...m.symbols].map(([name, symbol]) => [name.slice(2), symbol[key]]));

test('a variable has the type of its literal, conversion or plain call, and none is guessed', async () => {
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
    Mixed: undefined,
    Loop: undefined,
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
