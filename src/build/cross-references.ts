// Makes a site's cross-references from an analysis. No function body is read until one is asked for.
import type { Analysis } from '../analysis/analyse.ts';
import { type Use, keepUsesInFile, usesInFile } from '../analysis/uses/file-uses.ts';
import { type LineAt, SourceLinker } from '../analysis/uses/source-links.ts';
import { usageByPackage } from '../analysis/uses/used-by.ts';
import type { Id } from '../model/id.ts';
import type { CrossReferences, Usage } from '../model/references.ts';
import { chunkWith, cutSources, type SourceChunk } from '../render/plan/sources.ts';
import { getOrCreate, once } from '../support/collections.ts';

const NO_USAGE: ReadonlyMap<string, Usage> = new Map();

export function crossReferences(analysis: Analysis, shown: { source?: boolean; uses?: boolean }): CrossReferences {
  const { program } = analysis;
  const lineAt: LineAt = shown.source ? linesWithPages(analysis) : (path, file, line) => ({ path, file, line });
  const linker = new SourceLinker(program, lineAt);

  // Usage needs every file at once. Its uses are kept for the source pages and the model, which would read them again.
  const ids = new Map<Id, Id>();
  function readAndKeep(path: string, fileName: string): Use[] {
    const { uses } = keepUsesInFile(program, analysis.sourcePackage(path), fileName);
    for (const use of uses) use.id = getOrCreate(ids, use.id, () => use.id);
    return uses;
  }
  const usage = once(() => usageByPackage(program, readAndKeep, lineAt));

  return {
    filesOf: (path) => analysis.sourcePackage(path).files.map(({ name }) => name),
    linksIn(path, fileName) {
      const pkg = analysis.sourcePackage(path);
      const file = pkg.files.find(({ name }) => name === fileName);
      return file ? linker.linksIn(pkg, file, usesInFile(program, pkg, fileName).uses) : [];
    },
    usageOf: (path) => (shown.uses && usage().get(path)) || NO_USAGE,
  };
}

/** Finds each line's source page here, since the job that links to it has no other package's files. */
function linesWithPages({ sourcePackage, readSource }: Analysis): LineAt {
  const byPackage = new Map<string, Map<string, SourceChunk[]>>();
  return (path, file, line) => {
    const chunks = getOrCreate(byPackage, path, () => {
      const fileNames = sourcePackage(path).files.map(({ name }) => name);
      return cutSources(fileNames, (name) => readSource(path, name));
    });
    return { path, file, line, page: chunkWith(chunks.get(file) ?? [], line)?.page };
  };
}
