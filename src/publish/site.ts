import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { Site, SiteInput } from '../site/contract.ts';
import type { Format } from './source.ts';

type CreateSite = (input: SiteInput) => Site;

/** The path of a file that the package's build made. */
export function builtFile(name: string): string {
  return createRequire(import.meta.url).resolve(`#dist/${name}`);
}

export async function loadSite(format: Format): Promise<CreateSite> {
  if (format === 'markdown') return (await import('../site/text/site.ts')).createMarkdownSite;
  const compiled = (await import(pathToFileURL(builtFile('site/site.js')).href)) as { createSite: CreateSite };
  return compiled.createSite;
}
