import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { constants } from 'node:os';

type Call = 'writeFileSync' | 'renameSync' | 'unlinkSync' | 'mkdirSync' | 'rmdirSync';

/** Runs `fault` in place of the `nth` of these calls, counted from 1. Gives the function that undoes this. */
export function injectFault(calls: Call[], nth: number, fault: () => never | void) {
  const originals = calls.map((name) => [name, fs[name]] as const);
  let count = 0;
  for (const [name, original] of originals) {
    fs[name] = (...args) => (++count === nth ? fault() : original(...args));
  }
  syncBuiltinESMExports();
  return () => {
    Object.assign(fs, Object.fromEntries(originals));
    syncBuiltinESMExports();
  };
}

export function fullDisk(): never {
  throw Object.assign(new Error('ENOSPC'), { code: 'ENOSPC', errno: -constants.errno.ENOSPC });
}
