// Turns what a model of random packages says about generic interfaces into `var _ I[A] = …` for the compiler.
import { codeText } from '../../src/model/code.ts';
import { isExported } from '../../src/model/id.ts';

/** One file for each package, how many claims they hold, and the places that must not compile. */
export function assignments(packages) {
  const generics = packages.flatMap((pkg) =>
    definedTypes(pkg)
      .filter((symbol) => symbol.typeParameters && isInterface(symbol) && symbol.type !== 'any')
      .map(({ name }) => ({ id: `${pkg.path}#${name}`, written: `${pkg.name}.${name}` })),
  );
  const result = { files: {}, refusals: [], claims: 0 };
  for (const pkg of packages) {
    const file = `claims/${pkg.name}/a.go`;
    const lines = ['package claims', `import . "${pkg.path}"`, ...packages.map(({ path }) => `import "${path}"`)];
    lines.push('const _ = Four', ...packages.map(({ name }) => `const _ = ${name}.Four`));
    const checks = definedTypes(pkg).flatMap((type) =>
      generics.filter(({ id }) => id !== `${pkg.path}#${type.name}`).flatMap((target) => checksOf(type, target)),
    );
    for (const { line, holds } of checks) {
      lines.push(line);
      if (holds) result.claims++;
      else result.refusals.push(`${file}:${lines.length}`);
    }
    result.files[file] = `${lines.join('\n')}\n`;
  }
  return result;
}

function checksOf(type, { id, written }) {
  const parameters = /^type \w+(\[P .*?\]) /.exec(codeText(type.declaration))?.[1] ?? '';
  const value = parameters ? `${type.name}[P]` : type.name;
  const check = (typeArguments, pointer, holds) => ({
    line: `func _${parameters}() { var _ ${written}[${typeArguments}] = ${pointer ? '' : '*'}new(${value}) }`,
    holds,
  });
  const claim = type.implements?.find((it) => it.id === id);
  if (!claim) return ['int', 'string'].map((argument) => check(argument, !isInterface(type), false));
  // Another package cannot spell an unexported name.
  if (/struct\{ x|seal/.test(claim.typeArguments[0])) return [];
  return [check(claim.typeArguments, claim.pointer, true), check(claim.typeArguments, false, !claim.pointer)];
}

function definedTypes({ symbols }) {
  return symbols.filter(
    (it) => it.kind === 'type' && isExported(it.name) && !it.alias && !it.badges?.includes('constraint'),
  );
}

function isInterface({ type }) {
  return /^(interface\{|any$)/.test(type);
}
