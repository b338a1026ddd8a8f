import type { Example, Package } from '../../model/model.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { sum } from '../../support/collections.ts';
import { Page } from '../html/page.ts';
import { PackageSources } from '../html/source/sources.ts';
import { anchorsOf, type Entry, listEntries } from './entries.ts';
import { longListsOf, type LongList } from './lists.ts';
import { continuation, packageFile, packagePage, safeName, uniqueNames } from './paths.ts';
import type { SiteContext, SiteModule } from './site.ts';
import { splitEntries } from './split.ts';
import { exampleAnchor } from './urls.ts';
import { docWeight, exampleWeight, markdownWeight, rationaleWeight } from './weight.ts';

export interface Part {
  path: string;
  entries: Entry[];
}

/** Which of a package's pages shows what. */
export class PackagePlan {
  readonly site: SiteContext;
  readonly pkg: Package;
  readonly module: SiteModule;
  readonly folder: string;
  readonly sources: PackageSources;
  /** The first is the package's own page, which has no entries when there are others. */
  readonly parts: Part[];
  /** The examples that the overview shows. */
  readonly examples: Example[];
  /** The page of each symbol and example. */
  readonly anchors = new Map<string, string>();
  /** The lists that have a page of their own, by their key. */
  readonly longLists: Map<string, LongList & { path: string }>;

  constructor(site: SiteContext, pkg: Package) {
    this.site = site;
    this.pkg = pkg;
    this.module = site.moduleOf(pkg);
    this.folder = site.urls.folder(pkg.path)!;
    this.sources = new PackageSources(site, pkg, this.folder);

    const { entries, examples } = listEntries(pkg);
    const split = entries.length > 0 ? splitEntries(entries, overviewWeight(pkg, examples)) : undefined;
    const runs = split ? [[], ...split] : [entries];
    this.examples = examples;
    this.parts = runs.map((run, index) => ({ path: continuation(packagePage(this.folder), index), entries: run }));
    this.#placeAnchors();

    const lists = new Map(longListsOf(pkg).map((list) => [list.key, list]));
    const names = uniqueNames(lists.keys(), safeName);
    const pathOf = (key: string): string => packageFile('lists', this.folder, `${names.get(key)}.html`);
    this.longLists = new Map([...lists].map(([key, list]) => [key, { ...list, path: pathOf(key) }]));
  }

  get isSplit(): boolean {
    return this.parts.length > 1;
  }

  #placeAnchors(): void {
    const place = (anchor: string, path: string): void => {
      if (!this.anchors.has(anchor)) this.anchors.set(anchor, path);
    };
    for (const example of this.examples) place(exampleAnchor(example), this.parts[0].path);
    for (const { path, entries } of this.parts) {
      for (const entry of entries) {
        for (const anchor of anchorsOf(entry)) place(anchor, path);
        for (const example of entry.examples) place(exampleAnchor(example), path);
      }
    }
  }
}

function overviewWeight(pkg: Package, examples: Example[]): number {
  const lists = 150_000 + 250 * (pkg.files?.length ?? 0);
  const notes = sum(pkg.rationale, rationaleWeight) + sum(pkg.notes, rationaleWeight);
  return lists + notes + docWeight(pkg) + markdownWeight(pkg.readme) + sum(examples, exampleWeight);
}

/** A page that belongs to a package. */
export class PackagePage extends Page {
  readonly plan: PackagePlan;

  constructor(plan: PackagePlan, path: string) {
    const { site, pkg, anchors } = plan;
    super(site, path, {
      packagePath: pkg.path,
      module: pkg.module,
      anchors: { packagePath: pkg.path, pages: anchors },
    });
    this.plan = plan;
  }

  /** The version that added a symbol, unless its type came in the same one. */
  addedIn({ name }: Pick<ApiSymbol, 'name'>): string | undefined {
    if (!this.site.settings.versions) return undefined;
    const { path } = this.plan.pkg;
    const version = this.site.addedIn(`${path}#${name}`);
    const isSameAsType = name.includes('.') && version === this.site.addedIn(`${path}#${name.split('.')[0]}`);
    return isSameAsType ? undefined : version;
  }
}
