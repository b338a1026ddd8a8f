// The record of accepted breaks: a JSON file that a team commits.
//
// An entry names one change by its place, its aspect and the model's own texts, never by a message. So it outlives a
// change of wording, and does not cover a further change of the same symbol.
import { dirname, join } from 'node:path';
import type { Change } from '../model/changes.ts';
import { writeAtomically } from '../support/atomic-file.ts';
import { groupBy } from '../support/collections.ts';
import { InputError } from '../support/errors.ts';
import { explainFileError, readWholeText } from '../support/files.ts';
import { isFile, statOf } from '../support/paths.ts';

const ACCEPTED_FILE = 'gosurface-accepted.json';

const TEXT_KEYS = ['package', 'symbol', 'kind', 'aspect', 'from', 'to'] as const;

export interface AcceptedBreak extends Pick<Change, (typeof TEXT_KEYS)[number] | 'platforms'> {
  reason: string;
}

/** Returns the record that applies to a folder: the nearest in or above it within its repository, or else its own. */
export function acceptedFileFor(directory: string): string {
  let nearest: string | undefined;
  for (let folder = directory; ; folder = dirname(folder)) {
    if (!nearest && isFile(join(folder, ACCEPTED_FILE))) nearest = folder;
    if (statOf(join(folder, '.git'))) return join(nearest ?? directory, ACCEPTED_FILE);
    if (dirname(folder) === folder) return join(directory, ACCEPTED_FILE);
  }
}

export function readAccepted(file: string): AcceptedBreak[] {
  if (!isFile(file)) return [];
  const refuse = (cause: string): never => {
    throw new InputError(`${file}: ${cause}`);
  };
  let record: unknown;
  try {
    record = JSON.parse(readWholeText(file, file));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    refuse(`it is not valid JSON: ${error.message}`);
  }
  const groups: unknown = Object(record).accepted;
  if (!Array.isArray(groups)) return refuse('it needs a list named "accepted"');
  return groups.flatMap((group, index) => {
    const { reason, changes } = Object(group);
    const place = `accepted[${index}]`;
    if (typeof reason !== 'string' || !reason.trim()) refuse(`${place} needs a "reason"`);
    if (!Array.isArray(changes)) refuse(`${place} needs a list named "changes"`);
    return changes.map((change: unknown, at: number): AcceptedBreak => {
      const problem = problemWith(Object(change));
      return problem ? refuse(`${place}.changes[${at}] ${problem}`) : entryOf(change as Change, reason);
    });
  });
}

function problemWith(change: Record<string, unknown>): string | undefined {
  const absent = ['package', 'kind'].find((key) => change[key] === undefined);
  if (absent) return `needs a "${absent}"`;
  const wrong = TEXT_KEYS.find((key) => change[key] !== undefined && typeof change[key] !== 'string');
  if (wrong) return `needs a string as its "${wrong}"`;
  const { platforms = [] } = change;
  return Array.isArray(platforms) && platforms.every((it) => typeof it === 'string')
    ? undefined
    : 'needs a list of strings as its "platforms"';
}

export function entryOf(
  { package: path, symbol, kind, aspect, from, to, platforms }: Omit<AcceptedBreak, 'reason'>,
  reason: string,
): AcceptedBreak {
  return { package: path, symbol, kind, aspect, from, to, platforms, reason };
}

export function writeAccepted(file: string, entries: AcceptedBreak[]): void {
  const accepted = [...groupBy(entries, ({ reason }) => reason)].map(([reason, own]) => ({
    reason,
    changes: own.map((entry) => ({ ...entry, reason: undefined })),
  }));
  try {
    writeAtomically(file, [JSON.stringify({ accepted }, null, 2), '\n']);
  } catch (error) {
    throw explainFileError(error, `write ${file}`);
  }
}

/**
 * Returns the entries that accept a change, if any do. Several may, since changes that were accepted one pull request
 * at a time add up to one between two releases. `platforms` are those that were compared.
 */
export function acceptanceOf(change: Change, entries: AcceptedBreak[], platforms: string[]): AcceptedBreak[] {
  if (!change.breaking) return [];
  const candidates = entries.filter(
    (entry) =>
      (['package', 'symbol', 'kind', 'aspect'] as const).every((key) => entry[key] === change[key]) &&
      (change.platforms ?? platforms).every((platform) => entry.platforms?.includes(platform) ?? true),
  );
  const exact = candidates.findLast(({ from, to }) => from === change.from && to === change.to);
  if (exact) return [exact];
  if (change.from === undefined || change.to === undefined) return [];
  // A breadth-first search from the old state to the new one. The map grows as it is read.
  const routes = new Map<string | undefined, AcceptedBreak[]>([[change.from, []]]);
  for (const [state, route] of routes) {
    for (const entry of candidates)
      if (entry.from === state && !routes.has(entry.to)) routes.set(entry.to, [...route, entry]);
  }
  return routes.get(change.to) ?? [];
}

/** Whether a change is a break that nobody has accepted. */
export function isOpenBreak({ breaking, accepted }: Change): boolean {
  return breaking && accepted === undefined;
}
