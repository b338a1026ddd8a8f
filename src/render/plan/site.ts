import { type Id, splitId } from '../../model/id.ts';
import type { Module, Package, PackageSummary } from '../../model/model.ts';
import type { Outline } from '../../model/view.ts';
import { getOrCreate, groupBy } from '../../support/collections.ts';
import type { Guide, SiteInput, SiteSettings } from '../contract.ts';
import { guidePage, HOME_PAGE, modulePage, NOT_FOUND_PAGE, safeFolder, surfacePage, uniqueNames } from './paths.ts';
import { lastElement, PackageTree } from './tree.ts';
import { encodePath, safeUrl, SiteUrls } from './urls.ts';

/** A documented module, and where its pages are. */
export interface SiteModule extends Module {
  title: string;
  /** The page with its packages, README and licence. That is the home page if the site has no other module. */
  page: string;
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
  /** The module that the others lie below, if there is one. */
  readonly mainModule: SiteModule | undefined;
  readonly guides: (Guide & { page: string })[];
  readonly title: string;
  readonly #packagesByName: Map<string, PackageSummary[]>;
  readonly #qualifiers = new Map<string, string>();

  constructor(input: SiteInput) {
    const { outline, settings } = input;
    this.input = input;
    this.outline = outline;
    this.settings = settings;
    this.urls = new SiteUrls(outline, settings);
    this.tree = new PackageTree(outline.packages);
    this.modules = locateModules(outline);
    const [first, ...others] = this.modules.values();
    this.mainModule = others.every(({ path }) => path.startsWith(`${first.path}/`)) ? first : undefined;
    this.guides = locateGuides(settings.guides ?? []);
    this.title = settings.title ?? this.mainModule?.title ?? 'Go packages';
    this.#packagesByName = groupBy(outline.packages, ({ name }) => name);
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
      const name = this.tree.node(path)?.pkg.name ?? lastElement(path);
      const isAmbiguous = (this.#packagesByName.get(name)?.length ?? 0) > 1;
      return isAmbiguous ? path.split('/').slice(-2).join('/') : name;
    });
  }

  /** Lists platforms, and shortens `linux/amd64` to `linux` where the site covers no other Linux. */
  platformsText(platforms: string[] | undefined): string | undefined {
    const shorten = (platform: string): string => {
      const [system] = platform.split('/');
      const count = this.outline.platforms.filter((other) => other.split('/')[0] === system).length;
      return count === 1 ? system : platform;
    };
    return platforms?.map(shorten).join(', ');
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

  /** The folder of this version below the whole site's root. */
  get base(): string {
    const { versions } = this.settings;
    return versions?.all.find(({ name }) => name === versions.current)?.base ?? '';
  }
}

function locateModules(outline: Outline): Map<string, SiteModule> {
  const packages = groupBy(outline.packages, ({ module }) => module);
  const declared = new Map(outline.modules.map((module) => [module.path, module]));
  const folders = uniqueNames([...declared.keys(), ...packages.keys()], safeFolder);
  const modules = new Map<string, SiteModule>();
  for (const [path, folder] of folders) {
    modules.set(path, {
      ...declared.get(path),
      path,
      title: path === 'std' ? 'Go standard library' : path,
      page: folders.size === 1 ? HOME_PAGE : modulePage(folder),
      surfacePage: surfacePage(folder),
      packages: packages.get(path) ?? [],
    });
  }
  return modules;
}

function locateGuides(guides: Guide[]): (Guide & { page: string })[] {
  const slugs = guides.map(({ slug }) => slug);
  const folders = uniqueNames(slugs, safeFolder);
  return guides.map((guide) => ({ ...guide, page: guidePage(folders.get(guide.slug)!) }));
}
