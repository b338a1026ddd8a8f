// Reads the names in a question to `gosurface why`, such as `store.Cache.Get`, and gives answers their form.
import { codeText } from '../../model/code.ts';
import { isExported } from '../../model/id.ts';
import { likelyPackageNames } from '../../model/package-name.ts';
import { LostSource } from '../../program/lost-source.ts';
import { type GoPackage, SourcePackage } from '../../program/package.ts';
import type { Program } from '../../program/program.ts';
import { InputError } from '../../support/errors.ts';
import { nearest } from '../../support/suggest.ts';
import { type CodeStyle, typeCode } from '../../types/code.ts';
import type { GoObject } from '../../types/objects.ts';
import { type Type, isUnknown, partsOf } from '../../types/type.ts';
import { underlying } from '../../types/underlying.ts';

export interface Answer {
  /** Undefined if the answer is not known. */
  yes: boolean | undefined;
  /** The short answer, and then its reasons. */
  lines: string[];
}

export const yes = (...lines: string[]): Answer => ({ yes: true, lines });
export const no = (...lines: string[]): Answer => ({ yes: false, lines });
export const notKnown = (...lines: string[]): Answer => ({ yes: undefined, lines });

/** Thrown for a name or an instance that may be valid, but cannot be resolved. The message says why. */
export class NotKnown extends Error {
  override name = 'NotKnown';
}

/** Answers a question, or says `otherwise` if part of it cannot be resolved. */
export function unlessNotKnown(answer: () => Answer, otherwise: string): Answer {
  try {
    return answer();
  } catch (error) {
    if (error instanceof NotKnown) return notKnown(otherwise, `${error.message}.`);
    throw error;
  }
}

export const STYLE: CodeStyle = { from: '', linkable: () => false };

export function show(type: Type): string {
  return codeText(typeCode(type, STYLE));
}

/** Says what an unknown answer rests on, given the types that it is about. */
export function gapIn(types: Type[]): string {
  const missing = new Set<string>();
  const parts = new Set(types);
  for (const part of parts) {
    if (part.kind === 'foreign' && isUnknown(part)) missing.add(part.path);
    for (const inner of partsOf(part)) parts.add(inner);
    if (part.kind !== 'named' && part.kind !== 'alias') continue;
    // Only what a declaration is defined from or embeds can hide its members.
    const shape = underlying(part.object.type!);
    for (const inner of embeddedIn(shape)) parts.add(inner);
  }
  return missing.size > 0
    ? `The answer rests on ${[...missing].join(' and ')}, which could not be found.`
    : 'The answer rests on a declaration that could not be read or found, or on an array of unknown length.';
}

function embeddedIn(shape: Type): Type[] {
  if (shape.kind === 'struct') return shape.fields.filter(({ syntax }) => !syntax.names).map(({ type }) => type);
  return shape.kind === 'interface' ? shape.embedded : [shape];
}

/** Whether a syntax error may have cost a package the declaration of this name. */
function mayHaveLostName(pkg: GoPackage, name: string): boolean {
  return pkg instanceof SourcePackage && LostSource.of(pkg).mentions(name);
}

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
  throw unresolved(program, splits) ?? notFound(program, text, splits);
}

/** Explains a name that may exist, in a package that is missing or has a syntax error. */
function unresolved(program: Program, splits: QualifiedName[]): NotKnown | undefined {
  for (const { qualifier, names } of splits) {
    const packages = [...packagesCalled(program, qualifier)].flat();
    const broken =
      names.length > 0 && packages.find((pkg) => !program.find(pkg, names[0]) && mayHaveLostName(pkg, names[0]));
    if (broken) return new NotKnown(`${broken.path} has a syntax error, which may hide ${names[0]}`);
    if (qualifier === undefined || packages.length > 0) continue;
    const missing = [...program.missing.keys()].find(
      (path) => `/${path}`.endsWith(`/${qualifier}`) || likelyPackageNames(path).includes(qualifier),
    );
    if (missing) return new NotKnown(`${missing} could not be found`);
  }
  return undefined;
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
