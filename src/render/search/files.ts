import type { Outline } from '../../model/view.ts';
import type { SiteFile } from '../contract.ts';
import { encodePath, type SiteUrls } from '../plan/urls.ts';
import { dataScript } from './data-script.ts';
import type { SearchDigest } from './digest.ts';
import { EntriesBuilder } from './entries.ts';
import { type NameIndex, NAMES_FILE, type SignatureIndex, SIGNATURES_FILE } from './format.ts';
import { mergeSignatures } from './signatures.ts';

/** `digests` are in the outline's order. */
export function searchFiles(outline: Outline, digests: SearchDigest[], urls: SiteUrls): SiteFile[] {
  return [
    { path: NAMES_FILE, render: async () => dataScript(nameIndex(outline, digests, urls)) },
    { path: SIGNATURES_FILE, render: async () => dataScript(signatureIndex(outline, digests)) },
  ];
}

function nameIndex(outline: Outline, digests: SearchDigest[], urls: SiteUrls): NameIndex {
  const entries = new EntriesBuilder();
  for (const digest of digests) entries.append(digest.entries);
  const packages = outline.packages.map(({ path, name, synopsis }, i) => {
    return { path, name, url: encodePath(urls.folder(path) ?? ''), synopsis, size: digests[i].size };
  });
  return { packages, ...entries.finish() };
}

function signatureIndex({ packages }: Outline, digests: SearchDigest[]): SignatureIndex {
  let nextEntry = 0;
  const parts = digests.map(({ size, signatures }, i) => {
    const firstEntry = nextEntry;
    nextEntry += size;
    return { name: packages[i].name, firstEntry, signatures };
  });
  return mergeSignatures(parts, new Map(packages.map(({ path, name }) => [path, name])));
}
