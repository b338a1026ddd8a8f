import { posix } from 'node:path';

export type Destination =
  | { kind: 'remote'; url: URL }
  /** `path` is relative to the module's root. `fragment` is decoded, and empty where there is none. */
  | { kind: 'local'; path: string; fragment: string };

const PARTS = /^([^?#]*)[^#]*#?(.*)$/s;

/** What an `href` or `src` in the file `from` points to. */
export function destinationOf(written: string, from: string): Destination | undefined {
  const text = written.trim();
  const absolute = text.startsWith('//') ? `https:${text}` : text;
  if (URL.canParse(absolute)) return { kind: 'remote', url: new URL(absolute) };
  const [, encodedPath, fragment] = PARTS.exec(text)!;
  if (/^[^/]*:/.test(encodedPath)) return undefined;
  return { kind: 'local', path: resolvePath(decode(encodedPath), from), fragment: decode(fragment) };
}

function resolvePath(path: string, from: string): string {
  if (!path) return from;
  const joined = posix.join(path.startsWith('/') ? '.' : posix.dirname(from), path).replace(/\/$/, '');
  return joined === '.' ? '' : joined;
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A lone percent sign stands for itself.
    return text;
  }
}
