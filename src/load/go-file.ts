// Reads one Go file as far as is needed to know whether it is built, and remembers the answer.
import { isUtf8 } from 'node:buffer';
import type { Stats } from 'node:fs';
import { hashOf } from '../support/hash.ts';
import { statOf } from '../support/paths.ts';
import { formatConstraint } from './build/constraint.ts';
import type { BuildContext } from './build/context.ts';
import { importsC, readHeader, type Header } from './build/header.ts';
import { type FileFacts, FileOnDisk, factsOf } from './file-on-disk.ts';
import { decode, readBytes, type Text } from './text.ts';
import type { GoFile } from './workspace.ts';

/** Empty for a file that is of no interest. */
interface Verdict {
  file?: GoFile;
  /** The custom tags that would include it. */
  neededTags?: string[];
  fault?: Header['fault'];
}

/** A verdict without the file's text, as plain data. It holds for as long as the file's stamp does. */
export type StatCacheEntry = [path: string, stamp: string, verdict: Omit<Verdict, 'file'> & { file?: FileFacts }];

/** Of a larger file, this much is decoded first, in case the rest is not needed. */
const HEAD_BYTES = 8 * 1024;
const EXAMPLE = 'func Example';
const GENERATED = /^\/\/ Code generated .* DO NOT EDIT\.$/m;
/** A file changed this recently may change again without its time stamps moving. */
const SETTLING_MILLISECONDS = 50;
/** Likewise where time stamps are coarse. A miss there costs a preview one edit, but would stay in a cache. */
const COARSE_SETTLING_MILLISECONDS = 2500;

/** In bytes. Holding more costs the garbage collector more than reading it again would. */
const MOST_TEXT_KEPT = 48_000_000;

export class GoFileReader {
  readonly context: BuildContext;
  readonly #memo = new Map<string, { stamp?: string; isSettled: boolean; verdict: Verdict }>();
  #wasOvertaken = false;
  #keptSize = 0;

  /** `earlier` is what another process read, in the same context. */
  constructor(context: BuildContext, earlier: StatCacheEntry[] = []) {
    this.context = context;
    for (const [path, stamp, verdict] of earlier) {
      const file = verdict.file && new FileOnDisk(path, verdict.file, this.#readAgain);
      this.#memo.set(path, { stamp, isSettled: true, verdict: { ...verdict, file } });
    }
  }

  /** A file that has not changed gives the same `GoFile` object as before. */
  read(path: string, name: string): Verdict {
    if (this.context.platformsOf(name).length === 0) return {};
    const stats = statOf(path);
    if (stats?.isDirectory()) return {};
    const age = stats ? Date.now() - stats.ctimeMs : 0;
    const stamp = age < SETTLING_MILLISECONDS ? undefined : stampOf(stats!);
    const known = this.#memo.get(path);
    if (stamp && known?.stamp === stamp) return known.verdict;

    const verdict = this.#judge(path, name, stats);
    const before = known?.verdict.file;
    if (before && before.hash === verdict.file?.hash && before.unreadable === verdict.file.unreadable) {
      verdict.file = before;
    }
    this.#memo.set(path, { stamp, isSettled: age >= COARSE_SETTLING_MILLISECONDS, verdict });
    return verdict;
  }

  /** For a later process. Nothing if a file changed between being taken as known and being read. */
  readings(): StatCacheEntry[] | undefined {
    if (this.#wasOvertaken) return undefined;
    return [...this.#memo].flatMap(([path, { stamp, isSettled, verdict }]): StatCacheEntry[] => {
      // Permission to read may come without a change to the file.
      if (!isSettled || verdict.file?.unreadable) return [];
      return [[path, stamp!, { ...verdict, file: verdict.file && factsOf(verdict.file) }]];
    });
  }

  /** Most files of a rebuild are never opened, and those of a huge module are opened again when they are needed. */
  readonly #readAgain = ({ path, hash }: GoFile): string => {
    const bytes = readBytes(path);
    const isReadable = Buffer.isBuffer(bytes);
    this.#wasOvertaken ||= !isReadable || hashOf(bytes) !== hash;
    return isReadable ? bestText(decode(bytes)) : '';
  };

  #judge(path: string, name: string, stats: Stats | undefined): Verdict {
    const bytes = readBytes(path, stats);
    const isReadable = Buffer.isBuffer(bytes);
    const isTest = name.endsWith('_test.go');
    // Most test files have no example, and need not be decoded. A zero byte may mean UTF-16.
    if (isTest && isReadable && !bytes.includes(EXAMPLE) && !bytes.includes(0)) return {};
    const head = isReadable ? headOf(bytes) : undefined;
    if (head && this.context.platformsOf(name, head.header.constraint).length === 0)
      return this.#omitted(name, head.header);

    const size = isReadable ? bytes.length : 0;
    const isKept = this.#keptSize + size <= MOST_TEXT_KEPT;
    const headTellsAll = isReadable && head && !isKept && !isTest && isPlain(bytes);
    const whole = (): Text => (isReadable ? decode(bytes) : bytes);
    const read = headTellsAll ? head : whole();
    const text = bestText(read);
    if (isTest && !text.includes(EXAMPLE)) return {};
    const header = head?.header ?? readHeader(text);
    let platforms = this.context.platformsOf(name, header.constraint);
    if (platforms.length === 0) return this.#omitted(name, header);
    if (importsC(text, header.end)) platforms = platforms.filter((platform) => this.context.sets(platform, 'cgo'));
    if (platforms.length === 0) return {};

    const hash = isReadable ? hashOf(bytes) : '';
    const isGenerated = GENERATED.test(text.slice(0, header.end));
    const file: GoFile = { name, path, platforms, text: 'text' in read ? text : '', size, hash, isGenerated };
    if (header.constraint) file.constraint = formatConstraint(header.constraint);
    if ('unreadable' in read) file.unreadable = read.unreadable;
    if (!isKept && !file.unreadable) return { file: new FileOnDisk(path, file, this.#readAgain), fault: header.fault };
    this.#keptSize += size;
    return { file, fault: header.fault };
  }

  #omitted(name: string, { constraint }: Header): Verdict {
    return { neededTags: constraint && this.context.tagsThatInclude(name, constraint) };
  }
}

/** The start of a long file, if that is valid text and holds the whole header. */
function headOf(bytes: Buffer): { text: string; header: Header } | undefined {
  if (bytes.length <= HEAD_BYTES) return undefined;
  const read = decode(bytes.subarray(0, HEAD_BYTES));
  const header = 'text' in read && readHeader(read.text);
  return header && read.text.startsWith('package', header.end) ? { text: read.text, header } : undefined;
}

/** Valid throughout, and surely without cgo. */
function isPlain(bytes: Buffer): boolean {
  return isUtf8(bytes) && !bytes.includes('"C"') && !bytes.includes('`C`');
}

function stampOf({ size, mtimeMs, ctimeMs, ino }: Stats): string {
  return `${size} ${mtimeMs} ${ctimeMs} ${ino}`;
}

const bestText = (read: Text): string => ('text' in read ? read.text : (read.salvaged ?? ''));
