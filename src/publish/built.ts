// The files that the package's build made.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { cachedDataVersionTag } from 'node:v8';
import { Script } from 'node:vm';
import { attempt } from '../model/errors.ts';

type Start<Exports> = (meta: ImportMeta, require: NodeJS.Require) => Exports;

const required = createRequire(import.meta.url);

export function builtFile(name: string): string {
  return required.resolve(`#dist/${name}`);
}

/** Differs between any two builds of the package. */
export function buildId(): string {
  return readFileSync(builtFile('build-id.json'), 'utf8');
}

/**
 * Runs one of the two large scripts, and gives its exports. Node 20 has no compile cache, and compiling them is a fifth
 * of a small build, so the package's build leaves their bytecode for the Node that ran it.
 */
export function runScript<Exports>(name: 'commands' | 'site'): Exports {
  const file = builtFile(`${name}.cjs`);
  const cachedData = attempt(() => readFileSync(bytecodeFile(file)));
  const start = (
    cachedData ? compileScript(file, cachedData).runInThisContext()({}) : required(file)
  ) as Start<Exports>;
  return start(import.meta, required);
}

/** V8's tag stands for its version and flags, and for the processor. */
export function bytecodeFile(file: string): string {
  return `${file}.${process.version}-${process.platform}-${process.arch}-${cachedDataVersionTag()}.bin`;
}

export function compileScript(file: string, cachedData?: Buffer): Script {
  const code = `(function (module) {${readFileSync(file, 'latin1')}\nreturn module.exports; })`;
  return new Script(code, { filename: file, cachedData });
}
