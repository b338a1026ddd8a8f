// Source links for a module in a working tree, from git or from the user's template.
import { getOrCreate } from '../../support/collections.ts';
import { InputError } from '../../support/errors.ts';
import { isWithin, realPath, slashPath } from '../../support/paths.ts';
import { remoteUrl, repositoryTop, resolveRef } from '../git/repository.ts';
import type { LoadOptions } from '../workspace.ts';
import { fileIn, forgeTemplate, webAddress } from './forge.ts';

/** Gives the template for a module's folder. Git is asked once for each repository. */
export function localSourceUrls(options: LoadOptions): (directory: string) => string | undefined {
  const { checkout, sourceUrl } = options;
  if (sourceUrl !== undefined && !/^https?:\/\/.*\{file\}/i.test(sourceUrl)) {
    throw new InputError('a source URL must start with https:// or http:// and hold {file}');
  }
  const known = new Map<string, { commit?: string; address?: string }>();

  function inspect(top: string, isCopy: boolean): { commit?: string; address?: string } {
    const remote = sourceUrl === undefined ? remoteUrl(top) : undefined;
    const address = remote && webAddress(remote);
    if (isCopy) return { address, commit: checkout?.commit };
    return { address, commit: address || sourceUrl ? resolveRef(top, 'HEAD') : undefined };
  }

  return (directory) => {
    const isCopy = checkout !== undefined && isWithin(checkout.root, directory);
    const place = isCopy ? checkout.original(directory) : (realPath(directory) ?? directory);
    const top = isCopy ? checkout.repository : repositoryTop(place);
    if (top === undefined) {
      const folder = isWithin(options.directory, directory) ? slashPath(options.directory, directory) : '';
      return sourceUrl && fill(sourceUrl, 'HEAD', folder);
    }
    const { commit, address } = getOrCreate(known, top, () => inspect(top, isCopy));
    const folder = slashPath(top, place);
    if (sourceUrl) return fill(sourceUrl, commit ?? 'HEAD', folder);
    return address && commit ? forgeTemplate(address, { kind: 'commit', name: commit }, folder) : undefined;
  };
}

const fill = (template: string, commit: string, folder: string): string =>
  template.replaceAll('{commit}', commit).replaceAll('{file}', fileIn(folder));
