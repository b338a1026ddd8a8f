// Finds the `src` of authors' images, and the files that the site needs for them.
import type { EmbeddedImage, MarkdownFile } from '../../model/prose.ts';
import { hexHashOf } from '../../support/hash.ts';
import { rawFileUrl } from '../plan/forge.ts';
import { destinationOf, type FileLinkOptions, type UrlResolver } from './links.ts';

export interface ImageOptions extends Pick<FileLinkOptions, 'moduleFolder'> {
  remoteImages?: 'load' | 'link';
  /** Returns the URL of one of the files that `markdownImages` lists. */
  imageUrl(fileName: string): string;
  /** Returns where the forge serves a file that the model does not hold. `path` is relative to the module's root. */
  forgeImageUrl?(path: string): string | undefined;
}

export interface ImageFile {
  /** A hash of the bytes, and an extension. */
  fileName: string;
  bytes: Uint8Array;
}

/** The extension for each allowed media type. A saved model is untrusted, so it chooses no part of a file's name. */
const EXTENSIONS = new Map([
  ['image/png', 'png'],
  ['image/jpeg', 'jpg'],
  ['image/gif', 'gif'],
  ['image/webp', 'webp'],
  ['image/avif', 'avif'],
]);
const MARKDOWN_ESCAPE = /\\(?=[^a-z\d\s])/gi;
const SVG = 'image/svg+xml';
const IMAGE_FILE = /\.(?:a?png|jpe?g|gif|webp|avif|svg|bmp|ico)$/i;
const INLINE_IMAGE = /^image\/(?:png|jpeg|gif|webp|avif|svg\+xml)[;,]/;

/** Lists the image files that the site must hold for this Markdown. */
export function markdownImages({ images = [] }: MarkdownFile): ImageFile[] {
  const files = images.flatMap((image) => fileOf(image) ?? []);
  return [...new Map(files.map((file) => [file.fileName, file])).values()];
}

function fileOf({ mediaType, base64 }: EmbeddedImage): ImageFile | undefined {
  const extension = EXTENSIONS.get(mediaType);
  if (!extension) return undefined;
  const bytes = Buffer.from(base64, 'base64');
  return { fileName: `${hexHashOf(bytes).slice(0, 16)}.${extension}`, bytes };
}

/** Returns a function that gives an image's `src`, or undefined if the page may not show it. */
export function imageResolver({ file, images = [] }: MarkdownFile, options: ImageOptions): UrlResolver['image'] {
  const sources = new Map<string, string | undefined>();
  for (const image of images) {
    const destination = destinationOf(
      image.reference.replace(MARKDOWN_ESCAPE, '').replaceAll('&amp;', '&'),
      file,
      options.moduleFolder,
    );
    if (destination?.kind === 'local') sources.set(destination.path, embeddedSource(image, options));
  }
  return (written) => {
    const destination = destinationOf(written, file, options.moduleFolder);
    if (!destination) return undefined;
    if (destination.kind === 'local') {
      const { path } = destination;
      if (sources.has(path) || options.remoteImages === 'link' || !IMAGE_FILE.test(path)) return sources.get(path);
      return options.forgeImageUrl?.(path);
    }
    const { protocol, pathname, href } = destination.url;
    if (protocol === 'data:') return INLINE_IMAGE.test(pathname) ? href : undefined;
    if (options.remoteImages === 'link' || !/^https?:$/.test(protocol)) return undefined;
    // A forge shows the image in place of its page about the file. Browsers upgrade to https on an https page.
    return rawFileUrl(destination.url) ?? href.replace(/^http:/, 'https:');
  };
}

function embeddedSource(image: EmbeddedImage, options: ImageOptions): string | undefined {
  // As a file of the site, an SVG could be opened by itself, and its scripts would run with the site's origin.
  if (image.mediaType === SVG) return `data:${SVG};base64,${Buffer.from(image.base64, 'base64').toString('base64')}`;
  const file = fileOf(image);
  return file && options.imageUrl(file.fileName);
}
