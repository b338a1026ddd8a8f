import { createHash } from 'node:crypto';

export const HASH_LENGTH = 22;

/** Hashes content to 132 bits of its SHA-256. Output folders' manifests store these, so the result must not change. */
export function hashOf(...pieces: (string | Uint8Array)[]): string {
  const hash = createHash('sha256');
  for (const [index, piece] of pieces.entries()) {
    if (index > 0) hash.update('\0');
    hash.update(piece);
  }
  return hash.digest('base64url').slice(0, HASH_LENGTH);
}

/** The same hash in hexadecimal, for names on file systems that ignore case. */
export function hexHashOf(content: string | Uint8Array): string {
  return Buffer.from(hashOf(content), 'base64url').toString('hex');
}
