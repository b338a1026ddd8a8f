// The record, kept in the output folder, of the files that gosurface wrote there.
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isSafePath, OWN_PREFIX } from './paths.ts';

export const MANIFEST = `${OWN_PREFIX}-files.json`;

/** The hashes that a file of ours may have, by path. There are several only while a commit is unfinished. */
export type Manifest = Map<string, string[]>;

/** A missing or damaged manifest claims nothing. */
export function readManifest(out: string): Manifest {
  try {
    const { files } = JSON.parse(readFileSync(join(out, MANIFEST), 'utf8')) as { files: Record<string, string> };
    const entries = Object.entries(files).filter(([path]) => isSafePath(path));
    return new Map(entries.map(([path, hashes]) => [path, hashes.split(' ')]));
  } catch {
    return new Map();
  }
}

/** Writes a manifest under a name of its own, and gives the step that puts it in place. */
export function stageManifest(manifest: Manifest, stagedAs: string, out: string): () => void {
  const paths = [...manifest.keys()].sort();
  const files = Object.fromEntries(paths.map((path) => [path, manifest.get(path)!.join(' ')]));
  writeFileSync(stagedAs, `${JSON.stringify({ files }, null, 1)}\n`);
  return () => renameSync(stagedAs, join(out, MANIFEST));
}

export function mergeManifests(first: Manifest, second: Manifest): Manifest {
  const merged = new Map(first);
  for (const [path, hashes] of second) {
    const earlier = merged.get(path);
    merged.set(path, earlier ? [...new Set([...earlier, ...hashes])] : hashes);
  }
  return merged;
}
