// Variables with chosen and with random initialisers. The compiler will refuse many of the random ones.

const DECLARATIONS = `
  import ("cmp"; "fmt"; "io"; "iter"; "maps"; "os"; "slices"; "strconv"; "sync"; "time"; "unsafe")
  type Level uint8
  type Flag bool
  type Text string
  type List []int
  type Table map[Text]List
  type Hook func(int) Text
  type Ref *Node
  type Node struct{ Next *Node; Box[Level]; io.Reader; grid [2][3]float32 }
  type Box[T any] struct{ Item T }
  type Pair[K comparable, V any] struct{ Key K; Value V }
  type Keyed[V any] = Pair[string, V]
  type Getter[T any] interface{ Get() T }
  func (b Box[T]) Get() T { return b.Item }
  func (b *Box[T]) Set(items ...T) {}
  func (l Level) String() string { return "" }
  func two() (List, error) { return nil, nil }
  func floats() (a, b float32) { return }
  func id[T any](v T) T { return v }
  func ptr[T any](v T) *T { return &v }
  func first[T any](a, b T) T { return a }
  func all[T any](v ...T) []T { return v }
  func must[T any](v T, _ error) T { return v }
  func pair[K comparable, V any](K, V) (p Keyed[V], q Pair[K, V]) { return }
  func head[S ~[]E, E any](s S) (e E) { return }
  func put[S ~[]E, E any](S, E) (e E) { return }
  func take[T any](<-chan T) (t T) { return }
  func either[C ~chan E | ~<-chan E, E any](C) (e E) { return }
  func get[T any](g Getter[T]) T { return g.Get() }
  func got[G Getter[T], T any](g G) T { return g.Get() }
  func fresh[T any, P interface{ *T; Set(...int) }]() (p P) { return }
  func address[T any, P *T](T) (p P) { return }
  func only[T int64](v T) T { return v }
  func apply[A, B any](a A, f func(A) B) B { return f(a) }
  func compose[A, B, C any](func(A) B, func(B) C) func(A) C { return nil }
  func field[T any](struct{ X T }) (t T) { return }
  var (n int; u uint; level Level; flag Flag; text Text; f32 float32; c128 complex128; list List; ints []int)
  var (table Table; hook Hook; node Node; ref Ref; box Box[string]; grid *[4]Level; boxed any; err error)
  var (both chan Level; in <-chan Level; stringer fmt.Stringer; seq iter.Seq[Text]; getter Getter[Flag])
  const size = unsafe.Sizeof(node)`;

