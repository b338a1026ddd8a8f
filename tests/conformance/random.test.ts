import assert from 'node:assert/strict';
import { before, describe, test } from 'node:test';
import { codeText } from '../../src/model/code.ts';
import { isExported } from '../../src/model/id.ts';
import { writeFiles } from '../support/files.ts';
import { withoutGo } from '../support/go.ts';
import { rounds, seededRandom } from '../support/random.ts';
import { compareWithGo } from './compare.ts';
import { compilingModule, refusedLines } from './compiling.ts';
import { randomConstants } from './random-constants.ts';
import { randomPackagePair } from './random-types.ts';

describe('random packages', { skip: withoutGo() }, () => {
  let directory;
  let result;

  before(() => {
    const random = seededRandom(1);
    const pairs = Array.from({ length: rounds(16) }, (_, number) => randomPackagePair(random, number));
    directory = compilingModule(Object.assign(randomConstants(random, 150 * rounds(16)), ...pairs));
    result = compareWithGo(directory, './...');
  });

  test('method sets, promoted fields, implements and constants agree with go/types', () => {
    assert.deepEqual(result.false, []);
    assert.deepEqual(result.missing, []);
    for (const kind of ['implements', 'method', 'promoted', 'value']) assert.ok(result.count(kind) > 50, kind);
  });

  test('the compiler accepts each claim about a generic interface, and refuses the pairs left out', () => {
    const { files, refusals, claims } = assignments(result.model);
    writeFiles(directory, files);
    assert.deepEqual([...refusedLines(directory, './claims/...')].sort(), refusals.sort());
    assert.ok(claims > 20 && refusals.length > 20);
  });
});

/** One file of `var _ I[A] = …` lines for each package, and the places that must not compile. */
function assignments({ packages }) {
  const definedTypes = ({ symbols }) =>
    symbols.filter(
      (it) => it.kind === 'type' && isExported(it.name) && !it.alias && !it.badges?.includes('constraint'),
    );
  const generics = packages.flatMap((pkg) =>
    definedTypes(pkg)
      .filter(({ typeParameters, type }) => typeParameters && type?.startsWith('interface{'))
      .map(({ name }) => ({ id: `${pkg.path}#${name}`, written: `${pkg.name}.${name}` })),
  );
  const result = { files: {}, refusals: [], claims: 0 };
  for (const pkg of packages.filter(({ name }) => name !== 'constants')) {
    const file = `claims/${pkg.name}/a.go`;
    const imports = packages.filter(({ name }) => name !== 'constants');
    const lines = ['package claims', ...imports.map(({ path }) => `import "${path}"`), `import . "${pkg.path}"`];
    lines.push('const _ = Four', ...imports.map(({ name }) => `const _ = ${name}.Four`));
    for (const type of definedTypes(pkg)) {
      const parameters = /^type \w+(\[P .*?\]) /.exec(codeText(type.declaration))?.[1] ?? '';
      const value = parameters ? `${type.name}[P]` : type.name;
      const assign = (target, pointer) =>
        lines.push(`func _${parameters}() { var _ ${target} = ${pointer ? '' : '*'}new(${value}) }`);
      const refuse = (target, pointer) => result.refusals.push(`${file}:${assign(target, pointer)}`);
      for (const { id, written } of generics.filter(({ id }) => id !== `${pkg.path}#${type.name}`)) {
        const claim = type.implements?.find((it) => it.id === id);
        if (!claim) {
          for (const argument of ['int', 'string'])
            refuse(`${written}[${argument}]`, !type.type?.startsWith('interface'));
        } else if (!/struct\{ x|seal/.test(claim.typeArguments[0])) {
          result.claims++;
          assign(`${written}[${claim.typeArguments}]`, claim.pointer);
          if (claim.pointer) refuse(`${written}[${claim.typeArguments}]`, false);
        }
      }
    }
    result.files[file] = `${lines.join('\n')}\n`;
  }
  return result;
}
