// Gathers what a home page shows, for that page itself or for the page of a package at the site's root.
import type { License } from '../../../model/model.ts';
import { type HomePart, type HomeRow, isApplication } from '../../plan/home.ts';
import { HOME_PAGE } from '../../plan/paths.ts';
import { type RepositoryGroup, repositoryGroups, type RequirementList, requirementLists } from '../../plan/portal.ts';
import type { SiteModule } from '../../plan/site.ts';
import type { MarkdownDocument } from '../../readme/render.ts';
import { headingsToc, openModuleReadme } from './documents.ts';
import { pagerLinks } from './navigation.ts';
import type { NavLink, Page, TocItem } from './page.ts';

export interface HomeContent {
  module: SiteModule | undefined;
  /** The packages on this page. */
  rows: HomeRow[];
  pager: NavLink[];
  readme: MarkdownDocument | undefined;
  licenses: License[];
  /** On a portal's home page, its modules by repository. */
  repositories: RepositoryGroup[];
  /** In a portal, the modules that require this one, and those that it requires. */
  requirements: RequirementList[];
  /** The packages, the README and a portal's lists, in the page's order. */
  sections: TocItem[];
  /** It comes last on the page. */
  licenseSection: TocItem | undefined;
}

export function openHome(page: Page, module: SiteModule | undefined, parts: HomePart[]): HomeContent {
  const { rows } = parts.find(({ path }) => path === page.path)!;
  const paths = parts.map(({ path }) => path);
  const pager = pagerLinks(paths, page.path);
  // Only the first page has the README and the licences.
  const documented = page.path === parts[0].path ? module : undefined;
  const readme = documented && openModuleReadme(page, documented);
  const licenses = documented?.license ? [documented.license, ...(documented.otherLicenses ?? [])] : [];

  const requirements = documented ? requirementLists(page.site, documented) : [];
  const repositories = page.site.isPortal && page.path === HOME_PAGE ? repositoryGroups(page.site) : [];

  const children = repositories.map(({ shortName, anchor }) => ({ title: shortName, anchor }));
  const ofPortal = children.length > 0 ? [{ title: 'Repositories', anchor: 'repositories', children }] : [];
  const ofPackages = [{ title: 'Packages', anchor: 'packages' }, ...requirements];
  const ofReadme = readme ? [{ title: 'README', anchor: 'readme', children: headingsToc(readme.headings) }] : [];
  const isReadmeFirst = module && isApplication(module, page.site.placesIn(module));
  const sections = [...ofPortal, ...(isReadmeFirst ? [...ofReadme, ...ofPackages] : [...ofPackages, ...ofReadme])];
  const licenseSection =
    licenses.length > 0 ? { title: licenses.length > 1 ? 'Licences' : 'Licence', anchor: 'license' } : undefined;
  return { module, rows, pager, readme, licenses, repositories, requirements, sections, licenseSection };
}
