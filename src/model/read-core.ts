// A model with only the core fields is a valid one. This gives it the others that readers rely on.
import type { Code } from './code.ts';
import type { Example, Model, Module, Package, ValueGroup } from './model.ts';
import type { ApiSymbol, Position } from './symbol.ts';

const NOWHERE: Position = { file: '', line: 1, column: 1 };

/** The objects in what ought to be a list of them. Anything else is left for validation to report. */
function objectsIn<T>(list: T[] | undefined): T[] {
  return Array.isArray(list) ? list.filter((item) => typeof item === 'object' && item !== null) : [];
}

export function completeHeader(header: Model): void {
  header.go ??= '';
  header.platforms ??= [];
}

export function completePackage(pkg: Package, modules: Module[]): void {
  if (typeof pkg.path !== 'string') return;
  pkg.module ??= moduleOf(pkg.path, modules);
  pkg.directory ??= `${pkg.path}/`.startsWith(`${pkg.module}/`) ? pkg.path.slice(pkg.module.length + 1) : pkg.path;
  const symbols = objectsIn(pkg.symbols);
  for (const symbol of symbols) {
    symbol.position ??= NOWHERE;
    for (const miss of objectsIn(symbol.nearMisses)) miss.mismatches ??= [];
  }
  if (!pkg.valueGroups) {
    const groups = symbols.flatMap(groupOfOne);
    if (groups.length > 0) pkg.valueGroups = groups;
  }
  for (const example of objectsIn<Example>(pkg.examples)) {
    example.code ??= '';
    example.position ??= NOWHERE;
  }
}

function moduleOf(packagePath: string, modules: Module[]): string {
  const paths = modules.map(({ path }) => path);
  const enclosing = paths.filter((path) => `${packagePath}/`.startsWith(`${path}/`));
  return enclosing.sort((a, b) => b.length - a.length)[0] ?? paths[0] ?? packagePath;
}

function groupOfOne({ kind, name, doc, deprecated, under, position }: ApiSymbol): ValueGroup[] {
  if (kind !== 'const' && kind !== 'var') return [];
  const declaration: Code = [['keyword', kind], ' ', ['name', name, name]];
  return [{ kind, names: [name], declaration, position, doc, deprecated, under }];
}
