// Decides on which platforms a Go file is built, reading as little of it as possible. A stat cache keeps each result
// for as long as the file's stat signature (size, time stamps and inode) stays the same.
import { isUtf8 } from 'node:buffer';
import type { Stats } from 'node:fs';
import { hashOf } from '../support/hash.ts';
import { statOf } from '../support/paths.ts';
import { formatConstraint } from './build/constraint.ts';
import type { BuildContext } from './build/context.ts';
import { importsC, readHeader, type Header } from './build/header.ts';
import { type FileMetadata, FileOnDisk, metadataOf } from './file-on-disk.ts';
import { decode, readBytes, type Text } from './text.ts';
import type { GoFile } from './workspace.ts';

/** The result of matching a file against the build context. It is empty for a file that is of no use. */
interface FileMatch {
  file?: GoFile;
  /** For an excluded file, the custom tags that would include it. */
  neededTags?: string[];
  error?: Header['error'];
}

/** A file's match as plain data, without its text. It is valid while the stat signature is unchanged. */
export type StatCacheEntry = [
  path: string,
  signature: string,
  match: Omit<FileMatch, 'file'> & { file?: FileMetadata },
];

/** How much of a large file is decoded first, in case the header alone decides. */
const HEAD_BYTES = 8 * 1024;
const EXAMPLE = 'func Example';
const GENERATED = /^\/\/ Code generated .* DO NOT EDIT\.$/m;
/** The age below which a stat signature is not trusted: the file may change again within one clock tick. */
const MIN_TRUSTED_AGE_MS = 50;
/** The age below which an entry is not saved. Time stamps may be coarse, and a missed edit would persist. */
const MIN_SAVED_AGE_MS = 2500;

/** The most bytes of source kept in memory. Further files are read again when they are needed. */
const MAX_KEPT_BYTES = 48_000_000;

export class GoFileReader {
  readonly context: BuildContext;
  readonly #statCache = new Map<string, { signature?: string; canSave: boolean; match: FileMatch }>();
  #modifiedDuringBuild = false;
  #keptSize = 0;

  /** `saved` is the stat cache of an earlier process with the same build context. */
  constructor(context: BuildContext, saved: StatCacheEntry[] = []) {
    this.context = context;
    for (const [path, signature, match] of saved) {
      const file = match.file && new FileOnDisk(path, match.file, this.#textOf);
      this.#statCache.set(path, { signature, canSave: true, match: { ...match, file } });
    }
  }

  /** Matches a file against the build context. An unchanged file gives the same `GoFile` object as before. */
  read(path: string, name: string): FileMatch {
    if (this.context.platformsOf(name).length === 0) return {};
    const stats = statOf(path);
    if (stats?.isDirectory()) return {};
    const age = stats ? Date.now() - stats.ctimeMs : 0;
    const signature = age < MIN_TRUSTED_AGE_MS ? undefined : statSignature(stats!);
    const known = this.#statCache.get(path);
    if (signature && known?.signature === signature) return known.match;

    const match = this.#matchFile(path, name, stats);
    const before = known?.match.file;
    if (before && before.hash === match.file?.hash && before.unreadable === match.file.unreadable) {
      match.file = before;
    }
    this.#statCache.set(path, { signature, canSave: age >= MIN_SAVED_AGE_MS, match });
    return match;
  }

  /** Returns the entries to save for a later process, or undefined if a file was modified during the build. */
  statCacheEntries(): StatCacheEntry[] | undefined {
    if (this.#modifiedDuringBuild) return undefined;
    return [...this.#statCache].flatMap(([path, { signature, canSave, match }]): StatCacheEntry[] => {
      // Permission to read may come without a change to the file.
      if (!canSave || match.file?.unreadable) return [];
      return [[path, signature!, { ...match, file: match.file && metadataOf(match.file) }]];
    });
  }

  /** Decodes a file. One that is not kept in memory is read again, and it is noted if that finds it changed. */
  readonly #textOf = ({ path, hash, bytes: kept }: GoFile): string => {
    const bytes = kept ?? readBytes(path);
    const isReadable = Buffer.isBuffer(bytes);
    this.#modifiedDuringBuild ||= !kept && (!isReadable || hashOf(bytes) !== hash);
    return isReadable ? bestText(decode(bytes)) : '';
  };

  #matchFile(path: string, name: string, stats: Stats | undefined): FileMatch {
    const bytes = readBytes(path, stats);
    const isReadable = Buffer.isBuffer(bytes);
    const isTest = name.endsWith('_test.go');
    // Most test files have no example, and need not be decoded. A zero byte may mean UTF-16.
    if (isTest && isReadable && !bytes.includes(EXAMPLE) && !bytes.includes(0)) return {};
    const head = isReadable ? headOf(bytes) : undefined;
    if (head && this.context.platformsOf(name, head.header.constraint).length === 0)
      return this.#omitted(name, head.header);

    const headSuffices = isReadable && head && !isTest && isPlain(bytes);
    const whole = (): Text => (isReadable ? decode(bytes) : bytes);
    const read = headSuffices ? head : whole();
    const text = bestText(read);
    if (isTest && !text.includes(EXAMPLE)) return {};
    const header = head?.header ?? readHeader(text);
    let platforms = this.context.platformsOf(name, header.constraint);
    if (platforms.length === 0) return this.#omitted(name, header);
    if (importsC(text, header.end)) platforms = platforms.filter((platform) => this.context.sets(platform, 'cgo'));
    if (platforms.length === 0) return {};

    const [size, hash] = isReadable ? [bytes.length, hashOf(bytes)] : [0, ''];
    const isGenerated = GENERATED.test(text.slice(0, header.end));
    const metadata: FileMetadata = { name, platforms, size, hash, isGenerated };
    if (header.constraint) metadata.constraint = formatConstraint(header.constraint);
    const { error } = header;
    if ('unreadable' in read) return { file: { ...metadata, path, text: '', unreadable: read.unreadable }, error };
    const kept = isReadable && this.#keptSize + size <= MAX_KEPT_BYTES ? bytes : undefined;
    if (kept) this.#keptSize += size;
    return { file: new FileOnDisk(path, metadata, this.#textOf, kept), error };
  }

  #omitted(name: string, { constraint }: Header): FileMatch {
    return { neededTags: constraint && this.context.tagsThatInclude(name, constraint) };
  }
}

/** Decodes the start of a long file, if that is valid text and contains the whole header. */
function headOf(bytes: Buffer): { text: string; header: Header } | undefined {
  if (bytes.length <= HEAD_BYTES) return undefined;
  const read = decode(bytes.subarray(0, HEAD_BYTES));
  const header = 'text' in read && readHeader(read.text);
  return header && read.text.startsWith('package', header.end) ? { text: read.text, header } : undefined;
}

/** Whether a file is valid UTF-8 and certainly does not use cgo. */
function isPlain(bytes: Buffer): boolean {
  return isUtf8(bytes) && !bytes.includes('"C"') && !bytes.includes('`C`');
}

function statSignature({ size, mtimeMs, ctimeMs, ino }: Stats): string {
  return `${size} ${mtimeMs} ${ctimeMs} ${ino}`;
}

const bestText = (read: Text): string => ('text' in read ? read.text : (read.salvaged ?? ''));
