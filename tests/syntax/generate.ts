// Random Go files that are valid syntax, with comments and odd spacing wherever Go allows them.
import type { Random } from '../support/random.ts';

const NAMES = ['a', 'B', 'T', 'make', 'new', 'nil', 'iota', '_', 'Größe', '名', '𝒳', 'funcs', 'chan1'];
const NUMBERS = [
  '0',
  '017',
  '0x1e',
  '0b1_0',
  '1.',
  '.5e-3',
  '0x1p+2',
  '08i',
  '1_0.0',
  "'}'",
  "'\\''",
  "'\\u00e9'",
  "'😀'",
];
const STRINGS = ['""', '"}\\"{"', '"//"', '"\\\\"', '`}\n"`', '`/*`', '`\nfunc Ghost() {}\n`'];
const BINARY = ['+', '-', '*', '/', '%', '<<', '>>', '&', '&^', '|', '^', '==', '<', '>=', '&&', '||'];
const UNARY = ['-', '+', '!', '^', '*', '&', '<-'];
const LINE_COMMENTS = [
  '//',
  '// text ',
  '//go:embed x',
  '//tight',
  '//\tcode',
  '// } " é',
  '// BUG(x): y',
  '//TODO(z) w',
];
const BLOCK_COMMENTS = ['/**/', '/* } */', '/* BUG(v) u */'];
const LONG_COMMENTS = ['/* one\n\n\n two */', '/*\n// x\n*/'];

