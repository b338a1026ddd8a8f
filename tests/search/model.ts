// Small models for the tests of search, hover cards and Markdown.
import { runInNewContext } from 'node:vm';
import { SignatureTable } from '../../src/client/search/rank/signatures.ts';
import { type Hit, NameTable } from '../../src/client/search/rank/table.ts';
import type { Package } from '../../src/model/model.ts';
import type { ApiSymbol } from '../../src/model/symbol.ts';
import { summarize } from '../../src/model/view.ts';
import type { SiteFile } from '../../src/render/contract.ts';
import { SiteUrls } from '../../src/render/plan/urls.ts';
import { searchFiles } from '../../src/render/search/files.ts';
import { indexPackage } from '../../src/render/search/package-index.ts';

export const POSITION = { file: 'a.go', line: 1, column: 1 };

/** `declared` is a kind and a name: `method Client.Do`. */
export function symbol(declared: string, more: Partial<ApiSymbol> = {}): ApiSymbol {
  const [kind, name] = declared.split(' ');
  return { name, kind: kind as ApiSymbol['kind'], visibility: 'exported', position: POSITION, ...more };
}

export function pkg(path: string, symbols: (string | ApiSymbol)[], more: Partial<Package> = {}): Package {
  return {
    path,
    name: path.split('/').at(-1)!,
    visibility: path.includes('internal') ? 'internal' : 'public',
    module: 'm',
    directory: path,
    synopsis: '',
    doc: '',
    symbols: symbols.map((each) => (typeof each === 'string' ? symbol(each) : each)),
    ...more,
  };
}

export function siteOf(packages: Package[]) {
  const modules = [{ path: 'm' }];
  const outline = { formatVersion: 1 as const, go: '1.26', platforms: [], modules, packages: packages.map(summarize) };
  return { outline, settings: {}, urls: new SiteUrls(outline, {}) };
}

/** What a data script hands to the page. */
export async function payloadOf(file: SiteFile) {
  const currentScript = { payload: undefined };
  runInNewContext(String(await file.render()), { document: { currentScript } });
  return JSON.parse(JSON.stringify(currentScript.payload));
}

/** Builds the indexes as a browser gets them, from packages' parts that were cached as JSON. */
export async function tablesOf(packages: Package[]) {
  const { outline, urls } = siteOf(packages);
  const parts = JSON.parse(JSON.stringify(packages.map(indexPackage)));
  const [names, signatures] = await Promise.all(searchFiles(outline, parts, urls).map(payloadOf));
  return { names: new NameTable(names), signatures: new SignatureTable(signatures) };
}

export function label({ pkg, name }: Hit): string {
  return name ? `${pkg.path}.${name}` : pkg.path;
}
