// Reads vendor/modules.txt, the list that `go mod vendor` writes.
import { join } from 'node:path';
import { readText } from '../text.ts';

export interface VendorList {
  directory: string;
  /** Whether `go work vendor` made it. */
  forWorkspace: boolean;
  /** Module path to version, of the modules that have packages there. */
  versions: Map<string, string | undefined>;
  /** Import path to module path. */
  owners: Map<string, string>;
}

export function readVendorList(parent: string): VendorList | undefined {
  const directory = join(parent, 'vendor');
  const read = readText(join(directory, 'modules.txt'));
  if (!('text' in read)) return undefined;
  const forWorkspace = read.text.startsWith('## workspace');
  const list: VendorList = { directory, forWorkspace, versions: new Map(), owners: new Map() };
  let module: { path: string; version?: string } | undefined;
  for (const line of read.text.split('\n')) {
    const [first, path, version] = line.trim().split(/\s+/);
    if (first === '#') module = { path, version: version === '=>' ? undefined : version };
    else if (module?.path && first && !first.startsWith('#')) {
      list.versions.set(module.path, module.version);
      list.owners.set(first, module.path);
    }
  }
  return list;
}
