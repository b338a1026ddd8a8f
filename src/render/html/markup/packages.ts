import type { PackageSummary } from '../../../model/model.ts';
import { pathInModule } from '../../plan/tree.ts';
import type { Page } from '../page.ts';
import { addedTag, platformTag } from './badges.ts';
import { type Content, markup } from './markup.ts';
import { shortened } from './words.ts';

const DEEPEST_INDENT = 3;
const LONGEST_SYNOPSIS = 300;

export function rowWeight({ path, synopsis }: PackageSummary): number {
  return 150 + 3 * path.length + 2 * Math.min(synopsis.length, LONGEST_SYNOPSIS);
}

/** Packages with their synopses, each indented below the listed package that it lies in. They come in path order. */
export function packageRows(page: Page, packages: PackageSummary[], showVisibility = false): Content {
  const ancestors: string[] = [];
  const rows = packages.map((pkg) => {
    const path = pathInModule(pkg);
    while (ancestors.length > 0 && !path.startsWith(ancestors.at(-1)!)) ancestors.pop();
    const depth = Math.min(ancestors.length, DEEPEST_INDENT);
    const prefix = ancestors.at(-1) ?? '';
    if (pkg.path !== pkg.module) ancestors.push(`${path}/`);
    const tags = [
      showVisibility && pkg.visibility !== 'public' && markup`<span class="tag">${pkg.visibility}</span>`,
      pkg.deprecated !== undefined && markup`<span class="tag warning">deprecated</span>`,
      pkg.importCycle && markup`<span class="tag warning">import-cycle</span>`,
      platformTag(page, pkg.platforms),
      addedTag(page.site.addedIn(pkg.path)),
    ];
    const name = [prefix && markup`<span>${prefix}</span>`, path.slice(prefix.length)];
    return markup`
      <div${depth > 0 && markup` class="depth-${depth}"`}>
        <dt><a href="${page.links.package(pkg.path)}">${name}</a></dt>
        <dd>${shortened(pkg.synopsis, LONGEST_SYNOPSIS)} ${tags}</dd>
      </div>`;
  });
  return markup`<dl class="packages">${rows}</dl>`;
}
