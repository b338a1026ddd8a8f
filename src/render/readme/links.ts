// Turns authors' destinations into URLs that are safe and lead somewhere. Other links become their text.
import type { MarkdownFile } from '../../model/prose.ts';
import { fragment as urlFragment, safeUrl } from '../plan/urls.ts';
import { Anchors } from './anchors.ts';
import { destinationOf } from './destination.ts';
import type { MarkdownOptions } from './options.ts';
import { readMarkdown } from './read.ts';
import { elementsOf } from './tree.ts';

export class LinkResolver {
  readonly #file: string;
  readonly #options: MarkdownOptions;
  readonly #anchors: Anchors;

  constructor(file: string, options: MarkdownOptions, anchors: Anchors) {
    this.#file = file;
    this.#options = options;
    this.#anchors = anchors;
  }

  urlOf(written: string): string | undefined {
    const destination = destinationOf(written, this.#file);
    if (destination?.kind !== 'local') return destination && safeUrl(destination.url.href);
    const { path, fragment } = destination;
    if (path === this.#file && (fragment || /^#?$/.test(written))) {
      return urlFragment(this.#anchors.idFor(fragment)) || undefined;
    }
    const link = this.#options.linkToFile(path);
    if (!link || !fragment) return link?.url;
    const id = link.inSite ? link.shows && idIn(link.shows.markdown, link.shows.idPrefix, fragment) : fragment;
    return id ? link.url.replace(/#.*/, '') + urlFragment(id) : link.url;
  }
}

const anchorsOfOthers = new WeakMap<MarkdownFile, Anchors>();

function idIn(markdown: MarkdownFile, idPrefix: string, fragment: string): string | undefined {
  let anchors = anchorsOfOthers.get(markdown);
  if (!anchors) {
    anchors = new Anchors(elementsOf(readMarkdown(markdown.text)), { idPrefix: '', topHeading: 1 });
    anchorsOfOthers.set(markdown, anchors);
  }
  const id = anchors.idFor(fragment);
  return id && idPrefix + id;
}
