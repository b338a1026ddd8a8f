// What the outline says of each package.
import { relative, sep } from 'node:path';
import { ensure } from '../model/collections.ts';
import { compareText } from '../model/id.ts';
import type { PackageSummary } from '../model/model.ts';
import { summarize } from '../model/view.ts';
import { packageDoc } from './describe/package.ts';
import { findImportCycles } from './import-cycles.ts';
import { type Program, importableFrom, importsOf } from './program/program.ts';

export function summarizePackages(program: Program): PackageSummary[] {
  const cycles = findImportCycles(program);
  const imports = new Map(program.documented.map((unit) => [unit, [...importsOf(unit)].sort(compareText)]));
  const importers = new Map<string, string[]>();
  for (const [unit, paths] of imports) for (const path of paths) ensure(importers, path, () => []).push(unit.path);

  return program.documented.map((unit) => {
    const { path, name, visibility, module, platforms, parsed } = unit;
    const { synopsis, deprecated } = packageDoc(parsed);
    return summarize({
      path,
      name,
      visibility,
      module,
      directory: relative(parsed.folder.root.directory, parsed.folder.directory).replaceAll(sep, '/'),
      synopsis,
      deprecated,
      platforms: platforms.length < program.workspace.platforms.length ? platforms : undefined,
      imports: imports.get(unit)!.length > 0 ? imports.get(unit) : undefined,
      importedBy: importers.get(path),
      importableFrom: visibility === 'internal' ? importableFrom(path) : undefined,
      importCycle: cycles.get(path),
    });
  });
}
