import { escapeHtml } from '../highlight/escape.ts';
import type { SiteContext, SiteModule } from '../plan/site.ts';
import { Links, type LinkOptions, rootUrl } from '../plan/urls.ts';
import { type Content, Markup, toPieces } from './markup/markup.ts';

const NOTHING = new Markup('');
const PLACEHOLDER = /<!--later (\d+)-->/;

export interface PageOptions extends LinkOptions {
  /** The package that the page is about. */
  packagePath?: string;
}

/** One page while it is rendered. */
export class Page {
  readonly site: SiteContext;
  readonly path: string;
  readonly packagePath: string | undefined;
  readonly module: SiteModule | undefined;
  readonly links: Links;
  /** The URL of the site's root. */
  readonly root: string;
  /** The opening tags of links from code, by their target. A page names the same few types over and over. */
  readonly linkTags = new Map<string, string>();
  readonly #ids = new Set<string>();
  readonly #pending: Promise<string>[] = [];
  #prefixes = 0;

  constructor(site: SiteContext, path: string, options: PageOptions = {}) {
    this.site = site;
    this.path = path;
    this.packagePath = options.packagePath;
    this.module = options.module === undefined ? undefined : site.modules.get(options.module);
    this.links = new Links(site.urls, path, options);
    this.root = options.root ?? rootUrl(path);
  }

  /** An `id` attribute for the first that asks for it, and nothing for the rest. */
  id(anchor: string): Markup {
    if (this.#ids.has(anchor)) return NOTHING;
    this.#ids.add(anchor);
    return new Markup(` id="${escapeHtml(anchor)}"`);
  }

  hasId(anchor: string): boolean {
    return this.#ids.has(anchor);
  }

  /** Keeps the headings of several documents on one page apart. */
  idPrefix(kind: string): string {
    return `${kind}-${++this.#prefixes}-`;
  }

  /** Stands for HTML that is still being made, so that only `settle` has to be asynchronous. */
  later(html: Promise<string>): Markup {
    // A failure is reported by `settle`, which may run long after it.
    html.catch(() => {});
    return new Markup(`<!--later ${this.#pending.push(html) - 1}-->`);
  }

  async settle(content: Content): Promise<string[]> {
    const pieces = toPieces(content);
    if (this.#pending.length === 0) return pieces;
    const parts = await Promise.all(this.#pending);
    return pieces.flatMap((html) =>
      html.split(PLACEHOLDER).map((piece, index) => (index % 2 ? parts[Number(piece)] : piece)),
    );
  }

  sections(drafts: Draft[]): Promise<Section[]> {
    return Promise.all(drafts.map(async ({ content, ...item }) => ({ ...item, html: await this.settle(content) })));
  }
}

export interface NavLink {
  text: string;
  url?: string;
}

/** An entry of "On this page". */
export interface OutlineItem {
  text: string;
  anchor: string;
  children?: OutlineItem[];
}

/** A headed part of a page, before and after it is settled. */
export type Draft = OutlineItem & { content: Content };
export type Section = OutlineItem & { html: string[] };
