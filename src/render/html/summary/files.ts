import { groupBy } from '../../../support/collections.ts';
import type { SiteFiles } from '../../contract.ts';
import type { SiteContext } from '../../plan/site.ts';
import { searchFiles } from '../../search/files.ts';
import type { Digest } from './digest.ts';
import { rationaleFiles } from './rationale.ts';
import { ruleFiles } from './rules.ts';
import { surfacePage } from './surface.ts';

export function summaryFiles(site: SiteContext, digests: Digest[]): SiteFiles {
  const packages = site.outline.packages.map((pkg, index) => ({ pkg, digest: digests[index] }));
  const byModule = groupBy(packages, ({ pkg }) => pkg.module);
  const groups = [ruleFiles(site, packages), rationaleFiles(site, packages)];
  const searchDigests = digests.map(({ search }) => search);
  return {
    files: [
      ...[...site.modules.values()].map((module) => surfacePage(site, module, byModule.get(module.path) ?? [])),
      ...groups.flatMap(({ files }) => files),
      ...searchFiles(site.outline, searchDigests, site.urls),
    ],
    prose: () => groups.flatMap((group) => group.prose()),
  };
}
