import type { Module, PackageSummary } from '../../model/model.ts';
import type { Outline } from '../../model/view.ts';
import { getOrCreate, groupBy } from '../../support/collections.ts';
import type { Guide, SiteInput, SiteSettings } from '../contract.ts';
import { guidePage, HOME_PAGE, modulePage, safeFolder, surfacePage, uniqueNames } from './paths.ts';
import { lastElement, PackageTree } from './tree.ts';
import { SiteUrls } from './urls.ts';

/** A documented module, and where its pages are. */
export interface SiteModule extends Module {
  title: string;
  /** Its packages, README and licence: the home page, if the site has no other module. */
  page: string;
  surfacePage: string;
  packages: PackageSummary[];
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
    this.modules = placeModules(outline);
    const [first, ...others] = this.modules.values();
    this.mainModule = others.every(({ path }) => path.startsWith(`${first.path}/`)) ? first : undefined;
    this.guides = placeGuides(settings.guides ?? []);
    this.title = settings.title ?? this.mainModule?.title ?? 'Go packages';
    this.#packagesByName = groupBy(outline.packages, ({ name }) => name);
  }

  moduleOf(pkg: PackageSummary): SiteModule {
    return this.modules.get(pkg.module)!;
  }

  /** What stands before a name from this package: `http`, or `math/rand` where the site has several `rand`. */
  qualifier(path: string): string {
    return getOrCreate(this.#qualifiers, path, () => {
      const name = this.tree.node(path)?.pkg.name ?? lastElement(path);
      const isAmbiguous = (this.#packagesByName.get(name)?.length ?? 0) > 1;
      return isAmbiguous ? path.split('/').slice(-2).join('/') : name;
    });
  }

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

function placeModules(outline: Outline): Map<string, SiteModule> {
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

function placeGuides(guides: Guide[]): (Guide & { page: string })[] {
  const slugs = guides.map(({ slug }) => slug);
  const folders = uniqueNames(slugs, safeFolder);
  return guides.map((guide) => ({ ...guide, page: guidePage(folders.get(guide.slug)!) }));
}
