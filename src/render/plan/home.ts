// Plans the home page, and the page of a nested module: how to get the code, and which packages are in view.
import type { License } from '../../model/model.ts';
import { cutByWeight, groupBy } from '../../support/collections.ts';
import type { Repository } from './forge.ts';
import { continuation, HOME_PAGE, PACKAGE_LIST_PAGE } from './paths.ts';
import { type Place, type Role, ROLES } from './places.ts';
import { shortCommit } from './portal.ts';
import type { SiteContext, SiteModule } from './site.ts';
import { pathInModule } from './tree.ts';
import { packageRowWeight } from './weight.ts';

/** A package in one of the page's lists. */
export interface HomeRow extends Place {
  /** The label of the fold that it is in. The packages in view have none. */
  fold?: string;
}

/** One of the pages that a long list of packages takes. */
export interface HomePart {
  path: string;
  rows: HomeRow[];
}

const FOLDS: Record<Role, string> = {
  library: 'More packages',
  command: 'Commands',
  'earlier-version': 'Earlier versions',
  example: 'Examples',
  tool: 'Tools',
  internal: 'Internal packages',
};

/** How many packages stand above a README. A fold for one or two more would save no room. */
const MOST_ABOVE_README = 10;
const MOST_INSTALL_LINES = 3;

/** The estimated bytes that the list of packages may take on one page, and on one that a package shares. */
const ROWS_LIMIT = 1_200_000;
const SHARED_ROWS_LIMIT = 200_000;

/** Spreads a module's packages over pages. The home page, with or without a main module, lists all the site's. */
export function homeParts(site: SiteContext, module: SiteModule | undefined): HomePart[] {
  const firstPage = module?.page ?? HOME_PAGE;
  const isShared = firstPage === HOME_PAGE && site.hasRootPackage;
  const places = module && firstPage !== HOME_PAGE ? ownPlaces(site, module) : site.places();
  const isAboveReadme = module?.readme !== undefined && !isApplication(module, places);
  const limit = isShared ? SHARED_ROWS_LIMIT : ROWS_LIMIT;
  // A portal's home page has its modules in view, and no packages.
  const all = site.isPortal && !module ? foldedRows(places) : homeRows(places, isAboveReadme);
  return cutByWeight(all, ({ pkg }) => packageRowWeight(pkg), limit).map((rows, index) => ({
    path: continuation(isShared && index > 0 ? PACKAGE_LIST_PAGE : firstPage, index),
    rows,
  }));
}

/** A module's own packages. In a portal their paths start at the module, since the site has no one project. */
function ownPlaces(site: SiteContext, module: SiteModule): Place[] {
  const places = site.placesIn(module);
  if (!site.isPortal) return places;
  return places.map((place) => ({ ...place, path: place.pkg.path === module.path ? '' : pathInModule(place.pkg) }));
}

/** Whether people run the module and do not import it. Its README then comes before its packages. */
export function isApplication(module: SiteModule, places: Place[]): boolean {
  const own = places.filter(({ pkg }) => pkg.module === module.path);
  const root = own.find(({ pkg }) => pkg.path === module.path);
  if (root) return root.pkg.visibility === 'command';
  return own.some(({ role }) => role === 'command') && !own.some(({ role }) => role === 'library');
}

/** Lists the packages in the page's order. Those of the first role are in view, or the main ones if a README follows. */
export function homeRows(places: Place[], isAboveReadme: boolean): HomeRow[] {
  const byRole = groupBy(places, ({ role }) => role);
  const [first = [], ...others] = ROLES.map((role) => byRole.get(role)).filter((group) => group !== undefined);
  const isCut = isAboveReadme && first.length > MOST_ABOVE_README + 2;
  const shown = new Set(isCut ? mainPackages(first) : first);
  const rest = [...first.filter((place) => !shown.has(place)), ...others.flat()];
  return [
    ...first.filter((place) => shown.has(place)),
    ...rest.map((place) => ({ ...place, fold: FOLDS[place.role] })),
  ];
}

function foldedRows(places: Place[]): HomeRow[] {
  return homeRows(places, false).map((row) => ({
    ...row,
    fold: row.role === 'library' ? 'Libraries' : FOLDS[row.role],
  }));
}

/** The package at the top, and then those that lie highest and that the project's own code imports most. */
function mainPackages(places: Place[]): Place[] {
  const weight = ({ path, pkg }: Place): number => {
    if (pkg.deprecated !== undefined) return 0;
    return path === '' ? Number.MAX_VALUE : (1 + (pkg.importedBy?.length ?? 0)) / 4 ** path.split('/').length;
  };
  return places.toSorted((a, b) => weight(b) - weight(a)).slice(0, MOST_ABOVE_README);
}

/** The commit that a module's page names. A release is named by its version alone. */
export function shownCommit(module: SiteModule | undefined, repository: Repository | undefined): string | undefined {
  const isRelease = module?.version !== undefined || (module?.baseRelease !== undefined && !module.baseRelease.ahead);
  return isRelease ? undefined : shortCommit(module?.repository?.commit ?? repository?.commit);
}

/** The licences' SPDX ids. If one is not known there are none, since the rest would read as the whole truth. */
export function licenseIds(licenses: License[]): string[] {
  const ids = licenses.flatMap(({ spdx }) => spdx ?? []);
  return ids.length === licenses.length ? [...new Set(ids)] : [];
}

/** The commands that fetch the module, or install its programs. One that the go command would refuse is left out. */
export function installCommands(module: SiteModule, places: Place[]): string[] {
  const { path, version, overridesDependencies } = module;
  // Only a path that starts with a host can be downloaded. A saved model may hold any text, and this is for a shell.
  const isWord = (text: string): boolean => /^\w[\w.~+/-]*$/.test(text);
  if (!isWord(path) || !path.split('/')[0].includes('.') || !isWord(version ?? 'latest')) return [];
  const own = places.filter(({ pkg }) => pkg.module === path);
  const commands = own.flatMap(({ pkg, role }) =>
    role === 'command' && pkg.visibility === 'command' && isWord(pkg.path) ? pkg.path : [],
  );
  const programs = commands.includes(path) ? [path] : commands;
  const isLibrary = !isApplication(module, places) && own.some(({ pkg }) => pkg.visibility === 'public');
  const isInstallable = !overridesDependencies && (!isLibrary || programs.length <= MOST_INSTALL_LINES);
  const installs = programs.length > MOST_INSTALL_LINES ? [`${path}/...`] : programs;
  return [
    ...(isLibrary ? [`go get ${path}${version ? `@${version}` : ''}`] : []),
    ...(isInstallable ? installs.map((program) => `go install ${program}@${version ?? 'latest'}`) : []),
  ];
}
