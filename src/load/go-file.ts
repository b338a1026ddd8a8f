// Reads one Go file as far as is needed to know whether it is built, and remembers the answer.
import { createHash } from 'node:crypto';
import type { Stats } from 'node:fs';
import { formatConstraint } from './build/constraint.ts';
import type { BuildContext } from './build/context.ts';
import { importsC, readHeader, type Header } from './build/header.ts';
import { statOf } from './paths.ts';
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
export type Reading = [path: string, stamp: string, verdict: Omit<Verdict, 'file'> & { file?: FileFacts }];
type FileFacts = Omit<GoFile, 'path' | 'text'>;

/** Of a larger file, this much is decoded first, in case its constraint rules it out. */
const HEAD_BYTES = 8 * 1024;
const EXAMPLE = 'func Example';
const GENERATED = /^\/\/ Code generated .* DO NOT EDIT\.$/m;
/** A file changed this recently may change again without its time stamps moving. */
const SETTLING_MILLISECONDS = 50;
/** Likewise where time stamps are coarse. A miss there costs a preview one edit, but would stay in a cache. */
const COARSE_SETTLING_MILLISECONDS = 2500;

/** In characters. Holding more costs the garbage collector more than reading it again would. */
const MOST_TEXT_KEPT = 48_000_000;

export class GoFileReader {
  readonly context: BuildContext;
  readonly #memo = new Map<string, { stamp?: string; isSettled: boolean; verdict: Verdict }>();
  #wasOvertaken = false;
  #keptLength = 0;

  /** `earlier` is what another process read, in the same context. */
  constructor(context: BuildContext, earlier: Reading[] = []) {
    this.context = context;
    for (const [path, stamp, verdict] of earlier) {
      const file = verdict.file && this.#onDisk(path, verdict.file);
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
    } else if (verdict.file) {
      verdict.file = this.#withinBudget(verdict.file);
    }
    this.#memo.set(path, { stamp, isSettled: age >= COARSE_SETTLING_MILLISECONDS, verdict });
    return verdict;
  }

  /** For a later process. Nothing if a file changed between being taken as known and being read. */
  readings(): Reading[] | undefined {
    if (this.#wasOvertaken) return undefined;
    return [...this.#memo].flatMap(([path, { stamp, isSettled, verdict }]): Reading[] => {
      // Permission to read may come without a change to the file.
      if (!isSettled || verdict.file?.unreadable) return [];
      return [[path, stamp!, { ...verdict, file: verdict.file && factsOf(verdict.file) }]];
    });
  }

  /** Most files of a rebuild are never opened, and those of a huge module are opened again when they are needed. */
  #onDisk(path: string, facts: FileFacts): GoFile {
    return new FileOnDisk(path, facts, () => {
      const { file } = this.#judge(path, facts.name, undefined);
      this.#wasOvertaken ||= file?.hash !== facts.hash;
      return file?.text ?? '';
    });
  }

  #withinBudget(file: GoFile): GoFile {
    if (file.unreadable) return file;
    this.#keptLength += file.length;
    return this.#keptLength <= MOST_TEXT_KEPT ? file : this.#onDisk(file.path, factsOf(file));
  }

  #judge(path: string, name: string, stats: Stats | undefined): Verdict {
    const bytes = readBytes(path, stats);
    const isReadable = Buffer.isBuffer(bytes);
    const isTest = name.endsWith('_test.go');
    // Most test files have no example, and need not be decoded. A zero byte may mean UTF-16.
    if (isTest && isReadable && !bytes.includes(EXAMPLE) && !bytes.includes(0)) return {};
    const early = isReadable && bytes.length > HEAD_BYTES ? this.#ruleOutByHead(bytes, name) : undefined;
    if (early) return early;

    const read = isReadable ? decode(bytes) : bytes;
    const text = bestText(read);
    if (isTest && !text.includes(EXAMPLE)) return {};
    const header = readHeader(text);
    let platforms = this.context.platformsOf(name, header.constraint);
    if (platforms.length === 0) return this.#omitted(name, header);
    if (importsC(text, header.end)) platforms = platforms.filter((platform) => this.context.sets(platform, 'cgo'));
    if (platforms.length === 0) return {};

    const hash = isReadable ? createHash('sha256').update(bytes).digest('base64url') : '';
    const kept = 'text' in read ? text : '';
    const isGenerated = GENERATED.test(kept.slice(0, header.end));
    const file: GoFile = { name, path, platforms, text: kept, length: kept.length, hash, isGenerated };
    if (header.constraint) file.constraint = formatConstraint(header.constraint);
    if ('unreadable' in read) file.unreadable = read.unreadable;
    return { file, fault: header.fault };
  }

  #ruleOutByHead(bytes: Buffer, name: string): Verdict | undefined {
    const head = bestText(decode(bytes.subarray(0, HEAD_BYTES)));
    const header = readHeader(head);
    const isWhole = head.startsWith('package', header.end);
    const isBuilt = this.context.platformsOf(name, header.constraint).length > 0;
    return isWhole && !isBuilt ? this.#omitted(name, header) : undefined;
  }

  #omitted(name: string, { constraint }: Header): Verdict {
    return { neededTags: constraint && this.context.tagsThatInclude(name, constraint) };
  }
}

class FileOnDisk implements GoFile {
  readonly path: string;
  readonly name: string;
  readonly platforms: string[];
  readonly constraint: string | undefined;
  readonly hash: string;
  readonly length: number;
  readonly isGenerated: boolean;
  readonly #read: () => string;

  constructor(path: string, facts: FileFacts, read: () => string) {
    this.path = path;
    this.name = facts.name;
    this.platforms = facts.platforms;
    this.constraint = facts.constraint;
    this.hash = facts.hash;
    this.length = facts.length;
    this.isGenerated = facts.isGenerated;
    this.#read = read;
  }

  get text(): string {
    return this.#read();
  }
}

export function factsOf({ name, platforms, constraint, hash, length, isGenerated }: GoFile): FileFacts {
  return { name, platforms, constraint, hash, length, isGenerated };
}

function stampOf({ size, mtimeMs, ctimeMs, ino }: Stats): string {
  return `${size} ${mtimeMs} ${ctimeMs} ${ino}`;
}

const bestText = (read: Text): string => ('text' in read ? read.text : (read.salvaged ?? ''));
