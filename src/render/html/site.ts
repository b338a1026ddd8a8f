// The entry of the bundle that Astro compiles.
import type { Site, SiteInput } from '../contract.ts';
import { hoverCardOwnerFolder } from '../hover-cards/files.ts';
import { owningFolder } from '../plan/paths.ts';
import { SiteContext } from '../plan/site.ts';
import { frameFiles } from './frame/files.ts';
import { packageFiles } from './package/files.ts';
import { type Digest, digestOf } from './summary/digest.ts';
import { summaryFiles } from './summary/files.ts';

export function createSite(input: SiteInput): Site<Digest> {
  const site = new SiteContext(input);
  return {
    packageFiles: (pkg, json) => packageFiles(site, pkg, json),
    summarize: digestOf,
    sharedFiles: () => frameFiles(site),
    crossPackageFiles: (digests) => summaryFiles(site, digests),
    ownerOf: (path) => site.urls.packageAt(hoverCardOwnerFolder(path) ?? owningFolder(path)),
  };
}
