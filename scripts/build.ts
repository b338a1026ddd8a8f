// Builds the package into dist/. With names as arguments, builds only those parts.
import { rmSync } from 'node:fs';
import { buildAssets } from './build/assets.ts';
import { buildProgram } from './build/program.ts';
import { dist } from './build/paths.ts';
import { buildSite } from './build/site.ts';

const parts: Record<string, () => Promise<void>> = {
  cli: buildProgram,
  assets: buildAssets,
  site: buildSite,
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(parts, name));
if (unknown) {
  console.error(`There is no part "${unknown}". The parts are: ${Object.keys(parts).join(', ')}.`);
  process.exit(2);
}

if (asked.length === 0) rmSync(dist, { recursive: true, force: true });
for (const [name, build] of Object.entries(parts)) {
  if (asked.length === 0 || asked.includes(name)) await build();
}
