// Takes the unlisted names out of a const or var declaration, so that what is left still means the same.
import type { Name, ValueDeclaration, ValueSpec } from '../../../syntax/tree.ts';

/** A spec to print, with `_` for each unlisted name left in it, or a count of specs that only move iota along. */
export type ValueLine = { spec: ValueSpec } | { skipped: number };

/** More blank specs than this in a row are counted instead. */
const MOST_BLANKS = 3;

export function shownLines(declaration: ValueDeclaration, isListed: (name: Name) => boolean): ValueLine[] {
  const { specs } = declaration;
  const listed = specs.map(({ names }) => names.some(isListed));
  const { repeated, lastCounting } = dependencies(declaration, listed);

  const lines: ValueLine[] = [];
  let skipped: ValueSpec[] = [];
  specs.forEach((spec, index) => {
    if (!listed[index] && !repeated.has(spec)) {
      skipped.push(spec);
      return;
    }
    if (index <= lastCounting) lines.push(...placeholders(skipped));
    const shown = repeated.has(spec) ? spec : withoutUnlisted(declaration, spec, isListed);
    const spaced = spec.spaced ?? skipped.find((hidden) => hidden.spaced)?.spaced;
    const comments = listed[index] ? undefined : { doc: undefined, comment: undefined };
    lines.push({ spec: { ...shown, ...comments, spaced } });
    skipped = [];
  });
  return lines;
}

/** Finds the specs whose values a later listed spec repeats, and the last listed spec that depends on its place. */
function dependencies(
  { kind, specs }: ValueDeclaration,
  listed: boolean[],
): { repeated: Set<ValueSpec>; lastCounting: number } {
  const repeated = new Set<ValueSpec>();
  let lastCounting = -1;
  if (kind === 'var') return { repeated, lastCounting };

  let source: ValueSpec | undefined;
  let counts = false;
  specs.forEach((spec, index) => {
    if (spec.values) {
      source = spec;
      counts = mentionsIota(spec.values);
    } else if (source && listed[index]) {
      repeated.add(source);
    }
    if (counts && listed[index]) lastCounting = index;
  });
  return { repeated, lastCounting };
}

function mentionsIota(syntax: object): boolean {
  const unvisited = [syntax];
  for (let node = unvisited.pop(); node; node = unvisited.pop()) {
    if ('name' in node && node.name === 'iota') return true;
    for (const child of Object.values(node)) if (typeof child === 'object' && child !== null) unvisited.push(child);
  }
  return false;
}

function placeholders(skipped: ValueSpec[]): ValueLine[] {
  const canBeBlanks = skipped.length <= MOST_BLANKS && skipped.every(({ values }) => !values);
  return canBeBlanks ? skipped.map(({ names }) => ({ spec: { names } })) : [{ skipped: skipped.length }];
}

/** Drops each unlisted name with its own value. Names that share a call, or repeat an earlier list, stay. */
function withoutUnlisted({ kind }: ValueDeclaration, spec: ValueSpec, isListed: (name: Name) => boolean): ValueSpec {
  const { names, values } = spec;
  const isOneToOne = values ? values.length === names.length : kind === 'var';
  if (!isOneToOne || names.every(isListed)) return spec;
  return { ...spec, names: names.filter(isListed), values: values?.filter((_, index) => isListed(names[index])) };
}
