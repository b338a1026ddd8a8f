// Names this build of the program, so that it never trusts pages that another one cached.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dist, filesBelow } from './paths.ts';

export function writeBuildId(): void {
  const path = join(dist, 'build-id.json');
  const hash = createHash('sha256');
  for (const file of filesBelow(dist)) {
    if (file !== path) hash.update(readFileSync(file));
  }
  writeFileSync(path, JSON.stringify(hash.digest('hex')));
}
