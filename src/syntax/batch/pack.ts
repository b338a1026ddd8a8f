import { createHash } from 'node:crypto';
import { passingBytes } from '../../model/utf8.ts';
import type { ParseOptions } from '../parser.ts';
import { parserFingerprint } from './build.ts';

export interface ParseJob extends ParseOptions {
  /** Its text is asked for only when it is needed, and is not held on to. */
  source: { text: string; size: number };
}

/** Neighbouring jobs that are cached together, and go to a worker together. */
export interface Pack {
  jobs: ParseJob[];
  size: number;
  /** A hash of all that its result depends on. Left out when nothing is cached. */
  key?: string;
}

const USUAL_FILES = 32;
const LARGEST_PACK = 1 << 20;

/**
 * A pack ends after a file whose hash happens to be round. As its ends depend on content and not on counting, a file
 * that is edited, added or removed changes a pack or two and leaves the keys of the others alone.
 */
export function makePacks(jobs: ParseJob[], keyed: boolean): Pack[] {
  const packs: Pack[] = [];
  let pack: Pack = { jobs: [], size: 0 };
  let digests: Buffer[] = [];
  for (const [index, job] of jobs.entries()) {
    const { source, test, identifiers } = job;
    pack.jobs.push(job);
    pack.size += source.size;
    const digest = keyed ? sha256(`${!!test} ${!!identifiers} `, source.text) : undefined;
    if (digest) digests.push(digest);
    const round = digest !== undefined && digest[0] % USUAL_FILES === 0;
    if (!round && pack.size < LARGEST_PACK && index < jobs.length - 1) continue;
    if (keyed) pack.key = sha256(parserFingerprint(), Buffer.concat(digests)).toString('hex');
    packs.push(pack);
    pack = { jobs: [], size: 0 };
    digests = [];
  }
  return packs;
}

export function sha256(prefix: string, data: string | Uint8Array): Buffer {
  return createHash('sha256').update(prefix).update(passingBytes(data)).digest();
}
