// A package's JSON is made and read in small pieces. One wide character makes a whole string twice as large and
// several times as slow to encode, and the memory for a long string is never reused.
import type { Package } from './model.ts';
import { PassingBytes } from './utf8.ts';

export interface PackageJson {
  /** The UTF-8 of `JSON.stringify(pkg)`. */
  bytes: Uint8Array<ArrayBuffer>;
  /** Where each field's value stands, or each run of a long list's items. */
  pieces: { key: string; isRun: boolean; start: number; end: number }[];
}

const ITEMS_PER_RUN = 20;

export function packageJson(pkg: Package): PackageJson {
  const written = new PassingBytes();
  const pieces: PackageJson['pieces'] = [];
  const add = (before: string, key: string, isRun: boolean, text: string): void =>
    void pieces.push({ key, isRun, start: written.add(before), end: written.add(text) });
  for (const [key, value] of Object.entries(pkg)) {
    if (value === undefined) continue;
    const label = `${pieces.length === 0 ? '{' : ','}${JSON.stringify(key)}:`;
    if (!Array.isArray(value) || value.length <= ITEMS_PER_RUN) {
      add(label, key, false, JSON.stringify(value));
      continue;
    }
    for (let start = 0; start < value.length; start += ITEMS_PER_RUN) {
      const run = JSON.stringify(value.slice(start, start + ITEMS_PER_RUN));
      add(start === 0 ? `${label}[` : ',', key, true, run.slice(1, -1));
    }
    written.add(']');
  }
  written.add('}');
  return { bytes: written.bytes.slice(), pieces };
}

export function packageFrom({ bytes, pieces }: PackageJson): Package {
  const decoder = new TextDecoder();
  const fields = new Map<string, unknown>();
  for (const { key, isRun, start, end } of pieces) {
    const text = decoder.decode(bytes.subarray(start, end));
    const value = JSON.parse(isRun ? `[${text}]` : text);
    if (fields.has(key)) (fields.get(key) as unknown[]).push(...value);
    else fields.set(key, value);
  }
  return Object.fromEntries(fields) as unknown as Package;
}
