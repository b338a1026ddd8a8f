import type { Module, PackageSummary } from '../../../model/model.ts';
import { encodePath, safeUrl } from '../../plan/urls.ts';

/** A file of a module on its forge. `file` is relative to the module's root. */
export function forgeUrl({ sourceUrl }: Module, file: string, line?: number): string | undefined {
  if (!sourceUrl) return undefined;
  const template = line === undefined ? sourceUrl.replace(/[#;][^#;]*\{line\}.*$/, '') : sourceUrl;
  return safeUrl(template.replaceAll('{line}', String(line ?? 1)).replaceAll('{file}', encodePath(file)));
}

export function fileInModule({ directory }: PackageSummary, fileName: string): string {
  return directory ? `${directory}/${fileName}` : fileName;
}
