// A random module whose packages lean on each other in every way that a model can, and random edits of it.

const PACKAGES = ['a', 'b', 'internal/c', 'd', 'left', 'e', 'f', 'g'];
const TYPES = ['T', 'U', 'I', 'J', 'h'];
const METHODS = ['Get', 'Put', 'seal'];
const FILES = ['code.go', 'code.go', 'code.go', 'code.go', 'more.go', 'code_windows.go'];

/** `left` is there to be left out of the documented packages, and `b` is a module of its own. */
export class RandomModule {
  constructor(random) {
    this.random = random;
    this.packages = PACKAGES.map((path, index) => {
      const imports = PACKAGES.slice(0, index).filter(() => random.chance(0.4));
      const dotted = random.chance(0.2) ? imports.pop() : undefined;
      return { path, imports, dotted, declarations: new Map(), others: {} };
    });
    for (const pkg of this.packages) for (let count = 0; count < 14; count++) this.declare(pkg);
    for (const pkg of this.packages) this.writeExample(pkg);
  }

  files() {
    const files = Object.fromEntries(this.packages.flatMap((pkg) => this.filesOf(pkg)));
    return { ...files, 'b/go.mod': 'module example.com/m/b\n' };
  }

  filesOf({ path, imports, dotted, declarations, others }) {
    const top = [
      `package ${nameOf(path)}`,
      ...imports.map((imported) => `import "example.com/m/${imported}"`),
      ...(dotted ? [`import . "example.com/m/${dotted}"`] : []),
    ];
    const files = FILES.map((name) => {
      const own = [...declarations.values()].filter(({ file }) => file === name);
      return [name, [...top, ...own.map(({ doc, code }) => doc + code)].join('\n\n')];
    });
    return [...files, ...Object.entries(others)].map(([name, text]) => [`${path}/${name}`, `${text}\n`]);
  }

  edit() {
    const { random } = this;
    const pkg = random.pick(this.packages);
    const key = random.pick([...pkg.declarations.keys()]);
    const declaration = pkg.declarations.get(key);
    const edits = [
      () => this.declare(pkg),
      () => this.declare(pkg),
      () => this.declare(pkg),
      () => pkg.declarations.size > 1 && pkg.declarations.delete(key),
      () => (declaration.doc = this.doc(pkg)),
      () => (declaration.code = declaration.code.replace(/\{\}$|\{ panic\(0\) \}$/, this.body())),
      () => this.toggleImport(pkg),
      () => this.writeExample(pkg),
      () => (pkg.others['doc.go'] = `${this.doc(pkg)}package ${nameOf(pkg.path)}`),
      () => (declaration.file = random.pick(FILES)),
      () => (pkg.others['README.md'] = `Number ${random.integer(0, 9)}.`),
      () => (pkg.others['code_plan9.go'] = `package ${nameOf(pkg.path)}\nfunc ${random.pick(['Fn', 'Make'])}() {}`),
    ];
    random.pick(edits)();
  }

  /** That may make a cycle, or leave a qualifier without its import. */
  toggleImport(pkg) {
    const path = this.random.pick([...PACKAGES, 'gone'].filter((other) => other !== pkg.path && other !== pkg.dotted));
    pkg.imports = pkg.imports.includes(path) ? pkg.imports.filter((other) => other !== path) : [...pkg.imports, path];
  }

  /** An example may import packages that the package itself does not. */
  writeExample(pkg) {
    const { random } = this;
    const imports = PACKAGES.filter((path) => path !== pkg.path && random.chance(0.3));
    const value = () =>
      random.pick([
        () => `${this.name({ imports }, ['Fn', 'Make'])}(0)`,
        () => `new(${this.name({ imports }, TYPES)})`,
        () => this.name({ imports }, ['Value', 'shared']),
      ])();
    pkg.others['example_test.go'] = [
      `package ${nameOf(pkg.path)}`,
      ...imports.map((path) => `import "example.com/m/${path}"`),
      `var shared ${this.name({ imports }, TYPES)}`,
      `func Example() {\n${random.list(1, 4, () => `_ = ${value()}.${random.pick(['X', 'Get().X', 'Put'])}`).join('\n')}\n}`,
    ].join('\n');
  }

  declare(pkg) {
    const { random } = this;
    const type = () => this.type(pkg);
    const named = () => this.name(pkg, TYPES);
    const some = (make) => random.list(0, 2, make).join('\n');
    const [name, method] = [random.pick(TYPES), random.pick(METHODS)];
    const [func, constant] = [random.pick(['Fn', 'Make', 'hidden']), random.pick(['Size', 'Most'])];
    const declareMethod = () => [
      `${name}.${method}`,
      `func (${random.pick(['', '*'])}${name}) ${this.method(pkg, method)} ${this.body()}`,
    ];
    const [key, code] = random.pick([
      () => [name, `type ${name} struct {\n${some(named)}\n${this.doc(pkg)}${random.pick(['X', 'x'])} ${type()}\n}`],
      () => [name, `type ${name} struct{ x int }`],
      () => [name, `type ${name} interface {\n${this.doc(pkg)}${this.method(pkg, method)}\n}`],
      () => [name, `type ${name} interface {\n${this.name(pkg, ['I', 'J'])}\n${this.method(pkg, method)}\n}`],
      () => [name, `type ${name} ${random.pick(['= ', ''])}${named()}`],
      () => ['G', `type G[P ${random.pick(['any', named()])}] interface {\n${this.doc(pkg)}Get() P\n}`],
      () => [name, `type ${name} interface{ ${this.name(pkg, ['G'])}[${type()}] }`],
      declareMethod,
      declareMethod,
      declareMethod,
      () => [func, `func ${func}(${type()}) ${type()} ${this.body()}`],
      () => ['Run', `func Run(...${this.name(pkg, ['I', 'J'])}) {}`],
      () => [constant, `const ${constant} = ${random.chance(0.5) ? random.integer(1, 2) : this.constant(pkg)}`],
      () => ['Value', `var Value = ${this.name(pkg, ['Fn', 'Make', 'hidden'])}(0)`],
    ])();
    pkg.declarations.set(key, { code, doc: this.doc(pkg), file: random.pick(FILES) });
  }

  method(pkg, name) {
    return name === 'Get' ? `Get() ${this.random.chance(0.5) ? 'int' : this.type(pkg)}` : `${name}()`;
  }

  body() {
    return this.random.pick(['{}', '{ panic(0) }']);
  }

  type(pkg) {
    if (this.random.chance(0.15)) return `[${this.constant(pkg)}]int`;
    return this.random.pick(['', '', '*', '[]']) + this.name(pkg, TYPES);
  }

  constant(pkg) {
    return this.name(pkg, ['Size', 'Most']);
  }

  name({ imports }, names) {
    const { random } = this;
    return (imports.length > 0 && random.chance(0.5) ? `${nameOf(random.pick(imports))}.` : '') + random.pick(names);
  }

  doc(pkg) {
    const { random } = this;
    const names = [...TYPES, 'Fn', 'Make', 'T.Get', 'U.X'];
    const target = random.chance(0.5)
      ? this.name(pkg, names)
      : `example.com/m/${random.pick(PACKAGES)}.${random.pick(names)}`;
    return random.pick(['', `// Number ${random.integer(0, 9)}.\n`, `// See [${target}] too.\n`]);
  }
}

function nameOf(path) {
  return path.split('/').at(-1);
}
