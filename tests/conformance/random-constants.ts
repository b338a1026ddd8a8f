// Random constant declarations, many of which the compiler will refuse.

const LITERALS = String.raw`
  0 1 2 3 7 64 255 1_000 0x7f 0o17 017 0b101 1<<62 1<<100 iota iota true false time.Second math.Pi
  0.5 2.0 1e3 .1 1e-7 0x1p-2 0x1.8p3 16777217.0 5e-324 1e308 2i 09.5
  'a' '\n' '\x80' '\377' 'é' '\u4e16' '\'' "" "go" "é\t" ${'`a\\n`'} "\xff" "\xc3\xa9" "\U0001F600\101"`
  .trim()
  .split(/\s+/);
const TYPES = [
  'int',
  'int8',
  'uint8',
  'uint32',
  'uint',
  'int64',
  'float32',
  'float64',
  'string',
  'complex64',
  'Level',
  'Ratio',
];
const OPERATORS = '+ + - - * * / / % << >> & | ^ &^ == != < >= && ||'.split(' ');

export function randomConstants(random, count) {
  const lines = ['package constants', 'import ("math"; "time")', 'const _, _ = math.E, time.Hour'];
  lines.push('type Level uint16', 'type Ratio = float32');

  function expression(depth) {
    const operand = () => expression(depth - 1);
    if (depth <= 0) return random.pick(LITERALS);
    return random.pick([
      () => `${operand()} ${random.pick(OPERATORS)} ${operand()}`,
      () => `(${operand()} ${random.pick(OPERATORS)} ${expression(0)})`,
      () => `${random.pick('-+^!')}(${operand()})`,
      () => `${random.pick(TYPES)}(${operand()})`,
      () => `${random.pick(['len', 'real', 'imag'])}(${operand()})`,
      () => `${random.pick(['min', 'max', 'complex'])}(${operand()}, ${operand()})`,
      operand,
    ])();
  }

  for (let index = 0; index < count; index++) {
    const type = random.chance(0.2) ? random.pick(TYPES) : '';
    const derived = `D${index} = B${index} ${random.pick(['+', '/', '*', '<'])} A${index + (random.chance(0.5) ? '' : ' + 1')}`;
    const last = random.chance(0.3) ? `; ${derived}` : '';
    lines.push(`const ( A${index} ${type} = ${expression(random.integer(1, 3))}; _; B${index}${last} )`);
  }
  return { 'constants/a.go': lines };
}
