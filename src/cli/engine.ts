import { setFlagsFromString } from 'node:v8';

/**
 * Node 20 has no middle tier of compiler, and spends more time optimising our many short-lived functions than a build
 * wins back. This makes it wait about ten times as long. Later releases choose well, and lack the flag.
 */
export function tuneEngine(): void {
  if (process.versions.v8.startsWith('11.')) setFlagsFromString('--interrupt-budget=600000');
}
