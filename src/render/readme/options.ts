import type { MarkdownFile } from '../../model/prose.ts';

export interface MarkdownOptions {
  /** Starts every id, to keep them apart from the page's own and from those of other documents on it. */
  idPrefix: string;
  /** The level that the document's biggest headings get. */
  topHeading: number;
  /** A first heading with this text is dropped, since the page shows it. */
  title?: string;
  remoteImages?: 'load' | 'link';
  /** Where a file or folder can be read. `path` is relative to the module's root, and may start with `../`. */
  linkToFile(path: string): FileLink | undefined;
  /** The URL for `[qualifier]` or `[qualifier.Name]`. Without this, brackets are only Markdown. */
  linkToName?(qualifier: string, name: string | undefined): string | undefined;
  /** The URL of one of the files that `markdownImages` gives. */
  imageUrl(fileName: string): string;
}

export interface FileLink {
  url: string;
  inSite: boolean;
  /** The Markdown that a page of the site shows, so that a link to one of its headings can be kept. */
  shows?: { markdown: MarkdownFile; idPrefix: string };
}
