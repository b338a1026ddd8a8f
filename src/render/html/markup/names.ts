import { type Id, splitId } from '../../../model/id.ts';
import type { Page } from '../page.ts';
import { type Content, link } from './markup.ts';

/** A symbol's name as the page's package would write it, linked. */
export function symbolLink(page: Page, id: Id, prefix = '', suffix = ''): Content {
  const { path, name } = splitId(id);
  const isBare = path === page.packagePath || path === 'builtin';
  const text = isBare ? name : `${page.site.qualifier(path)}.${name}`;
  return link(page.links.package(path, name), prefix + text + suffix);
}

export function packageLink(page: Page, path: string): Content {
  return link(page.links.package(path), path);
}

/** Shortens `linux/amd64` to `linux` where the site covers no other Linux. */
export function platformsText(page: Page, platforms: string[]): string {
  const systemOf = (platform: string): string => platform.split('/')[0];
  const isUnique = (system: string): boolean =>
    page.site.outline.platforms.filter((platform) => systemOf(platform) === system).length === 1;
  return platforms.map((platform) => (isUnique(systemOf(platform)) ? systemOf(platform) : platform)).join(', ');
}