export function randomFile(random: Random): string {
  const { pick, chance, list } = random;
  const choose = (...makers: (() => string)[]) => pick(makers)();
  const name = () => pick(NAMES);
  const space = () => (chance(0.05) ? ` ${pick(BLOCK_COMMENTS)} ` : ' ');
  const comment = () => pick(pick([LINE_COMMENTS, LINE_COMMENTS, BLOCK_COMMENTS, LONG_COMMENTS]));
  const linesAbove = () => list(0, 3, () => (chance(0.3) ? '\n' : `${comment()}\n`)).join('');
  const ending = () => pick(['\n', '\n', ';', ` ${comment()}\n`, `; ${comment()}\n`, ` ${pick(LONG_COMMENTS)} `]);
  const items = (make: () => string) =>
    list(0, 3, () => (chance(0.5) ? linesAbove() : '') + make() + ending()).join('');
  const commas = (least: number, make: () => string) => list(least, 3, make).join(pick([', ', ',\n', ', // c\n']));

  function type(depth: number): string {
    const inner = () => type(depth - 1);
    if (depth <= 0) return pick([name(), `p.${name()}`]);
    return choose(
      inner,
      () => `*${inner()}`,
      () => `[]${inner()}`,
      () => `(${inner()})`,
      () => `[${expression(depth - 1)}]${inner()}`,
      () => `map[${inner()}]${inner()}`,
      () => `${pick(['chan', 'chan<-', '<-chan'])} ${inner()}`,
      () => `${type(0)}[${commas(1, inner)}]`,
      () => `func${signature(depth - 1)}`,
      () => `struct {${items(() => field(depth - 1))}}`,
      () => `interface {${items(() => (chance(0.5) ? name() + signature(depth - 1) : union(depth - 1)))}}`,
    );
  }

  const union = (depth: number) => list(1, 3, () => pick(['', '~']) + type(depth)).join(' | ');
  const embedded = (depth: number) => pick(['', '*']) + type(0) + (chance(0.3) ? `[${type(depth)}]` : '');
  const field = (depth: number) =>
    (chance(0.3) ? embedded(depth) : commas(1, name) + space() + type(depth)) +
    (chance(0.3) ? ` ${pick(STRINGS)}` : '');
  const typeParameters = () => `[${commas(1, () => `${commas(1, name)} ${union(1)}`)}${pick(['', ','])}]`;

  function signature(depth: number): string {
    const parameters = (variadic: boolean) => {
      const named = chance(0.5);
      const all = list(0, 2, () => (named ? commas(1, name) + space() : '') + type(depth));
      if (variadic) all.push(`${named ? name() : ''} ...${type(depth)}`);
      return `(${all.join(', ')})`;
    };
    return parameters(chance(0.2)) + pick(['', ` ${type(depth)}`, ` ${parameters(false)}`]);
  }

  const element = (depth: number): string => (chance(0.2) ? `{${commas(0, () => expression(0))}}` : expression(depth));
  const elements = (depth: number) =>
    `{${commas(0, () => (chance(0.3) ? `${element(depth)}: ` : '') + element(depth))}}`;

  function primary(depth: number): string {
    if (depth <= 0) return name();
    const inner = () => expression(depth - 1);
    const operand = () => primary(depth - 1);
    const bound = () => (chance(0.5) ? inner() : '');
    return choose(
      () => `(${inner()})`,
      () => `${operand()}.${name()}`,
      () => `${operand()}[${inner()}]`,
      () => `${type(0)}[${commas(1, () => type(depth - 1))}]`,
      () => `${operand()}[${bound()}:${chance(0.5) ? bound() : `${inner()}:${inner()}`}]`,
      () => `${operand()}.(${type(depth - 1)})`,
      () => `${operand()}(${chance(0.2) ? `${inner()} ...` : commas(0, inner)})`,
      () => `new(${chance(0.5) ? type(depth) : inner()})`,
      () => `make(${type(depth)}, ${inner()})`,
      () => `(${type(depth)})(${inner()})`,
      () => `${pick(['[]', 'map[a]', 'chan '])}${type(0)}(${inner()})`,
      () => `${pick(['struct{ T }', 'interface{ M() }', '(*struct{ T })'])}.M`,
      () => `${pick(['', '[]', '[...]', 'map[a]'])}${type(0)}${elements(depth - 1)}`,
      () => `func${signature(depth - 1)} ${body(depth - 1)}`,
    );
  }

  function expression(depth: number): string {
    if (depth <= 0) return pick(pick([NAMES, NAMES, NUMBERS, STRINGS]));
    return choose(
      () => primary(depth),
      () => primary(depth),
      () => `${pick(UNARY)} ${expression(depth - 1)}`,
      () => `${expression(depth - 1)}${space()}${pick(BINARY)}${pick([' ', '\n'])}${expression(depth - 1)}`,
    );
  }

  function body(depth: number): string {
    const statement = () =>
      choose(
        () => `x := ${expression(depth)}`,
        () => `var v ${type(depth)}`,
        () => `if x++; x / 2 > 0 ${depth > 0 ? body(depth - 1) : '{}'}`,
      );
    return `{${items(statement)}}`;
  }

  const grouped = (keyword: string, spec: () => string) => `${keyword} ${chance(0.5) ? spec() : `(${items(spec)})`}`;
  const valueSpec = () => `${commas(1, name)} ${chance(0.5) ? type(2) : ''} = ${commas(1, () => expression(3))}`;
  const generic = () => name() + (chance(0.3) ? typeParameters() : '');
  const declaration = () =>
    choose(
      () => grouped('const', () => (chance(0.2) ? name() : valueSpec())),
      () => grouped('var', () => (chance(0.2) ? `${name()} ${type(3)}` : valueSpec())),
      () => grouped('type', () => generic() + pick([' ', ' = ']) + type(3)),
      () => `func ${generic()}${signature(2)} ${chance(0.8) ? body(2) : ''}`,
      () => `func (${pick(['', 'r '])}${pick(['T', '*T', '*T[a, _]'])}) ${name()}${signature(2)} ${body(1)}`,
    );
  const imports = items(() => grouped('import', () => `${pick(['', '. ', '_ ', 'n '])}${pick(['"a/b"', '`c`'])}`));
  const text = `${linesAbove()}package p${ending()}${imports}${items(declaration)}${chance(0.5) ? declaration() : ''}`;
  return chance(0.2) ? text.replaceAll('\n', '\r\n') : text;
}

const DAMAGE = [
  '{',
  '}',
  '(',
  ')',
  '[',
  ']',
  '"',
  '`',
  "'",
  '/*',
  '\n',
  ',',
  ';',
  '=',
  ' func ',
  '\n=======\n',
  '\\',
  '\0',
  '\ud800',
];

export function damaged(random: Random, text: string): string {
  const at = random.integer(0, text.length);
  const rest = text.slice(at + random.pick([0, 1, 1, 5, 40]));
  return text.slice(0, at) + (random.chance(0.7) ? random.pick(DAMAGE) : '') + rest;
}
