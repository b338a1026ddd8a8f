// Lets a generator be careless: whatever the compiler refuses is taken out again.
import { temporaryModule, writeFiles } from '../support/files.ts';
import { tryGo } from '../support/go.ts';

/** The compiler's complaints, as `file:line`. */
export function refusedLines(directory, pattern = './...') {
  const { status, stderr } = tryGo(['build', '-gcflags=-e', pattern], { cwd: directory });
  const places = [...stderr.matchAll(/^(\S+\.go:\d+):/gm)].map(([, place]) => place);
  if (status !== 0 && places.length === 0) throw new Error(stderr);
  return new Set(places);
}

/** Writes a module from files given as lists of one-line declarations, less the lines that do not compile. */
export function compilingModule(linesByFile) {
  const directory = temporaryModule({});
  let files = Object.entries(linesByFile);
  for (;;) {
    writeFiles(directory, Object.fromEntries(files.map(([name, lines]) => [name, `${lines.join('\n')}\n`])));
    const refused = refusedLines(directory);
    if (refused.size === 0) return directory;
    files = files.map(([name, lines]) => [name, lines.filter((_, index) => !refused.has(`${name}:${index + 1}`))]);
  }
}
