import { pathFrom } from '../../build/open.ts';
import { watchLosses } from '../../build/strict.ts';
import {
  acceptedFileFor,
  entryOf,
  isOpenBreak,
  readAccepted,
  writeAccepted,
  type AcceptedBreak,
} from '../../diff/accepted.ts';
import { changesOf, compareModels, joinDiffs, type Diff } from '../../diff/diff.ts';
import { formatMarkdown, formatText, type Report } from '../../diff/format.ts';
import { verdictOf } from '../../diff/verdict.ts';
import type { Release } from '../../load/git/releases.ts';
import { fetchAdvice, isShallow, repositoryTop } from '../../load/git/repository.ts';
import { viewOf, type ModelView } from '../../model/view.ts';
import { groupBy } from '../../support/collections.ts';
import { InputError } from '../../support/errors.ts';
import { shortPath } from '../../support/paths.ts';
import type { Context, Options } from '../context.ts';
import { openOperand, parseOperands, releasesBefore, type Opened, type DiffOperand } from '../diff-operands.ts';
import { count, harmless } from '../terminal.ts';

/** What both ways of comparing need. */
interface Request {
  /**
   * The options of each side. Only the new one's warnings count for `strict`, since the past cannot be fixed.
   * Only the old one's uses are read.
   */
  options: { old: Options; next: Options };
  accepted: AcceptedBreak[];
  stableOnly: boolean;
}

export async function run({ operands, flags, options, print, reporter }: Context): Promise<number> {
  if (flags.accept?.trim() === '') throw new InputError('--accept needs a reason');
  const { old, next } = parseOperands(operands, options);
  const file = acceptedFileFor(pathFrom(options, next.kind === 'folder' ? next.text : '.'));
  const accepted = readAccepted(file);
  const losses = watchLosses(options);
  const request = {
    options: { old: options, next: { ...losses.options, uses: false } },
    accepted,
    stableOnly: !!flags['stable-only'],
  };
  const diff = old ? await compareOperands(old, next, request) : await compareWithReleases(next, request);

  if (flags.accept !== undefined) {
    losses.enforce();
    const reason = flags.accept.trim();
    const breaks = diff.changes.filter(isOpenBreak);
    if (breaks.length > 0) writeAccepted(file, [...accepted, ...breaks.map((change) => entryOf(change, reason))]);
    for (const change of breaks) change.accepted = reason;
    const recorded = `accepted ${count(breaks.length, 'breaking change')}: commit ${shortPath(file)}`;
    reporter.note(breaks.length > 0 ? recorded : 'there is no breaking change to accept');
  }
  await print(format({ ...diff, inapplicable: accepted.filter((entry) => !diff.applied.has(entry)) }, flags.format));
  losses.enforce();
  const counted = [...diff.byModule].filter(([path]) => !request.stableOnly || diff.stable.has(path));
  const isBroken = counted.some(([, changes]) => changes.some(isOpenBreak));
  return isBroken || (flags.complete && diff.unknown.length > 0) ? 1 : 0;
}

async function compareOperands(old: DiffOperand, next: DiffOperand, request: Request): Promise<Diff> {
  const { options, accepted, stableOnly } = request;
  // A change of Go release or platform is no change of the API, so the side that is fixed sets them for the other.
  const isOldFixed = old.kind === 'model';
  return withOpened(isOldFixed ? old : next, isOldFixed ? options.old : options.next, (first) =>
    withOpened(isOldFixed ? next : old, alike(first, isOldFixed ? options.next : options.old), (second) => {
      const [before, after] = isOldFixed ? [first, second] : [second, first];
      // A folder or a saved model is no point in history. The new side then tells which modules are stable.
      const releases = old.kind === 'ref' ? releasesBefore(before, old.text) : releasesBefore(after);
      if (stableOnly) requireHistory(options.old, releases, after.view, '--stable-only');
      const settings = { accepted, usersOf: before.usersOf };
      if (old.kind === 'ref') return compareModels(released(before.view, releases), after.view, settings);
      const diff = compareModels(before.view, after.view, settings);
      for (const [path, { version }] of releases) {
        if (verdictOf(path, 'patch', { path, version }).isStable) diff.stable.add(path);
      }
      return joinDiffs([diff]);
    }),
  );
}

/** Compares each module with its latest release. Modules that were released together are compared together. */
async function compareWithReleases(next: DiffOperand, { options, accepted }: Request): Promise<Diff> {
  if (repositoryTop(options.old.directory) === undefined) {
    throw new InputError('outside a git repository, diff needs the old version: a folder or a saved model');
  }
  return withOpened(next, options.next, async (after) => {
    const releases = releasesBefore(after);
    requireHistory(options.old, releases, after.view, 'diff without operands');
    const paths = after.view.outline.modules.map(({ path }) => path);
    const diffs: Diff[] = [];
    for (const modules of groupBy(paths, (path) => releases.get(path)?.commit).values()) {
      const release = releases.get(modules[0]);
      const compare = (old: ModelView, usersOf?: Opened['usersOf']): Diff =>
        compareModels(old, after.view, { accepted, modules, usersOf });
      if (!release) {
        diffs.push(compare(viewOf({ ...after.view.outline, modules: [], packages: [] })));
        continue;
      }
      const old: DiffOperand = { kind: 'ref', text: release.commit, name: release.name };
      const byOldPath = new Map(modules.map((path) => [releases.get(path)!.module, releases.get(path)!]));
      diffs.push(
        await withOpened(old, alike(after, options.old), ({ view, usersOf }) =>
          compare(released(view, byOldPath), usersOf),
        ),
      );
    }
    return joinDiffs(diffs);
  });
}

async function withOpened(
  operand: DiffOperand,
  options: Options,
  use: (opened: Opened) => Diff | Promise<Diff>,
): Promise<Diff> {
  const opened = await openOperand(operand, options);
  try {
    return await use(opened);
  } finally {
    opened.checkout?.remove();
  }
}

/** Gives options the Go release and platforms of an opened side, unless they name their own. */
function alike({ view: { outline } }: Opened, options: Options): Options {
  return { go: outline.go, platforms: outline.platforms, ...options };
}

/** Refuses to take a module for unreleased where the clone may only lack its tags, which would let any break pass. */
function requireHistory(
  { directory }: Options,
  releases: Map<string, Release>,
  { outline }: ModelView,
  what: string,
): void {
  if (releases.size >= outline.modules.length || repositoryTop(directory) === undefined) return;
  if (isShallow(directory)) throw new InputError(`${what} needs each module's releases; ${fetchAdvice(directory)}`);
}

function released(view: ModelView, releases: Map<string, Release>): ModelView {
  // A tag from before modules has no go.mod to give the path.
  const only = view.outline.modules.length === 1 && releases.size === 1 ? [...releases.values()][0] : undefined;
  const modules = view.outline.modules.map((module) => {
    const version = (releases.get(module.path) ?? only)?.version;
    return version ? { ...module, version } : module;
  });
  return { outline: { ...view.outline, modules }, package: (path) => view.package(path) };
}

function format(report: Report, name: string | undefined): string {
  if (name !== 'json') return harmless(name === 'markdown' ? formatMarkdown(report) : formatText(report));
  const { inapplicable } = report;
  return `${JSON.stringify({ ...changesOf(report), ...(inapplicable.length > 0 && { inapplicable }) }, null, 2)}\n`;
}
