// What depends on whether we run from the sources or from the bundle.
import { createHash } from 'node:crypto';
import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const { resolve } = createRequire(import.meta.url);
const sources = import.meta.url.endsWith('.ts') ? join(fileURLToPath(import.meta.url), '..', '..') : undefined;

export function workerFile(): string {
  return sources ? join(sources, 'worker.ts') : resolve('#dist/parse-worker.js');
}

let fingerprint: string | undefined;

/** Changes with the parser. The bundled worker names each chunk that it imports by a hash, so it stands for them all. */
export function parserFingerprint(): string {
  if (fingerprint) return fingerprint;
  const hash = createHash('sha256');
  const code = sources ? sourceFiles(sources) : [workerFile()];
  for (const file of [...code, resolve('#dist/tree-sitter-go.wasm')]) hash.update(readFileSync(file));
  return (fingerprint = hash.digest('hex'));
}

function sourceFiles(directory: string): string[] {
  const names = readdirSync(directory, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ts'));
  return names.sort().map((name) => join(directory, name));
}
