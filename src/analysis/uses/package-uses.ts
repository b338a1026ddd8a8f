// Gathers the model's `uses` of one package.
import { join } from 'node:path';
import type { Id } from '../../model/id.ts';
import type { NameUses } from '../../model/model.ts';
import type { SourcePackage } from '../../program/package.ts';
import type { Program } from '../../program/program.ts';
import { compareText, getOrCreate } from '../../support/collections.ts';
import type { Warn } from '../../support/errors.ts';
import { forgetUses, usesInFile } from './file-uses.ts';

/** The packages whose errors have been reported. A model may be made more than once. */
const reported = new WeakSet<SourcePackage>();

export function usesInPackage(program: Program, pkg: SourcePackage, warn: Warn): NameUses[] {
  const places = new Map<Id, string[]>();
  for (const { name } of pkg.files) {
    const { uses, errors } = usesInFile(program, pkg, name);
    for (const { id, line, column } of uses) getOrCreate(places, id, () => []).push(`${name}:${line}:${column}`);
    for (const { line, column, message } of reported.has(pkg) ? [] : errors) {
      const file = join(pkg.folder.directory, name);
      warn({ file, line, column, message: `uses in this declaration are left out: ${message}`, lossy: true });
    }
  }
  reported.add(pkg);
  // A build asks for the model last, after the package's links.
  forgetUses(pkg);
  return [...places].map(([id, at]) => ({ id, at })).sort((a, b) => compareText(a.id, b.id));
}
