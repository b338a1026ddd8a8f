// Compiles the Astro pages once, so that the package needs neither Astro nor Vite.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './paths.ts';

export async function buildSite(): Promise<void> {
  if (!existsSync(join(root, 'astro.config.mjs'))) return;
  process.env.ASTRO_TELEMETRY_DISABLED = '1';
  const { build } = await import('astro');
  await build({ root, logLevel: 'warn' });
}
