import type { ParsedFile, Subject } from '../subject.ts';
import { DocLinks } from './doc-links.ts';
import { Occurrences } from './occurrences.ts';
import { Prose } from './prose.ts';
import { FileScope } from './scope.ts';

/** What the parts of one package's description share. */
export interface Context {
  subject: Subject;
  occurrences: Occurrences;
  prose: Prose;
  scopeOf(file: ParsedFile): FileScope;
  /** Whether functions and values are filed under a type of this name. */
  filesUnder(name: string): boolean;
}

export function createContext(subject: Subject): Context {
  const links = new DocLinks(subject);
  const occurrences = new Occurrences(subject);
  const scopes = new Map(subject.parsed.files.map((file) => [file, new FileScope(subject, file, links)]));
  // `len` is no constructor of `int`.
  const isBuiltin = subject.parsed.folder.path === 'builtin';
  return {
    subject,
    occurrences,
    prose: new Prose(subject, links),
    scopeOf: (file) => scopes.get(file)!,
    filesUnder: (name) => !isBuiltin && occurrences.isType(name),
  };
}
