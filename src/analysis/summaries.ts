// What the outline says of each package.
import { relative, sep } from 'node:path';
import type { PackageSummary } from '../model/model.ts';
import { summarize } from '../model/view.ts';
import { findImportCycles } from '../program/import-cycles.ts';
import type { ImportGraph } from '../program/import-graph.ts';
import type { Program } from '../program/program.ts';
import { importableFrom } from '../program/unit.ts';

export function summarizePackages(program: Program, graph: ImportGraph): PackageSummary[] {
  const cycles = findImportCycles(program);
  return program.documented.map((unit) => {
    const { path, name, visibility, module, platforms, imports, folder, head } = unit;
    const importedBy = graph.importersOf(unit).map((importer) => importer.path);
    return summarize({
      path,
      name,
      visibility,
      module,
      directory: relative(folder.root.directory, folder.directory).replaceAll(sep, '/'),
      synopsis: head.synopsis,
      deprecated: head.deprecated,
      platforms: platforms.length < program.workspace.platforms.length ? platforms : undefined,
      imports: imports.length > 0 ? imports.map(([imported]) => imported) : undefined,
      importedBy: importedBy.length > 0 ? importedBy : undefined,
      importableFrom: visibility === 'internal' ? importableFrom(path) : undefined,
      importCycle: cycles.get(path),
    });
  });
}
