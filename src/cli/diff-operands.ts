// The operands of `diff`: what each one names, how it is opened, and which releases its modules are at.
import { isAbsolute, relative } from 'node:path';
import { analyseOptions, isAnalysis, openModel, pathFrom } from '../build/open.ts';
import type { UsersOf } from '../diff/hits.ts';
import { checkoutRef, type Checkout } from '../load/git/checkout.ts';
import { latestReleases, listReleases, type Release } from '../load/git/releases.ts';
import { fetchAdvice, isShallow, listTags, repositoryTop, resolveRef, tagsBefore } from '../load/git/repository.ts';
import { tryGit } from '../load/git/run.ts';
import { existingTargets } from '../load/load.ts';
import type { ModelView } from '../model/view.ts';
import { groupBy } from '../support/collections.ts';
import { InputError, type Warn } from '../support/errors.ts';
import { kindOfPath } from '../support/files.ts';
import { isWithin, realPath, slashPath } from '../support/paths.ts';
import type { Options } from './context.ts';

export interface DiffOperand {
  kind: 'ref' | 'folder' | 'model';
  text: string;
  /** What messages call it, where that is not its text. */
  name?: string;
}

/** An opened operand. A ref's copy has to stay until its model has been read. */
export interface Opened {
  view: ModelView;
  checkout?: Checkout;
  /** Who uses each name. Set if the options ask for uses, unless it is a model that was saved without them. */
  usersOf?: UsersOf;
}

const WORKING_TREE: DiffOperand = { kind: 'folder', text: '.', name: 'the working tree' };
const RANGE = /^(.*?[^./\\]|)(\.\.\.?)([^./\\].*|)$/;

/** Reads the operands. Without any, `old` is undefined, and stands for each module's latest release. */
export function parseOperands(operands: string[], options: Options): { old?: DiffOperand; next: DiffOperand } {
  const [first, second] = operands;
  if (first === undefined) return { next: WORKING_TREE };
  const range = kindOfPath(pathFrom(options, first)) ? undefined : RANGE.exec(first);
  if (!range || !(range[1] || range[3])) {
    return { old: classify(first, options), next: second === undefined ? WORKING_TREE : classify(second, options) };
  }
  if (second !== undefined) throw new InputError(`${first} names both versions, so it takes no second operand`);
  const [start, dots, end] = [range[1] || 'HEAD', range[2], range[3]];
  const next: DiffOperand = end ? { kind: 'ref', text: end } : WORKING_TREE;
  if (dots === '..') return { old: { kind: 'ref', text: start }, next };
  const text = mergeBase(options.directory, start, end || 'HEAD');
  return { old: { kind: 'ref', text, name: `the merge base with ${start}` }, next };
}

function mergeBase(directory: string, ...refs: string[]): string {
  if (repositoryTop(directory) === undefined) throw new InputError(`${directory} is not in a git repository`);
  const commits = refs.map((ref) => {
    const commit = resolveRef(directory, ref);
    if (!commit) throw new InputError(`git has no commit or tag ${JSON.stringify(ref)}; ${fetchAdvice(directory)}`);
    return commit;
  });
  const base = tryGit(directory, ['merge-base', ...commits]);
  if (base) return base;
  const advice = isShallow(directory) ? `; ${fetchAdvice(directory)}` : '';
  throw new InputError(`${refs.join(' and ')} have no common ancestor${advice}`);
}

function classify(text: string, options: Options): DiffOperand {
  const kind = text === '' ? undefined : kindOfPath(pathFrom(options, text));
  const isRef = resolveRef(options.directory, text) !== undefined;
  if (kind && isRef) throw new InputError(`${text} is both a ${kind} and a git ref: write ./${text} or ${text}~0`);
  if (kind) return text === '.' ? WORKING_TREE : { kind: kind === 'file' ? 'model' : 'folder', text };
  const looksLikePath = isAbsolute(text) || /^\.|\.json$/.test(text);
  if (!isRef && (looksLikePath || repositoryTop(options.directory) === undefined)) {
    throw new InputError(`${JSON.stringify(text)} is no folder, saved model or git ref`);
  }
  return { kind: 'ref', text };
}

