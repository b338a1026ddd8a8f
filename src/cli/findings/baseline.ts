// The baseline: a file to commit that lists the findings which a team has decided to live with for now.
//
// An entry names a rule, where it applies and what is at fault. It holds no message and no line, so that it still
// matches after the code has moved or gosurface has changed its wording.
import { join } from 'node:path';
import { isAnalysis } from '../../build/open.ts';
import { splitId } from '../../model/id.ts';
import type { ModelView } from '../../model/view.ts';
import { isSourceFile } from '../../program/unread-files.ts';
import { writeAtomically } from '../../support/atomic-file.ts';
import { compareText } from '../../support/collections.ts';
import { InputError } from '../../support/errors.ts';
import { explainFileError, readWholeText } from '../../support/files.ts';
import { type Schema, findViolation, pathText } from '../../support/json-schema.ts';
import { hasPathPrefix, listFolder, shortPath } from '../../support/paths.ts';
import type { Reported } from './collect.ts';

export const BASELINE_NAME = 'gosurface-baseline.json';

export interface BaselineEntry {
  /** The id of a symbol, or the path of a package or module. */
  subject: string;
  id: string;
  /** The document that it is in, from its module's root. Left out for Go source, which may move between files. */
  file?: string;
  /** One of the finding's causes. */
  cause?: string;
}

const TEXT: Schema = { type: 'string' };
const SCHEMA: Schema = {
  type: 'object',
  required: ['formatVersion', 'findings'],
  properties: {
    formatVersion: { const: 1 },
    findings: {
      type: 'array',
      items: {
        type: 'object',
        required: ['subject', 'id'],
        properties: { subject: TEXT, id: TEXT, file: TEXT, cause: TEXT },
      },
    },
  },
};

/** A set of findings, in which one is looked up by what it is about. */
export class Baseline {
  readonly #entries = new Map<string, BaselineEntry>();
  /** The keys of the entries without their causes. */
  readonly #places = new Set<string>();

  constructor(entries: BaselineEntry[] = []) {
    for (const entry of entries) this.add(entry);
  }

  get entries(): BaselineEntry[] {
    return [...this.#entries].sort(([a], [b]) => compareText(a, b)).map(([, entry]) => entry);
  }

  add(entry: BaselineEntry): void {
    this.#entries.set(keyOf(entry), entry);
    this.#places.add(keyOf({ ...entry, cause: undefined }));
  }

  /** Whether every cause of a finding is listed. */
  covers(finding: Reported): boolean {
    return entriesOf(finding).every((entry) => this.has(entry));
  }

  /** Whether an entry is listed. One without a cause matches any cause, since older saved models record none. */
  has(entry: BaselineEntry): boolean {
    const place = keyOf({ ...entry, cause: undefined });
    if (entry.cause === undefined) return this.#places.has(place);
    return this.#entries.has(keyOf(entry)) || this.#entries.has(place);
  }
}

/** Returns an entry for each of a finding's causes. */
export function entriesOf({ id, subject, document, causes }: Reported): BaselineEntry[] {
  return (causes ?? [undefined]).map((cause) => ({ subject, id, file: document, cause }));
}

export function keyOf({ subject, id, file = '', cause = '' }: BaselineEntry): string {
  return [subject, id, file, cause].join('\0');
}

/** Returns the entries that this run would have found again, and did not. */
export function fixedEntries(baseline: Baseline, found: Reported[], view: ModelView): BaselineEntry[] {
  const present = new Baseline(found.filter(({ informational }) => !informational).flatMap(entriesOf));
  const gone = baseline.entries.filter((entry) => !present.has(entry));
  return gone.filter(({ subject, file }) =>
    wasChecked(view, subject.includes('#') ? splitId(subject).path : subject, file),
  );
}

/** Whether the run read all that a package's findings rest on, or knows that the package is gone. */
function wasChecked(view: ModelView, path: string, document: string | undefined): boolean {
  const { packages, modules } = view.outline;
  const pkg = packages.find((it) => it.path === path);
  if (!isAnalysis(view)) {
    const saved = pkg && view.package(path);
    return saved !== undefined && !saved.problems && !saved.symbols?.some(({ incomplete }) => incomplete);
  }
  if (pkg) return !pkg.imports?.some((imported) => view.program.missing.has(imported));
  if (document !== undefined && modules.some((module) => module.path === path)) return true;
  const root = view.workspace.modules.findLast(({ module }) => hasPathPrefix(path, module.path));
  const folder = root && join(root.directory, path.slice(root.module.path.length));
  return folder !== undefined && !listFolder(folder).some(({ name }) => isSourceFile(name));
}

export function readBaseline(path: string): Baseline {
  const name = shortPath(path);
  const refuse = (cause: string): InputError =>
    new InputError(`${name}: ${cause}. Mend it, or delete it and run gosurface check --write-baseline`);
  let value: unknown;
  try {
    value = JSON.parse(readWholeText(path, name));
  } catch (error) {
    throw error instanceof SyntaxError ? refuse(`this is not valid JSON: ${error.message}`) : error;
  }
  const violation = findViolation(value, SCHEMA);
  if (violation) throw refuse(`${pathText(violation.path) || 'the baseline'} ${violation.message}`);
  return new Baseline((value as { findings: BaselineEntry[] }).findings);
}

/** Writes one entry on each line, sorted, so that a review shows what came and went. */
export function writeBaseline(path: string, { entries }: Baseline): void {
  const lines = entries.map((entry) => `\n    ${JSON.stringify(entry, null, 1).replace(/\n */g, ' ')}`);
  const list = lines.length > 0 ? `[${lines.join(',')}\n  ]` : '[]';
  try {
    writeAtomically(path, [`{\n  "formatVersion": 1,\n  "findings": ${list}\n}\n`]);
  } catch (error) {
    throw explainFileError(error, `write ${shortPath(path)}`);
  }
}