/** One of each form of expression, and of each rule of inference. All of them compile. */
export const CHOSEN = `
  n + 1 ;; 2 * level ;; 1 << u ;; 1.0<<u + level ;; 'a' << u ;; 'a' + 1.0 ;; n < 2 ;; !flag ;; n < 2 && flag ;; -f32 ;; err == nil
  size ;; size * 2 ;; 1 << size ;; size > 8 ;; &grid[1] ;; *grid ;; grid[1:] ;; node.grid[0][:] ;; "go"[0] ;; "go"[1:] ;; text[:1]
  table["a"][0] ;; list[:1:2] ;; <-in ;; boxed.(fmt.Stringer) ;; ref.Next.Item ;; node.Read ;; node.Set ;; hook(1) ;; (*Node)(ref)
  Level.String ;; (*Node).Set ;; Box[int].Get ;; io.Reader.Read ;; error.Error ;; interface{ M(int) }.M ;; struct{ Level }.String
  [...]int{5: 1, 2} ;; &Keyed[int]{} ;; struct{ a, B int "tag" }{} ;; func(...int) (a, b Text) { return } ;; func() Level { return 0 }()
  (<-chan int)(nil) ;; (func())(nil) ;; []byte(text) ;; any(1) ;; unsafe.Pointer(&n) ;; time.Now().Sub(time.Time{}) / 2
  append(list, 1) ;; append([]byte{}, text...) ;; cap(in) ;; copy(ints, list) ;; max(1, level) ;; min(1, 2.5) ;; min(floats()) ;; recover()
  complex(f32, 1) ;; complex(floats()) ;; real(c128) ;; imag(complex64(c128)) ;; make(Table) ;; new(Keyed[Text]) ;; new(1 << u) ;; (len)(list)
  unsafe.Slice(&level, 1) ;; unsafe.SliceData(list) ;; unsafe.Add(nil, 1) ;; unsafe.String(nil, 0) ;; unsafe.StringData("") ;; [len(grid)]int{}
  must(two()) ;; must(os.Open("")) ;; first(1, 2.5) ;; first('a', 1) ;; first(1, level) ;; first(ints, list) ;; first(list, nil) ;; id(n < 1)
  first(both, in) ;; first(in, both) ;; first(stringer, interface{ String() string }(nil)) ;; first[any](1, "") ;; all(1, 2i) ;; all(list...)
  all(floats()) ;; all[Text]() ;; head(list) ;; put(list, 1) ;; put([]List{}, ints) ;; take(both) ;; either(in)
  get(box) ;; get(&node) ;; get(getter) ;; got(box) ;; fresh[Box[int]]() ;; address(1.5) ;; only(1) ;; field(struct{ X Text }{})
  id[Level] ;; head[List] ;; pair[int, Text] ;; fresh[Box[int]] ;; (id[int])(1) ;; id(id[int]) ;; apply(level, id) ;; apply(1, ptr) ;; apply(n, hook)
  apply(list, head) ;; apply(list, head[List]) ;; compose(strconv.Itoa, ptr) ;; compose(id, Level.String) ;; compose(ptr[int], ptr)
  slices.Clone(list) ;; slices.Sorted(maps.Keys(table)) ;; slices.Collect(seq) ;; slices.MaxFunc(list, cmp.Compare) ;; cmp.Or(text, "a")
  sync.OnceValues(two) ;; maps.Collect(slices.All(list)) ;; slices.Index[List]`
  .trim()
  .split(/ ;; |\n\s*/);

const CHOSEN_PAIRS = ['two()', 'table[""]', '(<-in)', 'boxed.(Level)', 'pair(text, 1.5)', 'iter.Pull(seq)'];

const LEAVES = `1 2.0 'a' 1i "s" true nil size n u level flag text f32 c128 list ints table hook node ref box grid boxed
  err both in stringer seq getter id ptr head two() floats() Level.String`.split(/\s+/);
const TYPES = 'int Level Text List []int float32 any Box[Level] *Node'.split(' ');
const OPERATORS = '+ - * / << >> & == < &&'.split(' ');
const ONE_ARGUMENT = 'id ptr all must head take either get got address only len real new slices.Clone'.split(' ');
const TWO_ARGUMENTS = 'first first all put apply apply compose max append complex cmp.Or'.split(' ');
const SUFFIXES = '[0] [:] [text] .Item .Next .Get .Get() .Set .String .grid (1)'.split(' ');

export function randomExpressions(random, count) {
  function expression(depth) {
    const operand = () => expression(depth - random.integer(1, 2));
    if (depth <= 0) return random.pick(LEAVES);
    return random.pick([
      () => `(${operand()} ${random.pick(OPERATORS)} ${operand()})`,
      () => `(${random.pick(['-', '!', '^', '*', '&', '<-'])}${operand()})`,
      () => `(${operand()})${random.pick(SUFFIXES)}`,
      () => `(${random.pick(TYPES)})(${operand()})`,
      () => `${random.pick(ONE_ARGUMENT)}(${operand()})`,
      () => `${random.pick(['id', 'ptr', 'all'])}(${operand()})`,
      () => `${random.pick(TWO_ARGUMENTS)}(${operand()}, ${operand()})`,
      () => `${random.pick(['first', 'apply', 'put'])}[${random.pick(TYPES)}](${operand()}, ${operand()})`,
    ])();
  }

  return {
    'expressions/a.go': [
      'package expressions',
      ...DECLARATIONS.split('\n'),
      ...CHOSEN.map((text, index) => `var Chosen${index} = ${text}`),
      ...CHOSEN_PAIRS.map((text, index) => `var Left${index}, Right${index} = ${text}`),
      'const Size, Shifted, Large = size + 1, 1 << size, size > 8',
      ...Array.from({ length: count }, (_, index) => `var Random${index} = ${expression(random.integer(1, 3))}`),
    ],
  };
}
