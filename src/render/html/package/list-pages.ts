import { splitId } from '../../../model/id.ts';
import { cutByWeight, groupBy } from '../../../support/collections.ts';
import type { SiteFile } from '../../contract.ts';
import type { LongList } from '../../plan/lists.ts';
import { PackagePage, type PackagePlan } from '../../plan/package.ts';
import { type Content, markup, toHtml } from '../markup/markup.ts';
import { packageLink, symbolLink } from '../markup/names.ts';
import { implementationLink } from '../markup/relations.ts';
import type { NavLink, Page } from '../page.ts';
import { LIST_PAGE_LIMIT, pagedFiles } from '../render.ts';

export interface ListProps {
  page: Page;
  title: string;
  count: number;
  /** A link to the symbol or package whose list it is. */
  subject: string;
  parts: NavLink[];
  html: string;
}

export function listPages(plan: PackagePlan): SiteFile[] {
  return [...plan.longLists.values()].flatMap((list) => {
    const runs = cutByWeight(list.items, ({ id }) => 4 * id.length + 150, LIST_PAGE_LIMIT);
    return pagedFiles(list.path, 'lists', runs, (path, items, parts): ListProps => {
      const page = new PackagePage(plan, path);
      const { pkg } = plan;
      const subject = toHtml(
        list.symbol ? symbolLink(page, `${pkg.path}#${list.symbol}`) : packageLink(page, pkg.path),
      );
      const html = toHtml(listHtml(page, { ...list, items }));
      return { page, title: list.title, count: list.items.length, subject, parts, html };
    });
  });
}

function listHtml(page: Page, { symbol, relation, items }: LongList): Content {
  const byPackage = [...groupBy(items, ({ id }) => splitId(id).path)];
  if (!symbol) {
    return markup`<ul class="columns">${byPackage.map(([path]) => markup`<li>${packageLink(page, path)}</li>`)}</ul>`;
  }
  const rows = byPackage.map(([path, own]) => {
    const names = own.map((item) => markup`<li>${implementationLink(page, item, relation)}</li>`);
    return markup`<dt>${path}</dt><dd><ul class="names">${names}</ul></dd>`;
  });
  return markup`<dl class="by-package">${rows}</dl>`;
}
