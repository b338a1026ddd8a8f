// Bundles everything that Node runs but the Astro pages: the bin, the library and the rendering thread.
import { chmodSync, copyFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { dist, root } from './paths.ts';

const entryPoints = {
  gosurface: 'src/bin.ts',
  index: 'src/index.ts',
  astro: 'src/astro.ts',
  'render-worker': 'src/build/workers/worker.ts',
};

const wasmFiles = ['tree-sitter-go/tree-sitter-go.wasm', 'web-tree-sitter/web-tree-sitter.wasm', 'shiki/onig.wasm'];

// Bundled CommonJS libraries call require() for Node's own modules.
const REQUIRE = `import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);`;

export async function buildProgram(): Promise<string[]> {
  const copied = wasmFiles.map((file) => createRequire(import.meta.url).resolve(file));
  for (const file of copied) copyFileSync(file, join(dist, basename(file)));
  rmSync(join(dist, 'chunks'), { recursive: true, force: true });
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints,
    outdir: dist,
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    // jsonc-parser's `main` is a UMD file whose imports no bundler can follow.
    mainFields: ['module', 'main'],
    banner: { js: REQUIRE },
    // Each megabyte costs every run some 25 ms. Names stay, for stack traces.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    legalComments: 'none',
    logLevel: 'warning',
    metafile: true,
  });
  chmodSync(join(dist, 'gosurface.js'), 0o755);
  return [...Object.keys(metafile.inputs), ...copied];
}
