// Reads the names and types in a question to `gosurface why`, such as `store.Cache.Get` or `*bytes.Buffer`.
import { isExported } from '../../model/id.ts';
import type { GoPackage } from '../../program/package.ts';
import type { Program } from '../../program/program.ts';
import { InputError } from '../../support/errors.ts';
import { nearest } from '../../support/suggest.ts';
import type { GoObject } from '../../types/objects.ts';
import { isPredeclared } from '../../types/predeclared.ts';
import { definitionOf } from '../../types/resolve.ts';
import { type Type, partsOf } from '../../types/type.ts';
import type { PackageSource } from '../../types/universe.ts';

export interface Answer {
  yes: boolean;
  lines: string[];
}

export const yes = (...lines: string[]): Answer => ({ yes: true, lines });
export const no = (...lines: string[]): Answer => ({ yes: false, lines });

export interface Found {
  pkg: GoPackage;
  /** Left out where a package alone is named. */
  object?: GoObject;
  member?: string;
}

interface QualifiedName {
  /** The package. Undefined stands for any documented package. */
  qualifier: string | undefined;
  names: string[];
}

export function lookUp(program: Program, text: string): Found {
  const splits = splitsOf(text);
  for (const split of splits) {
    for (const packages of packagesCalled(program, split.qualifier)) {
      const found = packages.flatMap((pkg) => findIn(program, pkg, split) ?? []);
      const open = found.filter(({ pkg }) => pkg.visibility === 'public');
      const best = open.length > 0 ? open : found;
      if (best.length === 1) return best[0];
      if (best.length > 1) throw ambiguous(text, best, split);
    }
  }
  throw notFound(program, text, splits);
}

/** Lists the ways to split a text into package and names. A path may hold dots too, as `yaml.v3` does. */
function splitsOf(text: string): QualifiedName[] {
  const folder = text.slice(0, text.lastIndexOf('/') + 1);
  const parts = text.slice(folder.length).split('.');
  const splits = [1, 2, 0]
    .filter((count) => count < parts.length)
    .map((count): QualifiedName => {
      const cut = parts.length - count;
      return { qualifier: folder + parts.slice(0, cut).join('.'), names: parts.slice(cut) };
    });
  return folder === '' && parts.length <= 2 ? [...splits, { qualifier: undefined, names: parts }] : splits;
}

/** Groups of packages that a qualifier may mean, the likeliest first. */
function* packagesCalled(program: Program, qualifier: string | undefined): Generator<GoPackage[]> {
  if (qualifier === undefined) return yield program.documented;
  const endsSo = (path: string): boolean => path.endsWith(`/${qualifier}`);
  const answersTo = ({ name, path }: GoPackage): boolean => name === qualifier || endsSo(path);
  const open = (paths: Iterable<string>): GoPackage[] => [...paths].flatMap((path) => program.import(path) ?? []);
  yield program.documented.filter(({ path }) => path === qualifier);
  yield program.documented.filter(answersTo);
  yield open([qualifier]);
  yield open(new Set(program.documented.flatMap((pkg) => pkg.imports.map(([path]) => path)))).filter(answersTo);
  yield open(program.index.paths().filter((path) => endsSo(path) && !path.startsWith('vendor/')));
}

function findIn(program: Program, pkg: GoPackage, { names: [name, member] }: QualifiedName): Found | undefined {
  if (name === undefined) return { pkg };
  const object = program.find(pkg, name);
  return object && (member === undefined || object.kind === 'type') ? { pkg, object, member } : undefined;
}

function ambiguous(text: string, found: Found[], { names }: QualifiedName): InputError {
  const choices = found.map(({ pkg }) => [pkg.path, ...names].join('.'));
  return new InputError(`${text} may be ${choices.join(' or ')}; give more of its path`);
}

function notFound(program: Program, text: string, splits: QualifiedName[]): InputError {
  for (const { qualifier, names } of splits) {
    const packages = qualifier === undefined ? [] : [...packagesCalled(program, qualifier)].flat();
    if (packages.length > 0) return new InputError(missingName(program, packages, qualifier!, names[0]));
  }
  const [{ qualifier, names }] = splits;
  const paths = [...program.documented.map(({ path }) => path), ...program.index.paths()];
  const known = [
    ...paths,
    ...program.documented.map(({ name }) => name),
    ...paths.map((path) => path.split('/').at(-1)!),
  ];
  const packageGuess = closest(qualifier!, known);
  const guess = packageGuess ? [packageGuess, ...names].join('.') : closest(text, namesIn(program, program.documented));
  return new InputError(`no package or name matches ${text}${suggestion(guess)}`);
}

function missingName(program: Program, packages: GoPackage[], qualifier: string, name: string): string {
  const [{ path, parsed }] = packages;
  const guess = closest(name, namesIn(program, packages));
  const hint = parsed || isExported(name) ? '' : ` in its API (add \`--target ${path}\` to read its source)`;
  return `package ${path} has no ${name}${hint}${suggestion(guess && `${qualifier}.${guess}`)}`;
}

function namesIn(program: Program, packages: GoPackage[]): string[] {
  return packages.flatMap((pkg) => program.scopesOf(pkg).flatMap(({ objects }) => [...objects.keys()]));
}

export function closest(word: string, candidates: string[]): string | undefined {
  const exportedFirst = [...candidates.filter(isExported), ...candidates.filter((name) => !isExported(name))];
  return nearest(word, exportedFirst, Math.min(3, Math.ceil(word.length / 3) + 1, word.length - 1));
}

export function suggestion(guess: string | undefined): string {
  return guess === undefined ? '' : `. Did you mean ${guess}?`;
}

const NAME = /[\p{L}_][\p{L}\p{N}_./~+-]*[\p{L}\p{N}_]|[\p{L}_]/gu;
const KEYWORDS = new Set(['map', 'chan', 'func', 'struct', 'interface']);

export interface WrittenType {
  /** The platforms that have every type it names. */
  platforms: string[];
  on(platform: string): Type;
}

/** Reads a type by parsing it as an alias declaration, in a made-up file that imports the packages it names. */
export function readType(program: Program, text: string): WrittenType {
  const imports: GoPackage[] = [];
  let { platforms } = program.workspace;
  const source = text.replaceAll(NAME, (name: string, offset: number) => {
    const isMember = text.slice(0, offset).includes('{') && /^[( ][^}]/.test(text.slice(offset + name.length));
    if (isPredeclared(name) || KEYWORDS.has(name) || isMember) return name;
    const { pkg, object, member } = lookUp(program, name);
    if (object?.kind !== 'type' || member) throw new InputError(`${name} is not a type`);
    platforms = platforms.filter((platform) => program.scope(pkg, platform).type(object.name));
    return `p${imports.push(pkg) - 1}.${object.name}`;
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
