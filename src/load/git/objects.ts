// Reads many of git's objects with one process.
import { gitBytes } from './run.ts';

export interface GitObject {
  id: string;
  type: string;
  content: Buffer;
}

/** Reads objects by id, or by a name such as `v1.0.0:go.mod`. One that does not exist is undefined. */
export function readObjects(repository: string, names: string[]): (GitObject | undefined)[] {
  if (names.length === 0) return [];
  const output = gitBytes(repository, ['cat-file', '--batch'], names.map((name) => `${name}\n`).join(''));
  let at = 0;
  return names.map(() => {
    const start = output.indexOf('\n', at) + 1;
    const [, id, type, size] = /^(\w+) (\w+) (\d+)$/.exec(output.toString('latin1', at, start - 1)) ?? [];
    at = id ? start + Number(size) + 1 : start;
    return id ? { id, type, content: output.subarray(start, at - 1) } : undefined;
  });
}
