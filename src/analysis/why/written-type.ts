// Reads a type from the command line, such as `*bytes.Buffer` or `example.com/m/set.Set[time.Time]`.
import type { Program } from '../../program/program.ts';
import type { Unit } from '../../program/unit.ts';
import { InputError } from '../../support/errors.ts';
import { definitionOf } from '../../types/declared.ts';
import { isPredeclared } from '../../types/predeclared.ts';
import { type Type, partsOf } from '../../types/type.ts';
import type { PackageSource } from '../../types/universe.ts';
import { lookUp } from './lookup.ts';

const NAME = /[\p{L}_][\p{L}\p{N}_./~+-]*[\p{L}\p{N}_]|[\p{L}_]/gu;
const KEYWORDS = new Set(['map', 'chan', 'func', 'struct', 'interface']);

export interface WrittenType {
  /** The platforms that have every type it names. */
  platforms: string[];
  on(platform: string): Type;
}

/** Go's own grammar does the reading: the text becomes an alias, in a file that imports what it names. */
export function readType(program: Program, text: string): WrittenType {
  const imports: Unit[] = [];
  let { platforms } = program.workspace;
  const source = text.replaceAll(NAME, (name: string, offset: number) => {
    const isMember = text.slice(0, offset).includes('{') && /^[( ][^}]/.test(text.slice(offset + name.length));
    if (isPredeclared(name) || KEYWORDS.has(name) || isMember) return name;
    const { unit, object, member } = lookUp(program, name);
    if (object?.kind !== 'type' || member) throw new InputError(`${name} is not a type`);
    platforms = platforms.filter((platform) => program.scope(unit, platform).type(object.name));
    return `p${imports.push(unit) - 1}.${object.name}`;
  });
  const header = imports.map((_, index) => `import p${index} "${index}"\n`).join('');
  const syntax = program.parsing.parseText(`package why\n${header}type T = ${source}\n`);
  const question: PackageSource = {
    path: '',
    name: '',
    files: [{ name: '', platforms, syntax }],
    resolveImport: (index) => imports[Number(index)],
  };
  return {
    platforms,
    on(platform) {
      const alias = program.universe(platform).scopeOf(question).type('T');
      const type = alias && !syntax.errors ? definitionOf(alias) : undefined;
      if (!type || !isValid(type)) throw new InputError(`${text} is not a type`);
      return type;
    },
  };
}

function isValid(type: Type): boolean {
  return type.kind !== 'invalid' && partsOf(type).every(isValid);
}
