// Builds the package into dist/. With names as arguments, builds only those parts.
import { mkdirSync, rmSync } from 'node:fs';
import { buildAssets } from './build/assets.ts';
import { writeBuildId } from './build/build-id.ts';
import { buildNotes } from './build/notes.ts';
import { writeNotices } from './build/notices.ts';
import { dist } from './build/paths.ts';
import { buildProgram } from './build/program.ts';
import { buildSite } from './build/site.ts';
import { buildTypes } from './build/types.ts';

/** Each gives the paths of the files that it bundled, if any. */
const parts: Record<string, () => Promise<string[] | void>> = {
  cli: buildProgram,
  assets: buildAssets,
  notes: buildNotes,
  site: buildSite,
  types: buildTypes,
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(parts, name));
if (unknown) {
  console.error(`There is no part "${unknown}". The parts are: ${Object.keys(parts).join(', ')}.`);
  process.exit(2);
}

const whole = asked.length === 0;
if (whole) rmSync(dist, { recursive: true, force: true });
mkdirSync(dist, { recursive: true });
const bundled: string[][] = [];
for (const [name, build] of Object.entries(parts)) {
  if (whole || asked.includes(name)) bundled.push((await build()) ?? []);
}
writeBuildId();
if (whole) writeNotices(bundled.flat());
