import { groupBy } from '../../support/collections.ts';
import type { SiteFile, SiteInput } from '../contract.ts';
import { encodePath, type SiteUrls } from '../plan/urls.ts';
import { escapeText } from './escape.ts';
import { packageList, siteTitle } from './listing.ts';
import { joinBlocks } from './package.ts';
import { twinFile } from './twin.ts';

/** The site's contents in the llms.txt format, in which a section called Optional may be skipped. */
export function llmsFile(input: SiteInput, urls: SiteUrls): SiteFile {
  const { outline, settings } = input;
  const base = settings.versions?.all.find(({ name }) => name === settings.versions?.current)?.base ?? '';
  const root = settings.siteUrl ? settings.siteUrl + encodePath(base) : '';
  const urlOf = (path: string): string => root + encodePath(twinFile(urls.folder(path) ?? ''));
  const render = async (): Promise<string> => {
    const packages = groupBy(outline.packages, ({ visibility }) => visibility);
    const modules = outline.modules.map(({ path, version }) => (version ? `${path} ${version}` : path));
    return joinBlocks([
      `# ${escapeText(siteTitle(input))}`,
      `> The Go API of ${escapeText(modules.join(', '))}.`,
      "Each link leads to a package's reference in Markdown. The `index.json` beside it holds the same facts as data.",
      ...packageList('Packages', packages.get('public') ?? [], urlOf),
      ...packageList('Commands', packages.get('command') ?? [], urlOf),
      ...packageList('Optional', packages.get('internal') ?? [], urlOf),
    ]);
  };
  return { path: 'llms.txt', render };
}
