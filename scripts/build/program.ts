// Everything that Node runs but the Astro pages: the bin, the workers and the library.
import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { dist, root } from './paths.ts';

const entryPoints = {
  cli: 'src/cli/main.ts',
  'parse-worker': 'src/syntax/worker.ts',
  'render-worker': 'src/publish/render/worker.ts',
  index: 'src/library/index.ts',
  astro: 'src/library/astro.ts',
};

const wasmFiles = ['tree-sitter-go/tree-sitter-go.wasm', 'web-tree-sitter/web-tree-sitter.wasm', 'shiki/onig.wasm'];

// The compile cache covers only what is loaded after it is turned on, hence the separate file.
const BIN = `#!/usr/bin/env node
process.getBuiltinModule?.('node:module').enableCompileCache?.();
await import('./cli.js');
`;

// Bundled CommonJS libraries call require() for Node's own modules.
const REQUIRE = `import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);`;

export async function buildProgram(): Promise<string[]> {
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
    logLevel: 'warning',
    metafile: true,
  });
  const copied = wasmFiles.map((file) => createRequire(import.meta.url).resolve(file));
  for (const file of copied) copyFileSync(file, join(dist, basename(file)));
  writeFileSync(join(dist, 'gosurface.js'), BIN, { mode: 0o755 });
  return [...Object.keys(metafile.inputs), ...copied];
}
