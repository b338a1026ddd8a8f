import { type FindingId, RULE_IDS, type RuleId } from '../../../model/rules.ts';
import { escapeHtml } from '../../../support/escape-html.ts';
import type { PagedPlan } from '../../plan/parts.ts';
import { rulePage } from '../../plan/paths.ts';
import type { SiteContext, SiteModule } from '../../plan/site.ts';
import { type LinkOptions, Links, rootUrl } from '../../plan/urls.ts';
import { Markup } from './markup.ts';

export interface PageOptions extends LinkOptions {
  /** The package that the page is about. */
  packagePath?: string;
}

/** The state of one page while it is rendered: where it is, and which ids it has used. */
export class Page {
  readonly site: SiteContext;
  readonly path: string;
  readonly packagePath: string | undefined;
  readonly module: SiteModule | undefined;
  readonly links: Links;
  /** The URL of the site's root. */
  readonly root: string;
  /** The latest link to each target. A page names the same few types over and over. */
  readonly latestLinks = new Map<string, { text: string; html: string }>();
  readonly #ids = new Set<string>();
  #prefixes = 0;

  constructor(site: SiteContext, path: string, options: PageOptions = {}) {
    this.site = site;
    this.path = path;
    this.packagePath = options.packagePath;
    this.module = options.module === undefined ? undefined : site.modules.get(options.module);
    this.links = new Links(site.urls, path, options);
    this.root = options.root ?? rootUrl(path);
  }

  /** The URL of a rule's note, unless the owner hides those pages. Some findings have no note. */
  ruleUrl(id: RuleId | FindingId): string | undefined {
    const path = rulePage(id);
    return RULE_IDS.includes(id as RuleId) && !this.site.hides(path) ? this.links.file(path) : undefined;
  }

  /** Returns an anchor the first time that it is asked for, and nothing after that, so that ids stay unique. */
  claimId(anchor: string): string | undefined {
    if (this.#ids.has(anchor)) return undefined;
    this.#ids.add(anchor);
    return anchor;
  }

  /** `claimId` as an attribute, for a string template. */
  id(anchor: string): Markup {
    return new Markup(this.claimId(anchor) === undefined ? '' : ` id="${escapeHtml(anchor)}"`);
  }

  /** A new prefix for a document's ids, which keeps them apart from those of others on the page. */
  idPrefix(kind: string): string {
    return `${kind}-${++this.#prefixes}-`;
  }
}

/** A page that belongs to a package. */
export class PackagePage extends Page {
  readonly plan: PagedPlan;

  constructor(plan: PagedPlan, path: string) {
    const { site, pkg, anchors } = plan;
    super(site, path, {
      packagePath: pkg.path,
      module: pkg.module,
      platforms: pkg.linkPlatforms,
      anchors: { packagePath: pkg.path, pages: anchors },
    });
    this.plan = plan;
  }
}

export interface NavLink {
  text: string;
  url?: string;
}

/** An item of the table of contents, "On this page". */
export interface TocItem {
  title: string;
  anchor: string;
  children?: TocItem[];
}
