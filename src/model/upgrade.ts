// Fills in the fields that readers rely on. A model may lack them because an earlier version of gosurface saved it, or
// because another program wrote only the core fields.
import type { Code } from './code.ts';
import type { Example, Model, Module, Package, ValueGroup } from './model.ts';
import type { ApiSymbol, Position } from './symbol.ts';

const NOWHERE: Position = { file: '', line: 1, column: 1 };

/** The objects in what ought to be a list of them. Anything else is left for validation to report. */
function objectsIn<T>(list: T[] | undefined): T[] {
  return Array.isArray(list) ? list.filter((item) => typeof item === 'object' && item !== null) : [];
}

/** The standard packages with a one-word path in Go 1.26, which a model without `standardPackages` is taken to have. */
const ASSUMED_STANDARD_PACKAGES =
  `bufio bytes cmp context crypto embed encoding errors expvar flag fmt hash html image io iter log maps math mime net os
  path plugin reflect regexp runtime slices sort strconv strings structs sync syscall testing time unicode unique unsafe
  weak`.split(/\s+/);

export function isStandardPackage(model: Pick<Model, 'standardPackages'>, path: string): boolean {
  return (model.standardPackages ?? ASSUMED_STANDARD_PACKAGES).includes(path);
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
    if (isUnmarkedInterfaceMethod(symbol)) symbol.interfaceMethod = true;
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

/** Upgrades a model that a caller holds, which may have been saved by an earlier version, without changing it. */
export function upgradedModel(model: Model): Model {
  const packages = model.packages.map((pkg) => {
    if (!pkg.symbols?.some(isUnmarkedInterfaceMethod)) return pkg;
    const copy = structuredClone(pkg);
    completePackage(copy, model.modules);
    return copy;
  });
  return { ...model, packages };
}

/** Only the declaration of an interface's method starts with its name. */
function isUnmarkedInterfaceMethod({ kind, interfaceMethod, declaration }: ApiSymbol): boolean {
  return kind === 'method' && !interfaceMethod && declaration?.[0]?.[0] === 'name';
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
