import type { PackageFolder } from '../../load/workspace.ts';
import type { Finding } from '../../model/model.ts';
import type { FindingId } from '../../model/rules.ts';
import type { Position } from '../../model/symbol.ts';
import { getOrCreate } from '../../support/collections.ts';
import { slashPath } from '../../support/paths.ts';
import type { ParsedPackage } from '../subject.ts';

export function makeFinding(
  parsed: ParsedPackage,
  id: FindingId,
  message: string,
  { file, line, column }: Position,
  symbol?: string,
): Finding {
  const finding: Finding = {
    id,
    message,
    module: parsed.folder.root.module.path,
    file: pathInModule(parsed, file),
    line,
    column,
  };
  if (symbol !== undefined) finding.symbol = symbol;
  return finding;
}

const prefixes = new WeakMap<PackageFolder, string>();

export function pathInModule({ folder }: ParsedPackage, fileName: string): string {
  const prefix = getOrCreate(prefixes, folder, () => slashPath(folder.root.directory, folder.directory));
  return prefix === '' ? fileName : `${prefix}/${fileName}`;
}