export async function openOperand(operand: DiffOperand, given: Options): Promise<Opened> {
  const opened = await openView(operand, given);
  if (!given.uses) return opened;
  const { view } = opened;
  if (isAnalysis(view)) {
    const { userFinder } = await import('../analysis/uses/users.ts');
    return { ...opened, usersOf: userFinder(view.program) };
  }
  const uses = view.outline.packages.flatMap(
    ({ path }) => view.package(path).uses?.map(({ id }) => ({ id, path })) ?? [],
  );
  const byId = groupBy(uses, ({ id }) => id);
  if (byId.size > 0) return { ...opened, usersOf: (id) => byId.get(id)?.map(({ path }) => path) ?? [] };
  given.onWarning?.({
    message: `${operand.text} has no uses, so breaks do not say what they hit: save it with --uses`,
  });
  return opened;
}

/** Opens an operand's model. Its warnings name it, since both sides may have the same files. */
async function openView({ kind, text, name = text }: DiffOperand, given: Options): Promise<Opened> {
  const place = `(${kind === 'ref' ? 'at' : 'in'} ${name})`;
  const onWarning: Warn = (warning) => given.onWarning?.({ ...warning, message: `${warning.message} ${place}` });
  if (kind === 'model') return { view: await openModel({ ...given, onWarning, targets: [text] }) };
  const { analyse } = await import('../analysis/analyse.ts');
  // Hidden types can be part of the API, whatever the site shows.
  const options = analyseOptions({
    ...given,
    onWarning,
    internal: true,
    unexported: true,
    rationale: undefined,
    uses: false,
  });
  if (kind === 'folder') {
    const targets = options.targets.map((target) => fromFolder(target, given.directory));
    return { view: await analyse({ ...options, directory: pathFrom(given, text), targets }) };
  }
  const checkout = checkoutRef(given.directory, text);
  const inRepository = (message: string): string => message.replaceAll(checkout.root, checkout.repository);
  const warn: Warn = ({ file, message, ...rest }) => {
    const isCopy = file !== undefined && isWithin(checkout.root, file);
    onWarning({ ...rest, file: isCopy ? checkout.original(file) : file, message: inRepository(message) });
  };
  const atRef = { ...options, directory: checkout.directory, checkout, warn };
  try {
    return { view: await analyse({ ...atRef, targets: existingTargets(atRef) }), checkout };
  } catch (error) {
    checkout.remove();
    throw error instanceof InputError ? new InputError(`${inRepository(error.message)} ${place}`) : error;
  }
}

/** The config's targets are absolute, and would lead back to the working folder. */
function fromFolder(target: string, directory: string): string {
  return isAbsolute(target) && isWithin(directory, target) ? `./${relative(directory, target)}` : target;
}

/**
 * Finds, by module path, the latest release that a ref or a working tree descends from. `tag` is preferred if it is
 * one, even if it is a pre-release or retracted.
 */
export function releasesBefore({ view, checkout }: Opened, tag?: string): Map<string, Release> {
  const found = new Map<string, Release>();
  if (!isAnalysis(view) || view.workspace.modules.length === 0) return found;
  const top = checkout?.repository ?? repositoryTop(view.workspace.modules[0].directory);
  const commit = checkout?.commit ?? (top && resolveRef(top, 'HEAD'));
  if (!top || !commit) return found;
  const tags = listTags(top);
  const earlier = tags.length > 0 ? tagsBefore(top, commit) : new Set();
  for (const { directory, module } of view.workspace.modules) {
    const folder = slashPath(checkout?.root ?? top, realPath(directory) ?? directory);
    if (folder.startsWith('..')) continue;
    const releases = listReleases(top, { folder, path: module.path }, tags).filter(({ name }) => earlier.has(name));
    // A module that has moved to /v2 goes on from its own pre-releases, not from the last of v1.
    const own = releases.filter((release) => release.module === module.path);
    const here = checkout ? own.filter((release) => release.commit === commit) : [];
    const candidates = [here, own, releases].flatMap((list) => latestReleases(list, 1));
    const release = releases.find(({ name }) => name === tag) ?? candidates.at(0);
    if (release) found.set(module.path, release);
  }
  return found;
}
