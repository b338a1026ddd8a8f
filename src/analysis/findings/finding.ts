import type { PackageFolder } from '../../load/workspace.ts';
import type { Finding } from '../../model/model.ts';
import type { FindingId } from '../../model/rules.ts';
import type { Position } from '../../model/symbol.ts';
import { declaredNames } from '../../program/declared-names.ts';
import type { ParsedPackage } from '../../program/parsing.ts';
import { getOrCreate } from '../../support/collections.ts';
import { slashPath } from '../../support/paths.ts';
import { nearestHint } from '../../support/suggest.ts';

export function makeFinding(
  parsed: ParsedPackage,
  id: FindingId,
  message: string,
  { file, line, column }: Position,
  { symbol, causes, informational }: Pick<Finding, 'symbol' | 'causes' | 'informational'> = {},
): Finding {
  const finding: Finding = {
    id,
    message,
    module: parsed.folder.root.module.path,
    file: fileFromModuleRoot(parsed, file),
    line,
    column,
  };
  if (symbol !== undefined) finding.symbol = symbol;
  if (causes) finding.causes = causes;
  if (informational) finding.informational = true;
  return finding;
}

const prefixes = new WeakMap<PackageFolder, string>();

export function fileFromModuleRoot({ folder }: ParsedPackage, fileName: string): string {
  const prefix = getOrCreate(prefixes, folder, () => slashPath(folder.root.directory, folder.directory));
  return prefix === '' ? fileName : `${prefix}/${fileName}`;
}

/** A package with more names than this gets no hints, since each hint costs a pass over the names. */
const MOST_NAMES_TO_SEARCH = 10_000;

/** Returns `; did you mean X?` if the package has a name that is close to `name`. */
export function nameHint(parsed: ParsedPackage, name: string): string {
  const names = declaredNames(parsed);
  if (names.size > MOST_NAMES_TO_SEARCH) return '';
  return nearestHint(name, names, Math.min(2, Math.floor(name.length / 4)));
}
