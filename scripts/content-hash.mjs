// Prints a hash of a file, or of a checkout without what installing it adds. The GitHub Action names its builds by it,
// since a ref can move and `hashFiles` sees only the workspace. It is plain JavaScript, to run before any install.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

const NOT_SOURCE = ['.git', '.astro', 'node_modules', 'dist'];

function hashOf(path, skipped = []) {
  const hash = createHash('sha256');
  if (!statSync(path).isDirectory()) return hash.update(readFileSync(path)).digest('hex');
  for (const name of readdirSync(path).sort()) {
    if (!skipped.includes(name)) hash.update(`${name}\0${hashOf(join(path, name))}`);
  }
  return hash.digest('hex');
}

console.log(hashOf(process.argv[2], NOT_SOURCE));
