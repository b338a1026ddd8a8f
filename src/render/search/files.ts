// Writes the search indexes, whose format is in format.ts. Each package is indexed alone (package-index.ts), so that its part
// can be cached, and this file joins the parts. Pagefind builds the full-text index, from the records of prose.ts.
import type { Outline } from '../../model/view.ts';
import type { SiteFile } from '../contract.ts';
import { dataScript } from '../data-script.ts';
import { encodePath, type SiteUrls } from '../plan/urls.ts';
import { type NameIndex, NAMES_FILE, type SignatureIndex, SIGNATURES_FILE } from './format.ts';
import { NameColumnsBuilder, type PackageIndex } from './package-index.ts';
import { mergeSignatures } from './signatures.ts';

/** Returns the files of the name and signature indexes. `parts` are in the order of the outline's packages. */
export function searchFiles(
  outline: Outline,
  parts: PackageIndex[],
  urls: SiteUrls,
  hiddenBadges?: string[],
): SiteFile[] {
  return [
    { path: NAMES_FILE, render: async () => dataScript({ ...nameIndex(outline, parts, urls), hiddenBadges }) },
    { path: SIGNATURES_FILE, render: async () => dataScript(signatureIndex(outline, parts)) },
  ];
}

function nameIndex(outline: Outline, parts: PackageIndex[], urls: SiteUrls): NameIndex {
  const names = new NameColumnsBuilder();
  for (const part of parts) names.append(part.names);
  const packages = outline.packages.map(({ path, name, synopsis }, i) => {
    return { path, name, url: encodePath(urls.folder(path) ?? ''), synopsis, size: parts[i].size };
  });
  return { packages, ...names.finish() };
}

function signatureIndex({ packages }: Outline, parts: PackageIndex[]): SignatureIndex {
  let nextRow = 0;
  const packageSignatures = parts.map(({ size, signatures }, i) => {
    const firstRow = nextRow;
    nextRow += size;
    return { name: packages[i].name, firstRow, signatures };
  });
  const names = new Map(parts.flatMap(({ packageNames = {} }) => Object.entries(packageNames)));
  for (const { path, name } of packages) names.set(path, name);
  return mergeSignatures(packageSignatures, names);
}
