// Holds what is worked out once for a whole site, from its outline and settings. Every plan and page starts from it.
import { type Id, splitId } from '../../model/id.ts';
import type { Module, Package, PackageSummary } from '../../model/model.ts';
import type { Outline } from '../../model/view.ts';
import { getOrCreate, groupBy, once } from '../../support/collections.ts';
import type { SiteInput, SiteSettings } from '../contract.ts';
import { type Repository, repositoryOf } from './forge.ts';
import { locateImportRoots } from './go-import.ts';
import { locateGuides, type SiteGuide } from './guides.ts';
import { guideMenu, MenuTree, packageMenu } from './menu.ts';
import { HOME_PAGE, modulePage, NOT_FOUND_PAGE, ownPageKind, safeFolder, surfacePage, uniqueNames } from './paths.ts';
import { outermostModule, type Place, placePackages } from './places.ts';
import { requirementsByModule } from './portal.ts';
import { lastElement, PackageTree } from './tree.ts';
import { encodePath, safeUrl, SiteUrls } from './urls.ts';

/** A documented module, and where its pages are. */
export interface SiteModule extends Module {
  title: string;
  /** The page with its packages, README and licence. That is the home page for the main module. */
  page: string;
  /** For the main module of several, its address below `-/modules/`, which forwards to the home page. */
  formerPage?: string;
  surfacePage: string;
  packages: PackageSummary[];
}

/** A package with the site that it is in: all that its plan is made from. */
export interface PackageInSite {
  site: SiteContext;
  pkg: Package;
}

/** A symbol's name as a page writes it. It is a link if it has an id. */
export interface Name {
  id?: Id;
  text: string;
}

/** What every page knows about the whole site. */
export class SiteContext {
  readonly input: SiteInput;
  readonly outline: Outline;
  readonly settings: SiteSettings;
  readonly urls: SiteUrls;
  readonly tree: PackageTree;
  readonly modules: Map<string, SiteModule>;
  /** Whether the modules come from several repositories. */
  readonly isPortal: boolean;
  /** The module that the others lie below, if there is one. A portal has none. */
  readonly mainModule: SiteModule | undefined;
  /** The repository that holds all the modules, if there is one and it is known. */
  readonly repository: Repository | undefined;
  readonly guides: SiteGuide[];
  readonly title: string;
  /** The folder of this version below the whole site's root. */
  readonly base: string;
  readonly places = once(() => placePackages(this.outline.packages, this.modules, this.mainModule));
  /** In a portal, what each module requires of the others, by its path. */
  readonly requirements = once(() => requirementsByModule(this.modules.values()));
  /** Where the go command finds each module, by the module's path. It is empty without `goImport`. */
  readonly importRoots = once(() => locateImportRoots(this.settings.goImport ? this.outline.modules : []));
  readonly menu = once(() => ({
    guides: new MenuTree(guideMenu(this.guides)),
    packages: new MenuTree(packageMenu(this.places(), this.urls)),
  }));
  readonly #placesByModule = once(() => groupBy(this.places(), ({ pkg }) => pkg.module));
  readonly #packagesByName: Map<string, PackageSummary[]>;
  readonly #platformNames: Map<string, string>;
  readonly #qualifiers = new Map<string, string>();

  constructor(input: SiteInput) {
    const { outline, settings } = input;
    this.input = input;
    this.outline = outline;
    this.settings = settings;
    this.base = settings.versions?.all.find(({ name }) => name === settings.versions?.current)?.base ?? '';
    this.urls = new SiteUrls(outline, settings);
    this.tree = new PackageTree(outline.packages);
    this.isPortal = outline.modules.some(({ repository }) => repository);
    this.modules = locateModules(outline, this.isPortal);
    const modules = [...this.modules.values()];
    this.mainModule = modules.find(({ page }) => page === HOME_PAGE);
    const [repository, ...others] = modules.map(repositoryOf);
    this.repository = others.every((other) => other?.url === repository?.url) ? repository : undefined;
    this.guides = locateGuides(settings.guides ?? []);
    this.title = settings.title ?? this.mainModule?.title ?? this.repository?.name ?? 'Go packages';
    this.#packagesByName = groupBy(outline.packages, ({ name }) => name);
    this.#platformNames = shortPlatformNames(outline.platforms);
  }

