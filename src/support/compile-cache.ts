// Node's cache of compiled code, which came with Node 22. On Node 20 these do nothing.
import module from 'node:module';
import { dirname } from 'node:path';

const api = module as { enableCompileCache?(folder?: string): void; getCompileCacheDir?(): string | undefined };

/** Keeps the compiled code of what this thread loads from here on. */
export function enableCompileCache(folder?: string): void {
  api.enableCompileCache?.(folder);
}

/** The folder that this thread's cache was turned on with, if it is on. */
export function compileCacheFolder(): string | undefined {
  // Node names the folder inside it that is for this release.
  const inner = api.getCompileCacheDir?.();
  return inner && dirname(inner);
}
