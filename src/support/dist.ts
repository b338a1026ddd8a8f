// The files that the package's build made.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const required = createRequire(import.meta.url);

export function builtFile(name: string): string {
  return required.resolve(`#dist/${name}`);
}

/** Differs between any two builds of the package. */
export function buildId(): string {
  return readFileSync(builtFile('build-id.json'), 'utf8');
}
