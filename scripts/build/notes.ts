// Renders content/ once, so that no site pays for it.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dist } from './paths.ts';

export async function buildNotes(): Promise<void> {
  const { compileNotes } = await import('../../src/render/notes/compile.ts');
  writeFileSync(join(dist, 'notes.json'), JSON.stringify(await compileNotes()));
}
