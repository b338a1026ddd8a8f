// The entry of the bundle that Astro compiles.
import { SiteContext } from './context.ts';
import type { Site, SiteInput } from './contract.ts';
import { frameFiles } from './frame/files.ts';
import { packageFiles } from './package/files.ts';
import { owningFolder } from './paths.ts';
import { previewOwnerFolder } from './preview/files.ts';
import { type Digest, digestOf } from './summary/digest.ts';
import { summaryFiles } from './summary/files.ts';

export function createSite(input: SiteInput): Site<Digest> {
  const site = new SiteContext(input);
  return {
    packageFiles: (pkg, json) => packageFiles(site, pkg, json),
    digest: digestOf,
    frameFiles: () => frameFiles(site),
    summaryFiles: (digests) => summaryFiles(site, digests),
    ownerOf: (path) => site.urls.packageAt(previewOwnerFolder(path) ?? owningFolder(path)),
  };
}
