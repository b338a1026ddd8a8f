// Makes random pairs of small APIs, and lines of client code to try on them. Many pairs share one package, so that the
// compiler judges them in one run: every name in pair 7 ends in `_7`.
import type { Files } from '../support/files.ts';
import type { Random } from '../support/random.ts';

export type Age = 'old' | 'next';

/** The dependency. Its second version changes only what shows through to an API's own types. */
const dependency = (age: Age) => `package dep
type ID = int
type Key = ${age === 'old' ? 'int' : 'string'}
type Any = any
type Conn struct{ F func() }
type Base struct{ A int }
func (Base) Reset() {}
func (*Base) M(int) {}
type Message interface{ Reset() }
type Small interface{ ~int32 | ~string }
const N = ${age === 'old' ? 4 : 8}
const Half = 0.5
func New() ID { return 0 }
`;

/** The types that clients write. */
const PLAIN = ['int', 'string', '[]byte', '[4]byte', 'dep.Conn', 'func(int)', 'any', 'interface{ Reset() }'];
const BASE = [
  ...PLAIN,
  'dep.ID',
  'dep.Key',
  'dep.Any',
  '[dep.N]byte',
  '[2 * dep.N]byte',
  'func(dep.ID)',
  'interface{ dep.Message }',
];

/** For each part of an API, a maker of one random form of it. `@` stands for the pair's suffix. */
function parts({ pick, chance }: Random): Record<string, () => string> {
  const type = () =>
    chance(0.25) ? pick(['A@', 'h@', '*h@']) : pick(chance(0.5) ? ['int', 'dep.ID', 'dep.Key'] : BASE);
  const maybe = (text: string) => (chance(0.7) ? text : '');
  const method = (name: string, parameter: string) =>
    maybe(`func (${pick(['S@', 'S@', '*S@'])}) ${name}(${parameter}) {}`);
  return {
    alias: () => `type A@ = ${pick(BASE)}`,
    hidden: () => `type h@ ${pick([`struct{ X ${pick(BASE)} }`, 'int', 'dep.ID'])}\n${maybe('func (h@) Reset() {}')}`,
    func: () =>
      maybe(pick([`func F@(${type()}) {}`, `func F@(${type()}) (_ ${type()}) { return }`, `var F@ func(${type()})`])),
    variable: () => maybe(pick([`var V@ ${type()}`, 'var V@ = dep.New()', 'var V@ = dep.N + 1', 'var V@ = new(h@)'])),
    constant: () =>
      maybe(
        `const C@ ${pick(['= 4', '= dep.N', '= 0.5', '= dep.Half', '= 1.0 / 3', 'dep.ID = 4', 'int = 4', '= 0.3333333333333333'])}`,
      ),
    struct: () =>
      `type S@ struct{\n${pick(['', '', 'dep.Base', '*dep.Base', 'dep.Message', 'b@'])}\n${maybe(`A ${type()}`)}\n${maybe(`p ${type()}`)}\n}`,
    embedded: () => `type b@ struct{ ${pick(['', 'A int', 'dep.Base'])} }\n${maybe('func (b@) apply@(int) {}')}`,
    method: () => method('M', type()),
    reset: () => method('Reset', ''),
    sealing: () => method('apply@', pick(['int', 'int', 'string', 'dep.ID', 'dep.Key'])),
    interface: () =>
      `type I@ interface{\n${pick(['', 'dep.Message', 'Reset()'])}\n${maybe(`M(${pick(['int', type()])})`)}\n${pick(['', 'apply@(int)'])}\n}`,
    option: () =>
      `type o@ interface{ apply@(${pick(['int', 'dep.ID', 'string'])}) }\nfunc Use@(${pick(['o@', '...o@', 'interface{ apply@(int) }'])}) {}`,
    generic: () => `type G@[X ${pick(['any', 'any', 'comparable'])}] interface{ apply@(X) }`,
    constraint: () =>
      `type k@ interface{ ${pick(['comparable; apply@(int)', '~int32 | ~string', '~int32 | ~int64 | ~string', 'dep.Small', 'dep.Message'])} }\nfunc K@[T k@](T) {}`,
    number: () => `type N@ ${pick(['int32', 'int32', 'int64', 'string', 'dep.Key', 'dep.Base', '[]dep.ID'])}`,
  };
}

