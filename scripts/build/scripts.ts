// The two large scripts, each in one file that V8 can keep bytecode for. src/publish/built.ts runs them.
import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { type BuildOptions, type Plugin, build } from 'esbuild';
import { ensure } from '../../src/model/collections.ts';
import { dist, root } from './paths.ts';

export const FOR_NODE = {
  absWorkingDir: root,
  bundle: true,
  platform: 'node',
  target: 'node20',
  // jsonc-parser's `main` is a UMD file whose imports no bundler can follow.
  mainFields: ['module', 'main'],
  logLevel: 'warning',
  metafile: true,
} satisfies BuildOptions;

interface ScriptOptions {
  /** Whether an import is of a library that few runs need. It then becomes a file of its own, loaded when it is. */
  isRare(specifier: string): boolean;
  /** Code that replaces globals. */
  standIns?: Record<string, string>;
}

/** Each megabyte costs every run some 25 ms. Names stay, for stack traces. */
const COMPACT = { minifyWhitespace: true, minifySyntax: true, lineLimit: 200, legalComments: 'none' } as const;

/** Gives the paths of the files that it bundled. */
export async function buildScript(name: string, entry: string, options: ScriptOptions): Promise<string[]> {
  const outfile = join(dist, `${name}.cjs`);
  for (const file of readdirSync(dist)) if (file.startsWith(`${name}.cjs.`)) rmSync(join(dist, file));
  rmSync(join(dist, name), { recursive: true, force: true });
  const globals = Object.entries(options.standIns ?? {}).map(([global, code]) => `const ${global} = ${code};`);
  const rare: string[] = [];
  const { metafile } = await build({
    ...FOR_NODE,
    ...COMPACT,
    entryPoints: [entry],
    outfile,
    format: 'iife',
    globalName: 'entry',
    supported: { 'dynamic-import': false },
    define: { 'import.meta': 'importMeta' },
    banner: { js: ["module.exports = function (importMeta, require) { 'use strict';", ...globals].join('\n') },
    footer: { js: 'return entry; };' },
    plugins: [setApart(name, options.isRare, rare)],
  });
  writeFileSync(outfile, asAscii(readFileSync(outfile, 'utf8')));
  await writeBytecode(outfile);
  return [...Object.keys(metafile.inputs), ...rare];
}

function setApart(folder: string, isRare: ScriptOptions['isRare'], bundled: string[]): Plugin {
  const made = new Map<string, Promise<string>>();
  async function bundle(specifier: string, absWorkingDir: string): Promise<string> {
    const file = `${folder}/${parse(specifier).name}.cjs`;
    const { metafile } = await build({
      ...FOR_NODE,
      ...COMPACT,
      absWorkingDir,
      entryPoints: [specifier],
      outfile: join(dist, file),
      format: 'cjs',
    });
    bundled.push(...Object.keys(metafile.inputs).map((input) => join(absWorkingDir, input)));
    return `#dist/${file}`;
  }
  return {
    name: 'set-apart',
    setup(plugin): void {
      plugin.onResolve({ filter: /./ }, async ({ path, resolveDir, namespace }) => {
        if (namespace === 'apart') return { path, external: true };
        if (!isRare(path)) return undefined;
        return { path: await ensure(made, path, () => bundle(path, resolveDir)), namespace: 'apart' };
      });
      // Imported straight from an .mjs file, a script's default export would be all of its exports.
      plugin.onLoad({ filter: /./, namespace: 'apart' }, ({ path }) => ({
        contents: `export * from '${path}'; export { default } from '${path}';`,
      }));
    },
  };
}

/** esbuild leaves other characters in patterns and templates, and a single one makes the whole text slow to read. */
function asAscii(code: string): string {
  return code.replace(/[\u0080-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** It is for the Node that the user ran npm with, not for the newer one that runs this. */
async function writeBytecode(file: string): Promise<void> {
  const { outputFiles } = await build({
    ...FOR_NODE,
    entryPoints: ['scripts/build/bytecode.ts'],
    format: 'esm',
    write: false,
  });
  const node = process.env.npm_node_execpath ?? process.execPath;
  execFileSync(node, ['--input-type=module', '-', file], { cwd: root, input: outputFiles[0].text });
}
