import type { Site, SiteInput } from '../site/contract.ts';
import { runScript } from './built.ts';
import type { Format } from './source.ts';

type CreateSite = (input: SiteInput) => Site;

let compiled: { createSite: CreateSite } | undefined;

export async function loadSite(format: Format): Promise<CreateSite> {
  if (format === 'markdown') return (await import('../site/text/site.ts')).createMarkdownSite;
  return (compiled ??= runScript<{ createSite: CreateSite }>('site')).createSite;
}
