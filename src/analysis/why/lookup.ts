// Finds what a user means by `store.Cache`, `example.com/m/store.Cache.Get` or `Cache`.
import { isExported } from '../../model/id.ts';
import type { Program } from '../../program/program.ts';
import type { Unit } from '../../program/unit.ts';
import { InputError } from '../../support/errors.ts';
import { nearest } from '../../support/suggest.ts';
import type { GoObject } from '../../types/objects.ts';

export interface Found {
  unit: Unit;
  /** Left out where a package alone is named. */
  object?: GoObject;
  member?: string;
}

interface Reading {
  /** Undefined stands for any documented package. */
  qualifier: string | undefined;
  names: string[];
}

export function lookUp(program: Program, text: string): Found {
  const readings = readingsOf(text);
  for (const reading of readings) {
    for (const units of packagesCalled(program, reading.qualifier)) {
      const found = units.flatMap((unit) => findIn(program, unit, reading) ?? []);
      const open = found.filter(({ unit }) => unit.visibility === 'public');
      const best = open.length > 0 ? open : found;
      if (best.length === 1) return best[0];
      if (best.length > 1) throw ambiguous(text, best, reading);
    }
  }
  throw notFound(program, text, readings);
}

/** A path's last element may hold dots, as `yaml.v3` does, so the text can be cut in several places. */
function readingsOf(text: string): Reading[] {
  const folder = text.slice(0, text.lastIndexOf('/') + 1);
  const parts = text.slice(folder.length).split('.');
  const readings = [1, 2, 0]
    .filter((count) => count < parts.length)
    .map((count): Reading => {
      const cut = parts.length - count;
      return { qualifier: folder + parts.slice(0, cut).join('.'), names: parts.slice(cut) };
    });
  return folder === '' && parts.length <= 2 ? [...readings, { qualifier: undefined, names: parts }] : readings;
}

/** Groups of packages that a qualifier may mean, the likeliest first. */
function* packagesCalled(program: Program, qualifier: string | undefined): Generator<Unit[]> {
  if (qualifier === undefined) return yield program.documented;
  const endsSo = (path: string): boolean => path.endsWith(`/${qualifier}`);
  const answersTo = ({ name, path }: Unit): boolean => name === qualifier || endsSo(path);
  const open = (paths: Iterable<string>): Unit[] => [...paths].flatMap((path) => program.import(path) ?? []);
  yield program.documented.filter(({ path }) => path === qualifier);
  yield program.documented.filter(answersTo);
  yield open([qualifier]);
  yield open(new Set(program.documented.flatMap((unit) => unit.imports.map(([path]) => path)))).filter(answersTo);
  yield open(program.index.paths().filter((path) => endsSo(path) && !path.startsWith('vendor/')));
}

function findIn(program: Program, unit: Unit, { names: [name, member] }: Reading): Found | undefined {
  if (name === undefined) return { unit };
  const object = program.find(unit, name);
  return object && (member === undefined || object.kind === 'type') ? { unit, object, member } : undefined;
}

function ambiguous(text: string, found: Found[], { names }: Reading): InputError {
  const choices = found.map(({ unit }) => [unit.path, ...names].join('.'));
  return new InputError(`${text} may be ${choices.join(' or ')}; give more of its path`);
}

function notFound(program: Program, text: string, readings: Reading[]): InputError {
  for (const { qualifier, names } of readings) {
    const units = qualifier === undefined ? [] : [...packagesCalled(program, qualifier)].flat();
    if (units.length > 0) return new InputError(missingName(program, units, qualifier!, names[0]));
  }
  const [{ qualifier, names }] = readings;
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

function missingName(program: Program, units: Unit[], qualifier: string, name: string): string {
  const [{ path, parsed }] = units;
  const guess = closest(name, namesIn(program, units));
  const hint = parsed || isExported(name) ? '' : ` in its API (add \`--target ${path}\` to read its source)`;
  return `package ${path} has no ${name}${hint}${suggestion(guess && `${qualifier}.${guess}`)}`;
}

function namesIn(program: Program, units: Unit[]): string[] {
  return units.flatMap((unit) => program.scopesOf(unit).flatMap(({ objects }) => [...objects.keys()]));
}

export function closest(word: string, candidates: string[]): string | undefined {
  const exportedFirst = [...candidates.filter(isExported), ...candidates.filter((name) => !isExported(name))];
  return nearest(word, exportedFirst, Math.min(3, Math.ceil(word.length / 3) + 1, word.length - 1));
}

export function suggestion(guess: string | undefined): string {
  return guess === undefined ? '' : `. Did you mean ${guess}?`;
}
