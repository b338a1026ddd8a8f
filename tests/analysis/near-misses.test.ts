import assert from 'node:assert/strict';
import { test } from 'node:test';
import { codeText } from '../../src/model/code.ts';
import { analysed } from './analysed.ts';

test('result-type: a result that implements the wanted one, or would if the pair held', async () => {
  const m = await analysed({
    a: `import ("bytes"; "io")
      type Source interface{ Stream(n int) (io.Reader, error) }
      type Copier interface{ Copy() Copier }
      type Buffered struct{}
      func (Buffered) Stream(int) (*bytes.Buffer, error)
      func (*Buffered) Copy() *Buffered
      type Unrelated struct{}
      func (Unrelated) Stream(int) (bytes.Buffer, error)
      func (Unrelated) Copy() *Buffered`,
  });
  assert.deepEqual(m.misses(), ['a.Buffered a.Copier result-type', 'a.Buffered a.Source result-type']);
  const [{ id, mismatches }] = m.symbol('a.Source').nearMissedBy;
  const [{ have, want }] = mismatches;
  assert.equal(id, 'example.com/m/a#Buffered');
  assert.deepEqual([have, want].map(codeText), [
    'Stream(int) (*bytes.Buffer, error)',
    'Stream(int) (io.Reader, error)',
  ]);
  assert.deepEqual(
    have.filter(([kind]) => kind === 'differs'),
    [['differs', '*bytes.Buffer']],
  );
});

test('parameter-type: one parameter type implements the other, either way round', async () => {
  const m = await analysed({
    a: `import ("io"; "os")
      type Feeder interface{ Feed(io.Reader) }
      type Saver interface{ Save(*os.File) }
      type Narrow struct{}
      func (Narrow) Feed(*os.File)
      type Wide struct{}
      func (Wide) Save(io.Writer)
      type Off struct{}
      func (Off) Feed(string)
      func (Off) Save(*os.File, int)`,
  });
  assert.deepEqual(m.misses(), ['a.Narrow a.Feeder parameter-type', 'a.Wide a.Saver parameter-type']);
});

test('twin-interface: named twins, but not unnamed interfaces', async () => {
  const m = await analysed({
    'x/p':
      'type Log interface{ Say(string) }\ntype User interface{ Use(Log) }\ntype Loose interface{ Let(interface{ Say(string) }) }',
    'y/p':
      'type Log interface{ Say(string) }\ntype T struct{}\nfunc (T) Use(Log)\nfunc (T) Let(interface{ Say(s string) })',
    a: '',
  });
  assert.deepEqual(m.misses(), ['y/p.T x/p.User twin-interface']);
  assert.deepEqual(m.implemented('y/p.T'), ['x/p.Loose']);
  const [{ have, want }] = m.symbol('y/p.T').nearMisses[0].mismatches;
  assert.notEqual(codeText(have), codeText(want));
});

test('unexported-method: the same name and signature in another package', async () => {
  const m = await analysed({
    a: 'type Op interface{ op(int) }',
    b: 'import "example.com/m/a"\ntype Fake struct{}\nfunc (Fake) op(int)\ntype Other struct{}\nfunc (Other) op()\ntype Real struct{ a.Op }',
  });
  assert.deepEqual(m.misses(), ['b.Fake a.Op unexported-method']);
});

test('ambiguous-method: at the same depth only, a diamond included', async () => {
  const m = await analysed({
    a: `type Pinger interface{ Ping() }
      type (A struct{}; B struct{}; ViaA struct{ A }; AlsoViaA struct{ A })
      func (A) Ping()
      func (B) Ping()
      type Clash struct{ A; B }
      type Diamond struct{ ViaA; AlsoViaA }
      type Shallow struct{ ViaA; B }
      type Settled struct{ A; B }
      func (Settled) Ping()`,
  });
  assert.deepEqual(m.misses(), ['a.Clash a.Pinger ambiguous-method', 'a.Diamond a.Pinger ambiguous-method']);
});

test('defined-from: the source implements it, and an alias loses nothing', async () => {
  const m = await analysed({
    a: `type Ringer interface{ Ring() }
      type Loud interface{ Ring(); Shout() }
      type Bell struct{}
      func (*Bell) Ring()
      type Chime Bell
      type Same = Bell`,
  });
  assert.deepEqual(m.misses(), ['a.Chime a.Ringer defined-from']);
});

test('generic-method: where some instance would match', async () => {
  const m = await analysed({
    a: `type Adder interface{ Add(int) }
      type Any struct{}
      func (Any) Add[T any](T)
      type Many struct{}
      func (Many) Add[T any]([]T)`,
  });
  assert.deepEqual(m.misses(), ['a.Any a.Adder generic-method']);
  assert.deepEqual(m.implemented('a.Adder', 'implementedBy'), []);
});

test('no near miss between unrelated packages, with a method missing, or on the strength of any alone', async () => {
  const m = await analysed({
    a: `type Valuer interface{ Value() any }
      type Stack interface{ Len() int; Pop() any }
      type Full interface{ Len() int; Pop() any; Peek() }
      type Ints struct{}
      func (Ints) Value() int
      func (Ints) Len() int
      func (Ints) Pop() int
      type Named struct{}
      func (Named) GoString() string
      type Renamed Named`,
  });
  assert.deepEqual(m.misses(), ['a.Ints a.Stack result-type']);
});
