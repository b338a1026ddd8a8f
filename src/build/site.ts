import { pathToFileURL } from 'node:url';
import type { Site, SiteInput } from '../render/contract.ts';
import { builtFile } from '../support/dist.ts';
import type { Format } from './source.ts';

type CreateSite = (input: SiteInput) => Site;

export async function loadSite(format: Format): Promise<CreateSite> {
  if (format === 'markdown') return (await import('../render/markdown/site.ts')).createMarkdownSite;
  return (await import(pathToFileURL(builtFile('site/site.js')).href)).createSite;
}
