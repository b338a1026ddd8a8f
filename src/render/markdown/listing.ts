import type { PackageSummary } from '../../model/model.ts';
import type { SiteInput } from '../contract.ts';
import { escapeText, link } from './escape.ts';

export function siteTitle({ outline, settings }: SiteInput): string {
  const modules = outline.modules.map(({ path }) => (path === 'std' ? 'Go standard library' : path));
  return settings.title ?? (modules.length === 1 ? modules[0] : 'Go packages');
}

/** A heading and a list of packages with their synopses; nothing if there are none. */
export function packageList(title: string, packages: PackageSummary[], urlOf: (path: string) => string): string[] {
  const items = packages.map(({ path, synopsis, deprecated }) => {
    const summary = escapeText(`${deprecated === undefined ? '' : '(deprecated) '}${synopsis}`.trim());
    return `- ${link(escapeText(path), urlOf(path))}${summary && `: ${summary}`}`;
  });
  return items.length > 0 ? [`## ${title}`, items.join('\n')] : [];
}