  /** Whether the owner has left a file out of the site. */
  hides(path: string): boolean {
    const { hidePages } = this.settings;
    return hidePages !== undefined && hidePages.includes(ownPageKind(path)!);
  }

  /** Whether menus and the sitemap lead to a page. An empty page of rationale is written, but not linked to. */
  linksTo(path: string): boolean {
    const { hasRationale, versions } = this.settings;
    const kind = ownPageKind(path);
    if (kind === 'rationale' && hasRationale === false) return false;
    return !this.hides(path) && (kind !== 'changes' || versions?.changes !== undefined);
  }

  /** Whether a package has the site's root, and so shares its page with the home page's content. */
  get hasRootPackage(): boolean {
    return this.urls.packageAt('') !== undefined;
  }

  /** The places of one module's packages. */
  placesIn({ path }: Module): Place[] {
    return this.#placesByModule().get(path) ?? [];
  }

  moduleOf(pkg: PackageSummary): SiteModule {
    return this.modules.get(pkg.module)!;
  }

  /** A symbol's name as the package `from` would write it. */
  nameOf(id: Id, from?: Package): Name {
    const { path, name } = splitId(id);
    const isBare = path === from?.path || path === 'builtin';
    return { id, text: isBare ? name : `${this.qualifier(path, from)}.${name}` };
  }

  /** The qualifier for a package's names: `http`, or `math/rand` where the site has several packages named `rand`. */
  qualifier(path: string, from?: Package): string {
    if (from?.packageNames && Object.hasOwn(from.packageNames, path)) return from.packageNames[path];
    return getOrCreate(this.#qualifiers, path, () => {
      const name = this.tree.package(path)?.name ?? lastElement(path);
      const isAmbiguous = (this.#packagesByName.get(name)?.length ?? 0) > 1;
      return isAmbiguous ? path.split('/').slice(-2).join('/') : name;
    });
  }

  /** Lists platforms, and shortens `linux/amd64` to `linux` where the site covers no other Linux. */
  platformsText(platforms: string[] | undefined): string | undefined {
    return platforms?.map((platform) => this.#platformNames.get(platform) ?? platform).join(', ');
  }

  /** A page's absolute URL, if the site's address is known. */
  canonicalUrl(path: string): string | undefined {
    const { siteUrl } = this.settings;
    if (!siteUrl || path === NOT_FOUND_PAGE) return undefined;
    return safeUrl(siteUrl + encodePath(this.base + path.replace(/(?<=^|\/)index\.html$/, '')));
  }

  /** The version that added a symbol or a package. */
  addedIn(idOrPath: string): string | undefined {
    const table = this.settings.versions?.addedIn;
    return table && Object.hasOwn(table, idOrPath) ? table[idOrPath] : undefined;
  }
}

/** Names each platform that is its system's only one after that system. */
function shortPlatformNames(platforms: string[]): Map<string, string> {
  const bySystem = groupBy(platforms, (platform) => platform.split('/')[0]);
  return new Map([...bySystem].flatMap(([system, own]) => (own.length === 1 ? [[own[0], system]] : [])));
}

function locateModules(outline: Outline, isPortal: boolean): Map<string, SiteModule> {
  const packages = groupBy(outline.packages, ({ module }) => module);
  const declared = new Map(outline.modules.map((module) => [module.path, module]));
  const folders = uniqueNames([...declared.keys(), ...packages.keys()], safeFolder);
  const modules = new Map<string, SiteModule>();
  for (const [path, folder] of folders) {
    modules.set(path, {
      ...declared.get(path),
      path,
      title: path === 'std' ? 'Go standard library' : path,
      page: modulePage(folder),
      surfacePage: surfacePage(folder),
      packages: packages.get(path) ?? [],
    });
  }
  const main = isPortal ? undefined : outermostModule([...modules.values()]);
  if (main) Object.assign(main, { page: HOME_PAGE, formerPage: modules.size > 1 ? main.page : undefined });
  return modules;
}
