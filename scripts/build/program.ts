// Everything that Node runs but the Astro pages: the bin, the commands, the workers and the library.
import { chmodSync, copyFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { dist } from './paths.ts';
import { FOR_NODE, buildScript } from './scripts.ts';

const entryPoints = {
  'render-worker': 'src/publish/render/worker.ts',
  index: 'src/library/index.ts',
  astro: 'src/library/astro.ts',
};

const wasmFiles = ['tree-sitter-go/tree-sitter-go.wasm', 'web-tree-sitter/web-tree-sitter.wasm', 'shiki/onig.wasm'];

const RARE_LIBRARIES = ['yaml', 'marked', 'parse5', 'jsonc-parser'];

// From Node 22 on, this covers the scripts where they have no bytecode of ours.
const COMPILE_CACHE = `#!/usr/bin/env node
process.getBuiltinModule?.('node:module').enableCompileCache?.();`;

// Bundled CommonJS libraries call require() for Node's own modules.
const REQUIRE = `import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);`;

export async function buildProgram(): Promise<string[]> {
  const copied = wasmFiles.map((file) => createRequire(import.meta.url).resolve(file));
  for (const file of copied) copyFileSync(file, join(dist, basename(file)));
  const commands = buildScript('commands', 'src/cli/runners.ts', { isRare: (name) => RARE_LIBRARIES.includes(name) });
  const bundled = await Promise.all([buildBin(), buildModules(), commands]);
  return [...bundled.flat(), ...copied];
}

async function buildBin(): Promise<string[]> {
  const outfile = join(dist, 'gosurface.js');
  const { metafile } = await build({
    ...FOR_NODE,
    entryPoints: ['src/cli/main.ts'],
    outfile,
    format: 'esm',
    banner: { js: COMPILE_CACHE },
  });
  chmodSync(outfile, 0o755);
  return Object.keys(metafile.inputs);
}

async function buildModules(): Promise<string[]> {
  rmSync(join(dist, 'chunks'), { recursive: true, force: true });
  const { metafile } = await build({
    ...FOR_NODE,
    entryPoints,
    outdir: dist,
    chunkNames: 'chunks/[name]-[hash]',
    splitting: true,
    format: 'esm',
    banner: { js: REQUIRE },
  });
  return Object.keys(metafile.inputs);
}
