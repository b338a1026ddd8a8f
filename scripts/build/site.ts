// Compiles the Astro pages once, so that the package needs neither Astro nor Vite.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { dist, filesBelow, root } from './paths.ts';

export async function buildSite(): Promise<string[]> {
  process.env.ASTRO_TELEMETRY_DISABLED = '1';
  const { build } = await import('astro');
  const bundled = new Set<string>();
  const listModules = {
    name: 'list-bundled-modules',
    generateBundle(_options: unknown, chunks: Record<string, { moduleIds?: string[] }>): void {
      for (const { moduleIds = [] } of Object.values(chunks)) for (const id of moduleIds) bundled.add(id);
    },
  };
  await build({ root, logLevel: 'warn', vite: { plugins: [listModules] } });
  for (const file of filesBelow(join(dist, 'site'))) forgetBuildFolder(file);
  return [...bundled];
}

/** Astro records where it ran. Nothing reads those paths, and they are no business of the package's users. */
function forgetBuildFolder(file: string): void {
  const code = readFileSync(file, 'utf8');
  const url = pathToFileURL(root).href;
  const cleaned = code.replaceAll(url, 'file:///gosurface/').replaceAll(root.replaceAll('\\', '/'), '/gosurface/');
  if (cleaned !== code) writeFileSync(file, cleaned);
}
