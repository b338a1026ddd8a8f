import type { ParsedFile } from '../analysis/subject.ts';
import type { PackageFolder } from '../load/workspace.ts';
import { likelyPackageNames } from '../types/package-name.ts';

/** The go command passes over files of this package. */
const IGNORED_NAME = 'documentation';

/** Names a folder's package. Files that claim another name are emptied, with an error that says so. */
export function settlePackageName(folder: PackageFolder, all: ParsedFile[]): { name: string; files: ParsedFile[] } {
  const regular = all.filter(({ syntax }) => syntax.packageName !== IGNORED_NAME);
  const files = regular.length > 0 ? regular : all;
  const name = chooseName(folder, files);
  return { name, files: files.map((file) => (belongs(file, name) ? file : stranger(file, name))) };
}

/** The name that the folder suggests, else the commonest, with `main` last since generators often lack their tag. */
function chooseName(folder: PackageFolder, files: ParsedFile[]): string {
  const counts = new Map<string, number>();
  for (const { syntax } of files) {
    if (syntax.packageName) counts.set(syntax.packageName, (counts.get(syntax.packageName) ?? 0) + 1);
  }
  const likely = likelyPackageNames(folder.path);
  const weight = (name: string): number => counts.get(name)! - (name === 'main' ? 0.5 : 0);
  const [commonest] = [...counts.keys()].sort((a, b) => weight(b) - weight(a));
  return likely.find((name) => counts.has(name)) ?? commonest ?? likely[0];
}

function belongs({ syntax }: ParsedFile, name: string): boolean {
  return syntax.packageName === name || syntax.packageName === '';
}

function stranger(file: ParsedFile, name: string): ParsedFile {
  const message = `the file is left out: it is in package ${file.syntax.packageName}, and its folder is package ${name}`;
  const errors = [{ line: 1, column: 1, message }];
  return { ...file, syntax: { packageName: name, imports: [], declarations: [], errors } };
}
