import { analyseSource } from '../../src/build/open.ts';
import { diffModels } from '../../src/diff/diff.ts';
import { temporaryModule } from '../support/files.ts';

/** A module's files, or the declarations of its one package. */
export type Version = string | Record<string, string>;

export function modelOf(version: Version, options = {}) {
  const files = typeof version === 'string' ? { 'm.go': `package m\n${version}\n` } : version;
  return analyseSource({ directory: temporaryModule(files), platforms: ['linux/amd64'], unexported: true, ...options });
}

/** One line for each change, which starts with `!` if it is breaking. */
export async function changesBetween(old: Version, next: Version, options = {}): Promise<string[]> {
  const { changes } = diffModels(await modelOf(old, options), await modelOf(next, options));
  return changes.map(({ breaking, package: path, symbol, message }) => {
    const place = [path.replace(/^example\.com\/m(\/v2)?\/?/, ''), symbol].filter(Boolean).join(' ');
    return `${breaking ? '!' : '+'} ${place}: ${message}`;
  });
}
