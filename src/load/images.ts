// Embeds the local images that a Markdown file shows, so that a saved model is whole.
import { readFileSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import type { EmbeddedImage } from '../model/prose.ts';
import { type Warn, describeFailure } from '../support/errors.ts';
import { isWithin, realPath, statOf, whyOffLimits } from '../support/paths.ts';
import { MEGABYTE } from './text.ts';

const MAX_IMAGE_BYTES = 2 * MEGABYTE;
const MAX_TOTAL_BYTES = 8 * MEGABYTE;

const MEDIA_TYPES = new Map([
  ['.avif', 'image/avif'],
  ['.gif', 'image/gif'],
  ['.jpeg', 'image/jpeg'],
  ['.jpg', 'image/jpeg'],
  ['.png', 'image/png'],
  ['.svg', 'image/svg+xml'],
  ['.webp', 'image/webp'],
]);

export const mediaTypeOf = (path: string): string | undefined => MEDIA_TYPES.get(extname(path).toLowerCase());

/** Patterns that find link destinations. They may match too much, since the renderer takes only what it needs. */
const DESTINATIONS = [
  /\]\(\s{0,20}(?:<([^<>\n]{1,500})>|((?:[^\s()]|\([^\s()]{0,100}\)){1,500}))/g,
  /\]:\s{0,20}(?:<([^<>\n]{1,500})>|(\S{1,500}))/g,
  /\bsrc(?:set)?\s{0,20}=\s{0,20}(?:"([^"\n]{1,500})"|'([^'\n]{1,500})'|([^\s"'>]{1,500}))/gi,
];

export interface Bounds {
  /** The folder that no image may lie outside. */
  tree: string;
  /** The folder that a leading slash means. */
  top: string;
}

export function embedImages(text: string, markdownPath: string, { tree, top }: Bounds, warn: Warn): EmbeddedImage[] {
  const matches = DESTINATIONS.flatMap((pattern) => [...text.matchAll(pattern)]);
  const images: EmbeddedImage[] = [];
  let room = MAX_TOTAL_BYTES;
  for (const reference of new Set(matches.map(referenceIn))) {
    const path = localPath(reference, dirname(markdownPath), top);
    const mediaType = path && mediaTypeOf(path);
    if (!path || !mediaType) continue;
    const bytes = readImage(path, tree, room);
    if (typeof bytes === 'string')
      warn({ file: markdownPath, message: `the image ${reference} is left out: ${bytes}` });
    else if (bytes) {
      room -= bytes.length;
      images.push({ reference, mediaType, base64: bytes.toString('base64') });
    }
  }
  return images;
}

/** The destination that a pattern found. A `srcset` gives its first candidate, without the density or width after it. */
function referenceIn([whole, ...groups]: RegExpExecArray): string {
  const written = groups.find((group) => group !== undefined)!;
  return /^srcset/i.test(whole) ? written.trim().split(/[\s,]/)[0] : written;
}

/** Resolves an image reference to a local path. As on a forge, a leading slash means the repository's top. */
function localPath(reference: string, directory: string, top: string): string | undefined {
  if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(reference)) return undefined;
  const written = reference
    .trim()
    .replaceAll('&amp;', '&')
    .split(/[?#]/)[0]
    .replace(/\\([^\w\s])/g, '$1');
  const base = written.startsWith('/') ? top : directory;
  try {
    return join(base, decodeURIComponent(written));
  } catch {
    return join(base, written);
  }
}

/** Returns an image's bytes or the reason to refuse it. An absent file, often a mere example, gives undefined. */
function readImage(path: string, tree: string, room: number): Buffer | string | undefined {
  if (!isWithin(tree, path)) return 'it leads outside the documented tree';
  const stats = statOf(path);
  if (!stats?.isFile()) return undefined;
  const refusal = whyOffLimits(path, tree);
  if (refusal) return refusal;
  if (!mediaTypeOf(realPath(path) ?? '')) return 'it is a link to something other than an image';
  if (stats.size > MAX_IMAGE_BYTES) return `it is larger than the limit of ${MAX_IMAGE_BYTES / MEGABYTE} MB`;
  if (stats.size > room) return `one file's images may take ${MAX_TOTAL_BYTES / MEGABYTE} MB in all`;
  try {
    return readFileSync(path);
  } catch (error) {
    return describeFailure(error);
  }
}
