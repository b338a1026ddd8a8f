import { setFlagsFromString } from 'node:v8';

/**
 * Node 20 has no middle tier of compiler, and spends more time optimising our many short-lived functions than a build
 * wins back. Its collector's helper threads only compete with ours. Later releases choose better, and lack some flags.
 */
const NODE_20_FLAGS = [
  '--interrupt-budget=400000',
  '--no-turbo-inlining',
  '--wasm-tiering-budget=200000000',
  '--no-parallel-scavenge',
];

export function tuneEngine(): void {
  if (process.versions.v8.startsWith('11.')) setFlagsFromString(NODE_20_FLAGS.join(' '));
}