/** An API as the text of each part on Linux and on Windows. */
type Api = Record<string, [linux: string, windows: string]>;

export function randomPair(random: Random): Record<Age, Api> {
  const makers = parts(random);
  const names = Object.keys(makers);
  const old: Api = {};
  for (const name of names) {
    const text = makers[name]();
    old[name] = [text, random.chance(0.05) ? makers[name]() : text];
  }
  const next = { ...old };
  for (const name of random.list(1, 2, () => random.pick(names))) {
    const text = makers[name]();
    next[name] = [random.chance(0.2) ? old[name][0] : text, text];
  }
  return { old, next };
}

const HEADER = 'package m\nimport "example.com/dep"\nvar _ dep.ID\n';

/** The module of one version. Without `hasDependency`, its dependency cannot be found. */
export function moduleOf(pairs: Record<Age, Api>[], age: Age, hasDependency: boolean): Files {
  const files = { 'm.go': HEADER, 'm_linux.go': HEADER, 'm_windows.go': HEADER };
  for (const [index, pair] of pairs.entries()) {
    for (const texts of Object.values(pair[age])) {
      const [linux, windows] = texts.map((text) => `${text.replaceAll('@', `_${index}`)}\n`);
      if (linux === windows) files['m.go'] += linux;
      else
        Object.assign(files, {
          'm_linux.go': files['m_linux.go'] + linux,
          'm_windows.go': files['m_windows.go'] + windows,
        });
    }
  }
  const goMod = 'module example.com/m\ngo 1.24\nrequire example.com/dep v1.0.0\n';
  if (!hasDependency) return { ...files, 'go.mod': goMod };
  const dep = { '_dep/go.mod': 'module example.com/dep\ngo 1.24\n', '_dep/dep.go': dependency(age) };
  return { ...files, ...dep, 'go.mod': `${goMod}replace example.com/dep => ./_dep\n` };
}

/** Statements that a client may write. Most do not compile for a given API, and those are no evidence. */
export const USES = [
  ...PLAIN.flatMap((type, index) =>
    [
      'var _ % = *new(m.A@)',
      'm.F@(*new(%))',
      'var _ % = m.V@',
      'var _ % = m.V@.X',
      '_ = m.S@{A: *new(%)}',
      'var _ % = m.S@{}.A',
      'm.S@{}.M(*new(%))',
      'new(m.S@).M(*new(%))',
      'm.I@(nil).M(*new(%))',
      'var _ m.G@[%] = m.S@{}',
      `var _ m.I@ = own${index}{}`,
    ].map((use) => use.replace('%', type)),
  ),
  ...['4', '0.5', '1.0/3'].map((value) => `_ = map[bool]int{false: 0, m.C@ == ${value}: 1}`),
  ...['m.S@{}', '&m.S@{}'].flatMap((value) => [`m.Use@(${value})`, `m.K@(${value})`, `var _ m.I@ = ${value}`]),
  'var _ float32 = m.C@',
  '_ = m.S@{} == m.S@{}',
  '_ = *new(m.N@) == *new(m.N@)',
  '_ = m.V@ == m.V@',
  'm.S@{}.Reset()',
  'm.V@.Reset()',
  'm.I@(nil).Reset()',
  'm.K@(*new(m.N@))',
  'm.K@(int64(0))',
  '_ = new(m.N@).A',
];

/** The start of the client, with types of its own that implement interfaces. */
export const CLIENT_HEADER = [
  'package client',
  'import ("example.com/dep"; "example.com/m")',
  ...PLAIN.map((type, index) => `type own${index} struct{}; func (own${index}) M(${type}) {}`),
];
