// What browsers load: src/**/NAME.entry.ts becomes dist/assets/NAME.js, and NAME.entry.css becomes NAME.css.
import { rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { dist, filesBelow, root } from './paths.ts';

const ENTRY = /\.entry\.(ts|css)$/;

export async function buildAssets(): Promise<string[]> {
  const outdir = join(dist, 'assets');
  const entryPoints = filesBelow(join(root, 'src'))
    .filter((file) => ENTRY.test(file))
    .map((file) => ({ in: file, out: basename(file).replace(ENTRY, '') }));
  rmSync(outdir, { recursive: true, force: true });
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints,
    outdir,
    bundle: true,
    minify: true,
    // Browsers refuse modules from file://.
    format: 'iife',
    target: ['chrome111', 'firefox121', 'safari16.4'],
    loader: { '.svg': 'dataurl' },
    logLevel: 'warning',
    metafile: true,
  });
  return Object.keys(metafile.inputs);
}
