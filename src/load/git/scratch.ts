// Temporary folders for the copies of refs. A run that is killed cannot remove its own, so the next one does.
import { createHash } from 'node:crypto';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { attempt } from '../../support/errors.ts';
import { listFolder } from '../../support/paths.ts';
import { isRunning } from '../../support/processes.ts';

export function makeScratchFolder(): string {
  // Containers may share a temporary folder, and a process id means something only on its own host.
  const prefix = `gosurface-copy-${createHash('sha256').update(hostname()).digest('hex').slice(0, 8)}-`;
  for (const { name } of listFolder(tmpdir())) {
    if (!name.startsWith(prefix) || isRunning(Number.parseInt(name.slice(prefix.length)))) continue;
    attempt(() => rmSync(join(tmpdir(), name), { recursive: true }));
  }
  return realpathSync.native(mkdtempSync(join(tmpdir(), `${prefix}${process.pid}-`)));
}
