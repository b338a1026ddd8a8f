// Makes URLs. Those inside the site are relative and name a file, so that they work under any base path and from file://.
import { type Id, makeId, splitId } from '../../model/id.ts';
import type { Dependency, Example } from '../../model/model.ts';
import type { Outline } from '../../model/view.ts';
import { getOrCreate } from '../../support/collections.ts';
import type { SiteSettings } from '../contract.ts';
import { packageFolders, packagePage } from './paths.ts';

const PLAIN = /^[\w./@+~-]*$/;
const SAFE_SCHEMES = new Set(['http', 'https', 'mailto', 'ftp']);

/** Encodes a path or an anchor for use in a URL. */
export function encodePath(path: string): string {
  if (PLAIN.test(path)) return path;
  return encodeURIComponent(path.replace(/\p{Cs}/gu, '\uFFFD')).replace(/%(2F|40|2B)/g, decodeURIComponent);
}

/** Returns the URL if it is well formed and cannot run a script. */
export function safeUrl(url: string): string | undefined {
  // Browsers skip spaces and control characters when they read a scheme.
  const scheme = /^([^/?#:]*):/.exec(url.replace(/[\p{Cc} ]/gu, ''))?.[1];
  return scheme === undefined || (SAFE_SCHEMES.has(scheme.toLowerCase()) && URL.canParse(url)) ? url : undefined;
}

/** The URL of the file `to` as seen from the file `from`. */
export function relativeUrl(from: string, to: string): string {
  let shared = 0;
  for (let index = 0; index < from.length && from[index] === to[index]; index++) {
    if (from[index] === '/') shared = index + 1;
  }
  return rootUrl(from.slice(shared)) + encodePath(to.slice(shared));
}

/** The way from a file up to the site's root: empty, or `../../`. */
export function rootUrl(from: string): string {
  let url = '';
  for (let slash = from.indexOf('/'); slash >= 0; slash = from.indexOf('/', slash + 1)) url += '../';
  return url;
}

export function fragment(anchor: string | undefined): string {
  return anchor ? `#${encodePath(anchor)}` : '';
}

export function exampleAnchor({ symbol, suffix }: Example): string {
  const ending = suffix ? `-${suffix.replace(/^./u, (first) => first.toUpperCase())}` : '';
  return `example-${symbol ?? 'package'}${ending}`;
}

/** The version that go.mod has for a module that is only ever replaced. */
const PLACEHOLDER_VERSION = /^v0\.0\.0$|-00010101000000-/;
/** The systems that pkg.go.dev has documentation for, besides its default of linux. */
const DOCUMENTED_SYSTEMS = ['windows', 'darwin', 'js'];

/** Knows where each package is documented, in the site or elsewhere. */
export class SiteUrls {
  readonly #folders: Map<string, string>;
  readonly #packages: Map<string, string>;
  readonly #templates: Map<string, string>;
  /** The modules that each documented module requires, by path. Under `undefined`, those of them all. */
  readonly #required = new Map<string | undefined, Map<string, Dependency>>();
  readonly #externalUrls = new Map<string | undefined, Map<string, string | undefined>>();

  constructor(outline: Outline, settings: Pick<SiteSettings, 'externalDocs' | 'home'>) {
    const paths = outline.packages.map(({ path }) => path);
    this.#folders = packageFolders(paths, settings.home);
    this.#packages = new Map([...this.#folders].map(([path, folder]) => [folder, path]));
    const templates = Object.entries(settings.externalDocs ?? {});
    this.#templates = new Map(templates.map(([prefix, template]) => [prefix.replace(/\/+$/, ''), template]));
    const all = new Map<string, Dependency>();
    for (const { path, version, dependencies = [] } of outline.modules) {
      const required = new Map([...dependencies, { path, version }].map((it) => [it.path, it]));
      this.#required.set(path, required);
      for (const it of required.values()) if (!all.get(it.path)?.version) all.set(it.path, it);
    }
    this.#required.set(undefined, all);
  }

  /** The folder of a documented package's page. It is empty for the package at the site's root. */
  folder(packagePath: string): string | undefined {
    return this.#folders.get(packagePath);
  }

  packageAt(folder: string): string | undefined {
    return this.#packages.get(folder);
  }

  /**
   * Where a package outside the site is documented, at the version that the build of `fromModule` uses. `platforms` are
   * those that have the name, if linux does not.
   */
  externalUrl(packagePath: string, name?: string, fromModule?: string, platforms?: string[]): string | undefined {
    if (packagePath === 'C' || packagePath === '') return undefined;
    const { path, version } = this.#linkTarget(packagePath, fromModule);
    const system = DOCUMENTED_SYSTEMS.find((goos) => platforms?.some((platform) => platform.startsWith(`${goos}/`)));
    const template =
      byLongestPrefix(this.#templates, path) ??
      `https://pkg.go.dev/{path}${version ? '@{version}' : ''}${system ? `?GOOS=${system}` : ''}`;
    const url = template
      .replaceAll('{path}', encodePath(path))
      .replaceAll('{version}', encodePath(version ?? 'latest'));
    return safeUrl(url + fragment(name));
  }

  /** `externalUrl` for a whole package. It is remembered, since most pages link to the same few. */
  externalPackageUrl(packagePath: string, fromModule: string | undefined): string | undefined {
    const urls = getOrCreate(this.#externalUrls, fromModule, () => new Map());
    return getOrCreate(urls, packagePath, () => this.externalUrl(packagePath, undefined, fromModule));
  }

  /** The import path that `externalUrl` would look up on pkg.go.dev, unless the owner has a template for it. */
  pathOnPkgGoDev(packagePath: string, fromModule: string): string | undefined {
    const { path } = this.#linkTarget(packagePath, fromModule);
    return byLongestPrefix(this.#templates, path) === undefined ? path : undefined;
  }

  #linkTarget(packagePath: string, fromModule: string | undefined): { path: string; version?: string } {
    const module =
      byLongestPrefix(this.#required.get(fromModule), packagePath) ??
      byLongestPrefix(this.#required.get(undefined), packagePath);
    // The owner's template is for the path as it is imported, whatever fork replaces it.
    const ownTemplate = byLongestPrefix(this.#templates, packagePath);
    return publishedAs(packagePath, module, ownTemplate === undefined);
  }
}

/** Returns the import path and the version under which the source of a required module's package is published. */
function publishedAs(
  path: string,
  module: Dependency | undefined,
  followsFork: boolean,
): { path: string; version?: string } {
  if (!module || module.local) return { path };
  const { replacement, selected, version = '' } = module;
  if (replacement && (followsFork || replacement.path === module.path))
    return { path: replacement.path + path.slice(module.path.length), version: replacement.version };
  const used = selected ?? version;
  return used && !PLACEHOLDER_VERSION.test(used) ? { path, version: used } : { path };
}

function byLongestPrefix<T>(table: Map<string, T> | undefined, path: string): T | undefined {
  for (let end = path.length; table && end > 0; end = path.lastIndexOf('/', end - 1)) {
    const prefix = path.slice(0, end);
    if (table.has(prefix)) return table.get(prefix);
  }
  return undefined;
}

export interface LinkOptions {
  /** The module whose go.mod gives the versions of links that leave the site. */
  module?: string;
  /** The package's `linkPlatforms`: the platforms of the outside names that linux lacks. */
  platforms?: Record<Id, string[]>;
  /** The page of each anchor of one package. Its other names get no link. */
  anchors?: { packagePath: string; pages: ReadonlyMap<string, string> };
  /** The main file of a documented package, where that is not its HTML page. */
  fileOf?(packagePath: string): string | undefined;
  /** The site's root as an absolute path, for a page that is served at any address. */
  root?: string;
}

/** The links of one page. They are URL-encoded, and still to be escaped as HTML. */
export class Links {
  readonly #urls: SiteUrls;
  readonly #page: string;
  readonly #options: LinkOptions;
  readonly #fileUrls = new Map<string, string>();
  readonly #packageUrls = new Map<string, string | undefined>();

  constructor(urls: SiteUrls, page: string, options: LinkOptions = {}) {
    this.#urls = urls;
    this.#page = page;
    this.#options = options;
  }

  file(path: string, anchor?: string): string {
    if (anchor && path === this.#page) return fragment(anchor);
    const { root } = this.#options;
    const url = getOrCreate(this.#fileUrls, path, () =>
      root === undefined ? relativeUrl(this.#page, path) : root + encodePath(path),
    );
    return url + fragment(anchor);
  }

  /** The URL of a package, or of the symbol `name` in it, inside the site or outside. */
  package(path: string, name?: string): string | undefined {
    const { anchors, module, fileOf } = this.#options;
    if (name && path === anchors?.packagePath) {
      const anchor = anchors.pages.has(name) ? name : name.split('.')[0];
      const page = anchors.pages.get(anchor);
      return page && this.file(page, anchor);
    }
    const platforms = name && this.#options.platforms?.[makeId(path, name)];
    if (platforms) return this.#urls.externalUrl(path, name, module, platforms);
    const url = getOrCreate(this.#packageUrls, path, () => {
      const folder = this.#urls.folder(path);
      if (folder === undefined) return this.#urls.externalPackageUrl(path, module);
      return this.file(fileOf?.(path) ?? packagePage(folder));
    });
    return url && url + fragment(name);
  }

  symbol(id: Id): string | undefined {
    const { path, name } = splitId(id);
    return this.package(path, name);
  }
}
