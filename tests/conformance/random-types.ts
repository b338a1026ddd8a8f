// Random packages that lean on embedding, aliases, pointers, generics and clashing names.

const MEMBER_NAMES = ['Get', 'Put', 'Len', 'Close', 'seal'];
const FIELD_NAMES = ['Get', 'Len', 'Size', 'Name', 'seal'];

/** Each row holds spellings that are one type, or that look as if they were. */
const LOOK_ALIKES = [
  ['int'],
  ['string'],
  ['[]byte', '[]uint8', 'Bytes', '[]rune'],
  ['any', 'interface{}', 'error'],
  ['[4]int', '[Four]int', '[len("four")]int', '[5]int'],
  ['chan int', '<-chan int', 'chan<- int', 'chan (int)'],
  ['struct{ X int }', 'struct{ X int `a` }', 'struct{ X int "a" }', 'struct{ x int }'],
  ['interface{ Len() int; Close() }', 'interface{ Close(); interface{ Len() (n int) } }', 'interface{ seal() }'],
  ['func(...int)', 'func([]int)', 'func(n ...int)'],
  ['Pair[int]', 'map[string]int', 'Pair[string]'],
];

/** `base` is imported by `top`, so that unexported names of two packages meet. */
export function randomPackagePair(random, number) {
  const [base, top] = [`base${number}`, `top${number}`];
  const first = new PackageWriter(random, base, []);
  const imported = first.declared.map((type) => ({ ...type, name: `${base}.${type.name}` }));
  const second = new PackageWriter(
    random,
    top,
    imported.filter(({ name }) => !name.includes('.t')),
  );
  second.lines.splice(1, 0, `import "example.com/m/${base}"`, `const _ = ${base}.Four`);
  return { [`${base}/a.go`]: first.lines, [`${top}/a.go`]: second.lines };
}

class PackageWriter {
  constructor(random, name, imported) {
    this.random = random;
    this.usable = [...imported];
    this.declared = [];
    this.exotic = random.pick(LOOK_ALIKES);
    this.lines = [`package ${name}`, 'const Four = 1 << 2', 'type Bytes = []byte', 'type Pair[V any] = map[string]V'];
    for (let index = 0; index < 14; index++) this.declare(index);
  }

  declare(index) {
    const { random } = this;
    const generic = random.chance(0.25);
    const name = `${random.chance(0.15) ? 't' : 'T'}${index}`;
    const constraint = generic && random.pick(['any', 'any', 'comparable', '~int | ~string', '~int']);
    const head = generic ? `${name}[P ${constraint}]` : name;
    const kind =
      this.usable.length === 0
        ? 'struct'
        : random.pick(['struct', 'struct', 'struct', 'interface', 'interface', 'alias', 'defined']);
    const bodies = {
      struct: () => `struct{ ${this.fields(generic).join('; ')} }`,
      interface: () => `interface{ ${this.interfaceElements(generic).join('; ')} }`,
      alias: () => `= ${random.pick(['', '', '*'])}${this.reference(generic)}`,
      defined: () => this.reference(generic),
    };
    this.lines.push(`type ${head} ${bodies[kind]()}`);
    for (const method of kind === 'interface' ? [] : this.someOf(MEMBER_NAMES, 3)) {
      const receiver = random.pick(['', '*']) + (generic ? `${name}[Q]` : name);
      this.lines.push(`func (${receiver}) ${this.method(method, generic).replaceAll(/\bP\b/g, 'Q')} { panic(0) }`);
    }
    this.declared.push({ name, constraint, kind });
    this.usable.push({ name, constraint, kind });
  }

  someOf(names, most) {
    return [...new Set(this.random.list(0, most, () => this.random.pick(names)))];
  }

  reference(generic, type = this.random.pick(this.usable)) {
    if (!type.constraint) return type.name;
    return `${type.name}[${type.constraint === 'any' ? this.random.pick([generic ? 'P' : 'string', 'int']) : 'int'}]`;
  }

  fields(generic) {
    const star = ({ kind }) => (kind === 'struct' && this.random.chance(0.4) ? '*' : '');
    const embedded = this.someOf(this.usable, Math.min(3, this.usable.length));
    const named = this.someOf(FIELD_NAMES, 2).map((name) => `${name} int`);
    return [...embedded.map((type) => star(type) + this.reference(generic, type)), ...named];
  }

  interfaceElements(generic) {
    const interfaces = this.usable.filter(({ kind }) => kind === 'interface');
    const embedded = this.random.list(0, Math.min(1, interfaces.length), () =>
      this.reference(generic, this.random.pick(interfaces)),
    );
    return [...embedded, ...this.someOf(MEMBER_NAMES, 2).map((name) => this.method(name, generic))];
  }

  method(name, generic) {
    const { random } = this;
    const type = generic && random.chance(0.7) ? 'P' : random.pick(random.chance(0.5) ? ['int'] : this.exotic);
    return (
      { Get: `Get() ${type}`, Put: `Put(v ${random.pick(['', '', '...'])}${type})`, Len: 'Len() int' }[name] ??
      `${name}()`
    );
  }
}
