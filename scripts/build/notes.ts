// Renders content/ once, so that no site pays for it, and writes the emoji table that Markdown loads on demand.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { nameToEmoji } from 'gemoji';
import { dist } from './paths.ts';

export async function buildNotes(): Promise<string[]> {
  writeFileSync(join(dist, 'emoji.json'), JSON.stringify(nameToEmoji));
  const { compileNotes } = await import('../../src/render/notes/compile.ts');
  writeFileSync(join(dist, 'notes.json'), JSON.stringify(await compileNotes()));
  return [fileURLToPath(import.meta.resolve('gemoji'))];
}
