// Reads one Go file as far as is needed to know whether it is built, and remembers the answer.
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

/** Of a larger file, this much is decoded first, in case its constraint rules it out. */
const HEAD_BYTES = 8 * 1024;
const EXAMPLE = 'func Example';
/** A file changed this recently may change again without its time stamps moving. */
const SETTLING_MILLISECONDS = 50;

export class GoFileReader {
  readonly context: BuildContext;
  readonly #memo = new Map<string, { stamp?: string; verdict: Verdict }>();

  constructor(context: BuildContext) {
    this.context = context;
  }

  /** A file that has not changed gives the same `GoFile` object as before. */
  read(path: string, name: string): Verdict {
    if (this.context.platformsOf(name).length === 0) return {};
    const stats = statOf(path);
    if (stats?.isDirectory()) return {};
    const stamp = stats && stampOf(stats);
    const known = this.#memo.get(path);
    if (stamp && known?.stamp === stamp) return known.verdict;

    const verdict = this.#judge(path, name, stats);
    const before = known?.verdict.file;
    if (before && before.text === verdict.file?.text && before.unreadable === verdict.file.unreadable) {
      verdict.file = before;
    }
    this.#memo.set(path, { stamp, verdict });
    return verdict;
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

    const file: GoFile = { name, path, platforms, text: 'text' in read ? text : '' };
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

function stampOf({ size, mtimeMs, ctimeMs, ino }: Stats): string | undefined {
  return Date.now() - ctimeMs < SETTLING_MILLISECONDS ? undefined : `${size} ${mtimeMs} ${ctimeMs} ${ino}`;
}

const bestText = (read: Text): string => ('text' in read ? read.text : (read.salvaged ?? ''));
