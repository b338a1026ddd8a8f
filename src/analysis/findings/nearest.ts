import { getOrCreate } from '../../support/collections.ts';
import { nearest } from '../../support/suggest.ts';
import type { Declaration, SourceFile } from '../../syntax/tree.ts';
import { literalOf } from '../declarations/print/declarations.ts';
import { baseName } from '../declarations/print/members.ts';
import type { ParsedPackage } from '../subject.ts';

/** Each hint costs a pass over the names, so generated packages that are larger get none. */
const MOST_NAMES_TO_SEARCH = 10_000;

const namesByPackage = new WeakMap<ParsedPackage, Set<string>>();

/** Every `Name` and `Type.Member` that a package's source spells out. */
export function declaredNames(parsed: ParsedPackage): Set<string> {
  return getOrCreate(namesByPackage, parsed, () => new Set(parsed.files.flatMap(({ syntax }) => namesInFile(syntax))));
}

export function namesInFile({ declarations }: SourceFile): string[] {
  return declarations.flatMap(namesIn);
}

function namesIn(declaration: Declaration): string[] {
  if (declaration.kind === 'func') {
    const { receiver, name } = declaration;
    return [receiver ? `${baseName(receiver.type)}.${name}` : name];
  }
  if (declaration.kind !== 'type') return declaration.specs.flatMap(({ names }) => names.map(({ name }) => name));
  return declaration.specs.flatMap((spec) => {
    const members = literalOf(spec)?.fields.flatMap(({ names }) => names ?? []) ?? [];
    return [spec.name, ...members.map(({ name }) => `${spec.name}.${name}`)];
  });
}

/** `; did you mean X?` where the package has a name that `name` may be a slip for. */
export function didYouMean(parsed: ParsedPackage, name: string): string {
  const names = declaredNames(parsed);
  if (names.size > MOST_NAMES_TO_SEARCH) return '';
  const guess = nearest(name, names, Math.min(2, Math.floor(name.length / 4)));
  return guess === undefined || guess === name ? '' : `; did you mean ${guess}?`;
}
