// What the outline says of each package.
import { relative, sep } from 'node:path';
import { compareText } from '../model/id.ts';
import type { PackageSummary } from '../model/model.ts';
import { summarize } from '../model/view.ts';
import { packageDoc } from './describe/package.ts';
import { findImportCycles } from './import-cycles.ts';
import type { ImportGraph } from './program/import-graph.ts';
import { type Program, importableFrom } from './program/program.ts';

export function summarizePackages(program: Program, graph: ImportGraph): PackageSummary[] {
  const cycles = findImportCycles(program);
  return program.documented.map((unit) => {
    const { path, name, visibility, module, platforms, parsed } = unit;
    const { synopsis, deprecated } = packageDoc(parsed);
    const imports = [...graph.importsOf(unit)].sort(compareText);
    const importedBy = graph.importersOf(unit).map((importer) => importer.path);
    return summarize({
      path,
      name,
      visibility,
      module,
      directory: relative(parsed.folder.root.directory, parsed.folder.directory).replaceAll(sep, '/'),
      synopsis,
      deprecated,
      platforms: platforms.length < program.workspace.platforms.length ? platforms : undefined,
      imports: imports.length > 0 ? imports : undefined,
      importedBy: importedBy.length > 0 ? importedBy : undefined,
      importableFrom: visibility === 'internal' ? importableFrom(path) : undefined,
      importCycle: cycles.get(path),
    });
  });
}
