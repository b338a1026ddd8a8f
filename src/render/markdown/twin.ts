// The Markdown that stands beside each package's HTML page, for readers that are not browsers.
import type { Package } from '../../model/model.ts';
import type { SiteFile } from '../contract.ts';
import type { SiteUrls } from '../plan/urls.ts';
import { escapeText } from './escape.ts';
import { packageMarkdown } from './package.ts';

export function twinFile(folder: string, part = 0): string {
  return part === 0 ? `${folder}/index.md` : `${folder}/index@${part}.md`;
}

/** One file, or several for a huge package. */
export function markdownTwins(pkg: Package, urls: SiteUrls): SiteFile[] {
  return packageMarkdown(pkg, {
    urls,
    fileOf(path, part) {
      const folder = urls.folder(path);
      return folder && twinFile(folder, part);
    },
    opening: (title) => `# ${escapeText(title)}`,
  });
}
