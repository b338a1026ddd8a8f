import { createHash } from 'node:crypto';
import type { EmbeddedImage, MarkdownFile } from '../../model/prose.ts';
import { destinationOf } from './destination.ts';
import type { MarkdownOptions } from './options.ts';

export interface ImageFile {
  /** A hash of the bytes, and an extension. */
  fileName: string;
  bytes: Uint8Array;
}

// A saved model may say anything, so it chooses neither a file's name nor its extension.
const EXTENSIONS = new Map([
  ['image/png', 'png'],
  ['image/jpeg', 'jpg'],
  ['image/gif', 'gif'],
  ['image/webp', 'webp'],
  ['image/avif', 'avif'],
]);
const MARKDOWN_ESCAPE = /\\(?=[^a-z\d\s])/gi;
const SVG = 'image/svg+xml';
const INLINE_IMAGE = /^image\/(?:png|jpeg|gif|webp|avif|svg\+xml)[;,]/;

/** The files that the site must hold for this Markdown. */
export function markdownImages({ images = [] }: MarkdownFile): ImageFile[] {
  const files = images.flatMap((image) => fileOf(image) ?? []);
  return [...new Map(files.map((file) => [file.fileName, file])).values()];
}

function fileOf({ mediaType, base64 }: EmbeddedImage): ImageFile | undefined {
  const extension = EXTENSIONS.get(mediaType);
  if (!extension) return undefined;
  const bytes = Buffer.from(base64, 'base64');
  return { fileName: `${createHash('sha256').update(bytes).digest('hex').slice(0, 16)}.${extension}`, bytes };
}

export class ImageResolver {
  readonly #file: string;
  readonly #options: MarkdownOptions;
  readonly #sources = new Map<string, string | undefined>();

  constructor({ file, images = [] }: MarkdownFile, options: MarkdownOptions) {
    this.#file = file;
    this.#options = options;
    for (const image of images) {
      const destination = destinationOf(image.reference.replace(MARKDOWN_ESCAPE, ''), file);
      if (destination?.kind === 'local') this.#sources.set(destination.path, this.#embeddedSource(image));
    }
  }

  /** The `src` for an image that the page may show. */
  sourceOf(written: string): string | undefined {
    const destination = destinationOf(written, this.#file);
    if (destination?.kind !== 'remote') return destination && this.#sources.get(destination.path);
    const { protocol, pathname, href } = destination.url;
    if (protocol === 'data:') return INLINE_IMAGE.test(pathname) ? href : undefined;
    if (this.#options.remoteImages === 'link' || !/^https?:$/.test(protocol)) return undefined;
    // Browsers do the same on an https page.
    return href.replace(/^http:/, 'https:');
  }

  #embeddedSource(image: EmbeddedImage): string | undefined {
    // As a file of the site, an SVG could be opened by itself, and its scripts would run with the site's origin.
    if (image.mediaType === SVG) return `data:${SVG};base64,${Buffer.from(image.base64, 'base64').toString('base64')}`;
    const file = fileOf(image);
    return file && this.#options.imageUrl(file.fileName);
  }
}
